import { magnitude, type Vec } from "../math/vec.ts";
import type { Actions, Input } from "./actions.ts";
import type { Bindings } from "./bindings.ts";
import { completeInput } from "./input.ts";

/** Changes that one button may have waiting. Past this, further taps merge into the last. */
export const MOST_WAITING = 8;
const REST: Vec = { x: 0, y: 0 };

interface Button {
  readonly codes: readonly string[];
  /** As the last tick saw it. */
  down: boolean;
  /** How many times it has yet to flip. */
  waiting: number;
}

/** The code that presses a button whatever is bound to it, for buttons on the touch screen. */
export function directCode(name: string): string {
  return `@${name}`;
}

/** Zero inside the dead zone, and growing evenly to 1 outside it. A round zone does not snap the aim to the axes. */
export function withDeadZone({ x, y }: Vec, zone: number): Vec {
  const length = magnitude(x, y);
  if (!(length > zone)) return REST;
  const scale = Math.min(1, (length - zone) / (1 - zone)) / length;
  return { x: x * scale, y: y * scale };
}

/**
 * Turns device events, which come at any time, into one input per tick. A tick sees at most one
 * change of each button, so a tap between two ticks is not lost and a double tap stays two.
 */
export class InputLatch<A extends Actions> {
  readonly bindings: Bindings;
  readonly #actions: A;
  readonly #buttons = new Map<string, Button>();
  readonly #held = new Set<string>();
  readonly #sticks = new Map<string, Vec>();
  readonly #commands: (readonly [name: string, value: unknown])[] = [];
  #paused = false;

  constructor(actions: A, bindings: Bindings) {
    this.bindings = bindings;
    this.#actions = actions;
    for (const [name, codes] of Object.entries(bindings))
      this.#buttons.set(name, { codes: [...codes, directCode(name)], down: false, waiting: 0 });
  }

  get hasCommands(): boolean {
    return this.#commands.length > 0;
  }

  /** Whether any key that it knows is down. */
  get isHeld(): boolean {
    for (const { down } of this.#buttons.values()) if (down) return true;
    return false;
  }

  /** What a code is bound to. */
  namesOf(code: string): string[] {
    return [...this.#buttons].filter(([, { codes }]) => codes.includes(code)).map(([name]) => name);
  }

  press(code: string): void {
    this.#held.add(code);
    this.#follow();
  }

  release(code: string): void {
    this.#held.delete(code);
    this.#follow();
  }

  tilt(stick: string, to: Vec): void {
    this.#sticks.set(stick, to);
  }

  /** Commands are seen one to a tick, in order. */
  send(name: string, value: unknown): void {
    completeInput(this.#actions, { [name]: value } as Partial<Input<A>>);
    this.#commands.push([name, value]);
  }

  releaseAll(): void {
    this.#held.clear();
    this.#sticks.clear();
    this.#follow();
  }

  /** In a pause ticks see nothing pressed, and taps are forgotten. What is held when it ends counts from then. */
  setPaused(paused: boolean): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    for (const button of this.#buttons.values()) Object.assign(button, { down: false, waiting: 0 });
    this.#follow();
  }

  /** The input for the next tick. `pointer` is in the world. */
  sample(pointer: Vec | null): Input<A> {
    for (const button of this.#buttons.values()) {
      if (button.waiting === 0) continue;
      button.waiting--;
      button.down = !button.down;
    }
    const command = this.#commands.shift();
    const read = (name: string): unknown => {
      switch (this.#actions[name].kind) {
        case "button":
          return this.#down(name) === 1;
        case "direction":
          return this.#direction(name);
        case "pointer":
          return pointer;
        case "command":
          return command?.[0] === name ? command[1] : null;
      }
    };
    return completeInput(
      this.#actions,
      Object.fromEntries(Object.keys(this.#actions).map((name) => [name, read(name)])) as Input<A>,
    );
  }

  #down(name: string): number {
    return this.#buttons.get(name)?.down ? 1 : 0;
  }

  #direction(name: string): Vec {
    if (this.#paused) return REST;
    const x = this.#down(`${name}.right`) - this.#down(`${name}.left`);
    const y = this.#down(`${name}.down`) - this.#down(`${name}.up`);
    if (x !== 0 || y !== 0) return { x, y };
    return this.#sticks.get(this.bindings[`${name}.stick`]?.[0]) ?? REST;
  }

  #follow(): void {
    if (this.#paused) return;
    for (const button of this.#buttons.values()) {
      const willBeDown = button.down !== (button.waiting % 2 === 1);
      if (willBeDown === button.codes.some((code) => this.#held.has(code))) continue;
      button.waiting += button.waiting < MOST_WAITING ? 1 : -1;
    }
  }
}
