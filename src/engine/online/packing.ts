// One tick's input as a short text: the buttons as bits, then each vector, then any commands after a bar.
import type { Actions, Input } from "../input/actions.ts";
import { completeInput, DIRECTION_STEPS, POINTER_STEPS_PER_PIXEL } from "../input/input.ts";
import type { Vec } from "../math/vec.ts";
import { isRecord } from "../values/bad-value.ts";
import { LIMITS, type Packed } from "./protocol.ts";

const RADIX = 32;
const BUTTONS_PER_DIGIT = 5;
const STEPS = { direction: DIRECTION_STEPS, pointer: POINTER_STEPS_PER_PIXEL };
const MOST_REMEMBERED = 512;

/** What is left of it in the ticks that follow, since a command lasts for one. */
export function lasting(packed: Packed): Packed {
  return packed?.includes("|") ? packed.slice(0, packed.indexOf("|")) : packed;
}

/** Whether a button or a command is new in the second. */
export function isFirm(before: Packed, now: string): boolean {
  const buttonsOf = (packed: string): string => packed.split(/[,|]/, 1)[0];
  return before === null || now.includes("|") || buttonsOf(before) !== buttonsOf(now);
}

export class Packer<A extends Actions> {
  readonly #actions: A;
  readonly #buttons: readonly string[];
  readonly #vectors: readonly (readonly [name: string, kind: keyof typeof STEPS])[];
  readonly #commands: readonly string[];
  readonly #unpacked = new Map<string, Input<A>>();

  constructor(actions: A) {
    const named = (kind: string): string[] =>
      Object.keys(actions)
        .filter((name) => actions[name].kind === kind)
        .sort();
    this.#actions = actions;
    this.#buttons = named("button");
    this.#commands = named("command");
    this.#vectors = (["direction", "pointer"] as const).flatMap((kind) =>
      named(kind).map((name) => [name, kind] as const),
    );
  }

  pack(given: Partial<Input<A>>): string {
    const input: Input<Actions> = completeInput(this.#actions, given);
    const digits: number[] = [];
    for (const [index, name] of this.#buttons.entries()) {
      const at = Math.floor(index / BUTTONS_PER_DIGIT);
      digits[at] = (digits[at] ?? 0) | (Number(input[name]) << (index % BUTTONS_PER_DIGIT));
    }
    const bits = digits.map((digit) => digit.toString(RADIX)).join("");
    const vectors = this.#vectors.map(([name, kind]) => {
      const at = input[name] as Vec | null;
      if (!at || (kind === "direction" && at.x === 0 && at.y === 0)) return "";
      return [at.x, at.y].map((side) => (side * STEPS[kind]).toString(RADIX)).join(" ");
    });
    const held = [bits.replace(/0+$/, ""), ...vectors].join().replace(/,+$/, "");
    const commands = this.#commands.flatMap((name) => (input[name] ? [[name, input[name]]] : []));
    if (commands.length === 0) return held;
    const packed = `${held}|${JSON.stringify(Object.fromEntries(commands))}`;
    if (packed.length > LIMITS.inputLength)
      throw new RangeError(
        `The command "${commands[0][0]}" takes ${packed.length} characters, and online the limit is ${LIMITS.inputLength}`,
      );
    return packed;
  }

  /** Anyone can have written it. What is no input of this game counts as rest, on every peer alike. */
  unpack(packed: string): Input<A> {
    let input = this.#unpacked.get(packed);
    if (input) return input;
    try {
      input = completeInput(this.#actions, this.#read(packed) as Partial<Input<A>>);
    } catch {
      input = completeInput(this.#actions, {});
    }
    if (this.#unpacked.size === MOST_REMEMBERED) this.#unpacked.clear();
    this.#unpacked.set(packed, input);
    return input;
  }

  #read(packed: string): Record<string, unknown> {
    const held = lasting(packed) ?? "";
    const [bits, ...vectors] = held.split(",");
    const commands: unknown = held === packed ? {} : JSON.parse(packed.slice(held.length + 1));
    const input: Record<string, unknown> = {};
    for (const name of this.#commands)
      if (isRecord(commands) && Object.hasOwn(commands, name)) input[name] = commands[name];
    for (const [index, name] of this.#buttons.entries()) {
      const digit = Number.parseInt(bits.charAt(index / BUTTONS_PER_DIGIT), RADIX);
      input[name] = ((digit >> (index % BUTTONS_PER_DIGIT)) & 1) === 1;
    }
    for (const [index, [name, kind]] of this.#vectors.entries()) {
      if (!vectors[index]) continue;
      const [x, y] = vectors[index].split(" ").map((side) => Number.parseInt(side, RADIX));
      input[name] = { x: x / STEPS[kind], y: y / STEPS[kind] };
    }
    return input;
  }
}
