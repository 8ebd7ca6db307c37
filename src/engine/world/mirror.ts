import type { Id } from "./id.ts";
import { type ColumnsVisitor, visitBlock } from "./query.ts";
import type { AnyComponent, Block } from "./table.ts";
import type { World } from "./world.ts";

export interface MirrorOptions<C extends readonly AnyComponent[]> {
  readonly components: C;
  readonly without?: readonly AnyComponent[];
  /** Reads a block in which something may have changed. It must not write. */
  readonly update: ColumnsVisitor<C>;
  /** Forgets an entity that no longer matches. */
  readonly remove: (id: Id) => void;
}

/**
 * Keeps a cache, keyed by ID, in step with a query. The function that it returns brings the cache
 * up to date, reading only the blocks written since. After a restore that is every block.
 */
export function mirror<const C extends readonly AnyComponent[]>(
  world: World,
  options: MirrorOptions<C>,
): () => void {
  const { store } = world.core;
  const { components, update, remove } = options;
  const selection = world.core.select(components, options.without ?? []);
  const seen = new Map<Block, readonly Id[]>();
  let syncedAt = -1;

  return () => {
    if (syncedAt === store.clock) return;
    if (store.reshapedAt > syncedAt) {
      for (const [block, ids] of seen) {
        if (block.stamp <= syncedAt && store.blockOf(ids[0]) === block) continue;
        seen.delete(block);
        for (const id of ids) if (!selection.includes(id)) remove(id);
      }
    }
    for (const table of selection.tables) {
      for (const block of table.blocks) {
        if (block.stamp > syncedAt) seen.set(block, block.ids.slice());
        else if (components.every((each) => block.of(each).stamp <= syncedAt)) continue;
        visitBlock(update, block, block.ids.length, components);
      }
    }
    syncedAt = store.clock;
  };
}

/** A cache that each world has one of, made on first use and freed with the world. */
export function perWorld<T>(create: (world: World) => T): (world: World) => T {
  const caches = new WeakMap<World, T>();
  return (world) => {
    const known = caches.get(world);
    if (known !== undefined) return known;
    const cache = create(world);
    caches.set(world, cache);
    return cache;
  };
}
