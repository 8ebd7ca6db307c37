import type { TimelineState } from "../scene/timeline.ts";
import { show } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import type { Id } from "../world/id.ts";
import { resourcesByName } from "../world/resources.ts";
import { contentsOf, type SavedBlock, type SavedWorld } from "../world/snapshot.ts";

/** One place in which two states differ. */
export interface Difference {
  /** Null for what belongs to no entity, such as a resource. */
  readonly entity: Id | null;
  /** Such as "health.points". It is "" where the entity is in one state only. */
  readonly field: string;
  readonly first: unknown;
  readonly second: unknown;
}

/** Goes down into two values that differ, to the first part that does. */
function within(entity: Id | null, field: string, first: unknown, second: unknown): Difference {
  if (typeof first === "object" && typeof second === "object" && first && second) {
    for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
      const [a, b] = [Reflect.get(first, key), Reflect.get(second, key)];
      const step = Array.isArray(first) ? `[${key}]` : `${field && "."}${key}`;
      if (!equal(a, b)) return within(entity, field + step, a, b);
    }
  }
  return { entity, field, first, second };
}

function isShared(a: SavedBlock, b: SavedBlock | undefined): boolean {
  return a.ids === b?.ids && a.values.every((columns, index) => columns === b.values[index]);
}

function isSame(a: SavedBlock, b: SavedBlock | undefined): boolean {
  return (
    isShared(a, b) ||
    (equal(a.ids, b?.ids) &&
      a.components.length === b?.components.length &&
      a.components.every((each, index) => each === b.components[index]) &&
      equal(a.values, b.values))
  );
}

/** The components, by name, of each entity in the blocks that the other world does not have too. */
function unshared({ blocks }: SavedWorld, other: SavedWorld): Map<Id, object> {
  const entities = new Map<Id, object>();
  for (const [index, block] of blocks.entries()) {
    if (isSame(block, other.blocks[index])) continue;
    for (const [row, id] of block.ids.entries()) {
      const records = block.components.map(({ name, type }, at) => [
        name,
        type.toRecord(block.values[at].map((column) => column[row])),
      ]);
      entities.set(id, Object.fromEntries(records));
    }
  }
  return entities;
}

/** Where two states of one game differ: in the entity with the lowest ID, or else in the rest. */
export function firstDifference(a: TimelineState, b: TimelineState): Difference | undefined {
  const [one, other] = [contentsOf(a.world), contentsOf(b.world)];
  const [first, second] = [unshared(one, other), unshared(other, one)];
  for (const id of [...new Set([...first.keys(), ...second.keys()])].sort((p, q) => p - q))
    if (!equal(first.get(id), second.get(id))) return within(id, "", first.get(id), second.get(id));
  const rest = ({ spared }: TimelineState, world: SavedWorld, rows: Map<Id, object>): object => ({
    ...resourcesByName(world.resources),
    ...resourcesByName(spared),
    "world.random": world.random,
    "world.tick": world.tick,
    "the scene stack": world.scenes,
    "the next ID": world.free?.id ?? world.slots,
    "the order of entities": [...rows.keys()],
  });
  const rests = [rest(a, one, first), rest(b, other, second)];
  return equal(rests[0], rests[1]) ? undefined : within(null, "", rests[0], rests[1]);
}

/** The place of a difference, in words. */
export function placeOf({ entity, field }: Difference): string {
  return entity === null ? field : `${field && `${field} of `}entity ${entity}`;
}

/** A difference in words, given what to call each state, such as "in the recording". */
export function describeDifference(difference: Difference, first: string, second: string): string {
  const told = (value: unknown): string =>
    value === undefined ? "missing" : difference.field === "" ? "there" : show(value);
  return `${placeOf(difference)} is ${told(difference.first)} ${first} and ${told(difference.second)} ${second}`;
}
