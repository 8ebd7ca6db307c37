import type { Action, Actions, Input } from "../input/actions.ts";
import { AT_REST, DIRECTION_STEPS, POINTER_STEPS_PER_PIXEL } from "../input/input.ts";
import type { Vec } from "../math/vec.ts";
import { equal } from "../values/data.ts";
import { field, required } from "../world/field.ts";
import { acceptAs } from "../world/field-type.ts";

/**
 * One action's changes. For each there is the count of ticks since the last, and the new value: nothing
 * for a button, which flips; the step in x and y for a vector; the record for a command; null for a null.
 */
interface Changes {
  readonly kind: Action["kind"];
  readonly waits: number[];
  readonly values: unknown[];
}

const STEPS = { direction: DIRECTION_STEPS, pointer: POINTER_STEPS_PER_PIXEL };

interface Writing extends Changes {
  last: unknown;
  lastAt: number;
  lastVec: Vec;
}

/** The input of a stretch of ticks, by action name, as changes only. */
export class InputTrack {
  ticks = 0;
  readonly #writing: ReadonlyMap<string, Writing>;

  constructor(actions: Actions) {
    this.#writing = new Map(
      Object.entries(actions).map(([name, { kind }]) => [
        name,
        { kind, waits: [], values: [], last: AT_REST[kind], lastAt: 0, lastVec: AT_REST.direction },
      ]),
    );
  }

  add(input: Input<Actions>): void {
    for (const [name, track] of this.#writing) {
      const value: unknown = input[name];
      if (equal(value, track.last)) continue;
      track.waits.push(this.ticks - track.lastAt);
      track.last = value;
      track.lastAt = this.ticks;
      if (track.kind === "button") continue;
      if (track.kind === "command" || value === null) {
        track.values.push(value);
        continue;
      }
      const { x, y } = value as Vec;
      track.values.push(
        (x - track.lastVec.x) * STEPS[track.kind],
        (y - track.lastVec.y) * STEPS[track.kind],
      );
      track.lastVec = { x, y };
    }
    this.ticks++;
  }

  toData(): Record<string, Changes> {
    return Object.fromEntries(
      [...this.#writing].map(([name, { kind, waits, values }]) => [name, { kind, waits, values }]),
    );
  }
}

const TRACK = field.dictionary({
  kind: required(field.oneOf("button", "direction", "pointer", "command")),
  waits: required(field.list(field.number(0, { min: 0, whole: true }))),
  values: required(field.list(field.data<unknown>(null))),
});

export type StoredTrack = ReturnType<typeof TRACK.accept>;

export function checkTrack(data: unknown): StoredTrack {
  return acceptAs("input", TRACK, data);
}

function* valuesOf({ kind, waits, values }: StoredTrack[string]): Generator<unknown, never> {
  let value: unknown = AT_REST[kind];
  let vec = AT_REST.direction;
  let read = 0;
  for (const wait of waits) {
    for (let tick = 0; tick < wait; tick++) yield value;
    if (kind === "button") value = !value;
    else if (kind === "command" || values[read] === null) value = values[read++];
    else
      value = vec = {
        x: vec.x + Number(values[read++]) / STEPS[kind],
        y: vec.y + Number(values[read++]) / STEPS[kind],
      };
  }
  for (;;) yield value;
}

/**
 * Gives a function that gives each tick's input in turn. An action that the game no longer has, or
 * has as another kind, is left out.
 */
export function readTrack(track: StoredTrack, actions: Actions): () => Record<string, unknown> {
  const readers = Object.entries(track)
    .filter(([name, { kind }]) => Object.hasOwn(actions, name) && actions[name].kind === kind)
    .map(([name, changes]) => [name, valuesOf(changes)] as const);
  return () => Object.fromEntries(readers.map(([name, values]) => [name, values.next().value]));
}
