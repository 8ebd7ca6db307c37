// All that physics remembers from one step to the next. It is in the world, so it is saved and rewound.
// The step replaces these lists whole and never changes one, so they need no checking or copying.
import { resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";

const ids = field.list(field.id());
const numbers = field.list(field.number(0));

/** Pairs of bodies in order, each with the lower ID as `a`, and the normal from b to a. */
const touching = { a: ids, b: ids, normalX: field.list(0), normalY: field.list(0) };

/** The numbers in a row of `contacts`: two IDs, their pieces, then each point's normal and friction force. */
export const CONTACT_ROW = 7;
/** The numbers in a row of `joints`: an ID and six forces. */
export const JOINT_ROW = 7;
/** The numbers in a row of `resting`: an ID and the ticks for which it has been at rest. */
export const RESTING_ROW = 2;

/** The pairs that touched in the last step, bar those that sleep. */
export const Touching = resource("byvalue.touching", touching);

/** What the solver found in the last step, and starts the next from. Each list is rows in order. */
export const Forces = resource("byvalue.forces", {
  contacts: numbers,
  joints: numbers,
  resting: numbers,
});

/** Groups of bodies that have come to rest, with their rows of the two resources above. */
export const Asleep = resource("byvalue.asleep", {
  islands: field.list({
    ids,
    scope: 0,
    /** A hash of the bodies and of all that holds them. They wake when it no longer fits. */
    digest: "",
    touching,
    contacts: numbers,
    joints: numbers,
  }),
});

export type TouchingValue = NonNullable<typeof Touching.value>;
export type ForcesValue = NonNullable<typeof Forces.value>;
export type Island = NonNullable<typeof Asleep.value>["islands"][number];

function* rowsOf(list: readonly number[], width: number): Generator<number[]> {
  for (let at = 0; at + width <= list.length; at += width) yield list.slice(at, at + width);
}

/** The rows of several lists, in order. */
export function mergeRows(width: number, lists: readonly (readonly number[])[]): number[] {
  const rows = lists.flatMap((list) => [...rowsOf(list, width)]);
  return rows.sort((p, q) => p[0] - q[0] || p[1] - q[1] || p[2] - q[2] || 0).flat();
}

/** Deals the rows of a list into piles, by the pile that `pileOf` names for each. */
export function dealRows<K>(
  width: number,
  list: readonly number[],
  pileOf: (row: readonly number[]) => K,
): (pile: K) => number[] {
  const piles = new Map<K, number[]>();
  for (const row of rowsOf(list, width)) {
    const pile = pileOf(row);
    if (!piles.get(pile)?.push(...row)) piles.set(pile, row);
  }
  return (pile) => piles.get(pile) ?? [];
}

/** The numbers in a row of pairs that touch, as the two functions below have them. */
export const TOUCHING_ROW = 4;

export function touchingToRows({ a, b, normalX, normalY }: TouchingValue): number[] {
  return a.flatMap((id, pair) => [id, b[pair], normalX[pair], normalY[pair]]);
}

export function touchingFromRows(rows: readonly number[]): TouchingValue {
  const column = (place: number): never[] =>
    rows.filter((_, at) => at % TOUCHING_ROW === place) as never[];
  return { a: column(0), b: column(1), normalX: column(2), normalY: column(3) };
}
