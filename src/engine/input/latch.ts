import type { Vec } from "../math/vec.ts";
import type { Actions, Input } from "./actions.ts";
import type { Bindings } from "./bindings.ts";
import { completeInput } from "./input.ts";

/** Changes that one button may have waiting. Past this, further taps merge into the last. */
const MOST_WAITING = 8;

interface Button {
  readonly codes: readonly string[];
  /** As the last tick saw it. */
  down: boolean;
  /** How many times it has yet to flip. */
  waiting: number;
}

/**
 * Turns device events, which come at any time, into one input per tick. A tick sees at most one
 * change of each button, so a tap between two ticks is not lost and a double tap stays two.
 */
export class InputLatch<A extends Actions> {
  readonly #actions: A;
  readonly #buttons = new Map<string, Button>();
  readonly #held = new Set<string>();

  constructor(actions: A, bindings: Bindings) {
    this.#actions = actions;
    for (const [name, codes] of Object.entries(bindings))
      this.#buttons.set(name, { codes, down: false, waiting: 0 });
  }

  binds(code: string): boolean {
    return [...this.#buttons.values()].some(({ codes }) => codes.includes(code));
  }

  press(code: string): void {
    this.#held.add(code);
    this.#follow();
  }

  release(code: string): void {
    this.#held.delete(code);
    this.#follow();
  }

  releaseAll(): void {
    this.#held.clear();
    this.#follow();
  }

  /** The input for the next tick. `pointer` is in the world. */
  sample(pointer: Vec): Input<A> {
    for (const button of this.#buttons.values()) {
      if (button.waiting === 0) continue;
      button.waiting--;
      button.down = !button.down;
    }
    const down = (name: string): boolean => this.#buttons.get(name)?.down ?? false;
    const axis = (plus: string, minus: string): number => Number(down(plus)) - Number(down(minus));
    const read = (name: string): unknown => {
      switch (this.#actions[name].kind) {
        case "button":
          return down(name);
        case "direction":
          return {
            x: axis(`${name}.right`, `${name}.left`),
            y: axis(`${name}.down`, `${name}.up`),
          };
        case "pointer":
          return pointer;
      }
    };
    const values = Object.fromEntries(Object.keys(this.#actions).map((name) => [name, read(name)]));
    return completeInput(this.#actions, values as Input<A>);
  }

  #follow(): void {
    for (const button of this.#buttons.values()) {
      const willBeDown = button.down !== (button.waiting % 2 === 1);
      if (willBeDown === button.codes.some((code) => this.#held.has(code))) continue;
      button.waiting += button.waiting < MOST_WAITING ? 1 : -1;
    }
  }
}
