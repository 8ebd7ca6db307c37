import type { Action, Actions } from "../input/actions.ts";
import { AT_REST, DIRECTION_STEPS, POINTER_STEPS_PER_PIXEL } from "../input/input.ts";
import type { Inputs } from "../input/players.ts";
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

interface Played {
  readonly actions: Actions;
  readonly players?: number;
}

interface Writing extends Changes {
  last: unknown;
  lastAt: number;
  lastVec: Vec;
}

/** No action can have this name. It is a button that is down while a seat is not as it begins: the first taken, the others empty. */
const SWAPPED = "#";

interface Lane {
  readonly key: string;
  readonly seat: number;
  readonly name: string;
  readonly kind: Action["kind"];
}

/** What is stored of a game's input. The first seat's actions go by their names, and the others' as in "1:fire". */
function lanesOf({ actions, players = 1 }: Played): Lane[] {
  const kinds = Object.entries(actions).map(([name, { kind }]) => [name, kind] as const);
  return Array.from({ length: players }, (_, seat) =>
    [...kinds, [SWAPPED, "button"] as const].map(([name, kind]) => ({
      key: seat === 0 ? name : `${seat}:${name}`,
      seat,
      name,
      kind,
    })),
  ).flat();
}

/** The input of a stretch of ticks, as changes only. */
export class InputTrack {
  ticks = 0;
  readonly #writing: readonly (Lane & Writing)[];

  constructor(game: Played) {
    this.#writing = lanesOf(game).map((lane) => ({
      ...lane,
      waits: [],
      values: [],
      last: AT_REST[lane.kind],
      lastAt: 0,
      lastVec: AT_REST.direction,
    }));
  }

  add(inputs: Inputs<Actions>): void {
    for (const track of this.#writing) {
      const { seat, name } = track;
      const input = inputs[seat];
      const value: unknown =
        name === SWAPPED ? (input === null) === (seat === 0) : input ? input[name] : track.last;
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
    const kept = this.#writing.filter(
      ({ seat, name, waits }) => waits.length > 0 || (seat === 0 && name !== SWAPPED),
    );
    return Object.fromEntries(
      kept.map(({ key, kind, waits, values }) => [key, { kind, waits, values }]),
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
export function readTrack(
  track: StoredTrack,
  game: Played,
): () => (Record<string, unknown> | null)[] {
  const readers = lanesOf(game)
    .filter(({ key, kind }) => Object.hasOwn(track, key) && track[key].kind === kind)
    .map((lane) => [lane, valuesOf(track[lane.key])] as const);
  return () => {
    const seats = Array.from({ length: game.players ?? 1 }, (): Record<string, unknown> => ({}));
    for (const [{ seat, name }, values] of readers) seats[seat][name] = values.next().value;
    return seats.map(({ [SWAPPED]: swapped = false, ...input }, seat) =>
      swapped === (seat === 0) ? null : input,
    );
  };
}
