import type { Block } from "./block.ts";
import type { Id } from "./id.ts";
import { rowAt } from "./places.ts";
import type { AnyComponent } from "./table.ts";
import { Watcher } from "./watcher.ts";
import type { World } from "./world.ts";

export interface MirrorOptions {
  readonly components: readonly AnyComponent[];
  readonly without?: readonly AnyComponent[];
  /** The components whose writes matter, where an entity has them. By default, `components`. */
  readonly watched?: readonly AnyComponent[];
  /** Reads the rows from `start` up to `end`, which may have changed. It must not write. */
  readonly update: (block: Block, start: number, end: number) => void;
  /** Forgets an entity that no longer matches. */
  readonly remove?: (id: Id) => void;
}

/**
 * Keeps a cache, keyed by ID, in step with a query. The function that it returns brings the cache
 * up to date, reading only the rows that have come, been written or been restored to other values.
 */
export function mirror(world: World, options: MirrorOptions): () => void {
  const { places, tables } = world.core.store;
  const { components, without = [], watched = components, update, remove } = options;
  const selection = world.core.select(components, without);
  const watcher = new Watcher((table) => selection.matches(table), watched);
  const { slots, blocks } = watcher;
  /** By slot: the ID that the cache holds, or 0. */
  const held: number[] = [];
  tables.watch(watcher);

  return () => {
    if (slots.length === 0 && blocks.size === 0) return;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const id = places.idIn(slot);
      const now = selection.includes(id) ? id : 0;
      while (held.length <= slot) held.push(0);
      if (held[slot] !== 0 && held[slot] !== now) remove?.(held[slot] as Id);
      held[slot] = now;
    }
    for (let index = 0; index < slots.length; index++) {
      const place = places.placeOf(held[slots[index]] as Id);
      const block = places.blockAt(place);
      if (block && (blocks.size === 0 || !blocks.has(block)))
        update(block, rowAt(place), rowAt(place) + 1);
    }
    if (blocks.size > 0)
      for (const block of blocks) if (block.ids.length > 0) update(block, 0, block.ids.length);
    watcher.clear();
    tables.rounds.now++;
  };
}

export interface PerWorld<T> {
  (world: World): T;
  /** The next use makes it anew. */
  discard(world: World): void;
}

/** A cache that each world has one of, made on first use and freed with the world. */
export function perWorld<T>(create: (world: World) => T): PerWorld<T> {
  const caches = new WeakMap<World, T>();
  const cacheOf = (world: World): T => {
    const known = caches.get(world);
    if (known !== undefined) return known;
    const cache = create(world);
    caches.set(world, cache);
    return cache;
  };
  return Object.assign(cacheOf, { discard: (world: World): void => void caches.delete(world) });
}
