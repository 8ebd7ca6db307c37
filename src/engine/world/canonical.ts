import type { Fields } from "./field-type.ts";
import { resourcesByName } from "./resources.ts";
import type { SavedWorld } from "./snapshot.ts";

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

export function toCanonical(saved: SavedWorld): CanonicalWorld {
  const free: number[] = [];
  for (let next = saved.free; next; next = next.below) free.push(next.id);
  const blocks = saved.blocks.map(({ scope, ids, components, values }) => ({
    scope,
    ids,
    components: Object.fromEntries(
      components.map(({ name, type }, index) => [name, type.toRecord(values[index])]),
    ),
  }));
  const { tick, scenes, random, slots } = saved;
  return { tick, scenes, random, slots, free, resources: resourcesByName(saved.resources), blocks };
}
