import { unchanging } from "../values/digest.ts";
import type { Fields } from "./field-type.ts";
import { resourcesByName } from "./resources.ts";
import type { SavedWorld } from "./snapshot.ts";
import type { AnyComponent } from "./table.ts";

export interface CanonicalBlock {
  readonly scope: number;
  readonly ids: readonly number[];
  /** By component name, then field name: one value per row. */
  readonly components: Readonly<Record<string, Fields>>;
}

/** All of a world's state as plain data, by name. Two worlds behave alike exactly when it is equal. */
export interface CanonicalWorld {
  readonly tick: number;
  readonly scenes: readonly string[];
  readonly random: readonly number[];
  readonly slots: number;
  /** The IDs that will be given out next, in that order. */
  readonly free: readonly number[];
  readonly resources: Readonly<Record<string, Fields>>;
  readonly blocks: readonly CanonicalBlock[];
}

const records = new WeakMap<object, Fields>();

/** The same record for the same columns, so that a hash reads only the components that have changed. */
function recordOf({ type }: AnyComponent, columns: readonly unknown[]): Fields {
  const known = records.get(columns);
  if (known) return known;
  const record = unchanging(type.toRecord(columns));
  records.set(columns, record);
  return record;
}

export function toCanonical(saved: SavedWorld): CanonicalWorld {
  const free: number[] = [];
  for (let next = saved.free; next; next = next.below) free.push(next.id);
  const blocks = saved.blocks.map(({ scope, ids, components, values }) => ({
    scope,
    ids,
    components: Object.fromEntries(
      components.map((each, index) => [each.name, recordOf(each, values[index])]),
    ),
  }));
  const { tick, scenes, random, slots } = saved;
  return { tick, scenes, random, slots, free, resources: resourcesByName(saved.resources), blocks };
}
