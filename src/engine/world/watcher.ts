import type { Block } from "./block.ts";
import { type Id, SLOT_MASK } from "./id.ts";
import type { AnyComponent, Table } from "./table.ts";

/**
 * Grows whenever a snapshot or a cache catches up with the store. Within one round, saying again
 * that a block has been written tells nobody anything. It is not state.
 */
export class Rounds {
  now = 0;
}

/** What one cache has yet to hear of. The store adds to it, and it never outgrows the world. */
export class Watcher {
  readonly matches: (table: Table) => boolean;
  /** The components whose writes it hears of. It hears of every entity that comes or goes. */
  readonly watched: readonly AnyComponent[];
  readonly slots: number[] = [];
  /** Blocks of which any row may have been written. */
  readonly blocks = new Set<Block>();
  #listed = new Uint8Array(64);

  constructor(matches: (table: Table) => boolean, watched: readonly AnyComponent[]) {
    this.matches = matches;
    this.watched = watched;
  }

  tell(id: Id): void {
    const slot = id & SLOT_MASK;
    if (slot >= this.#listed.length) {
      const listed = new Uint8Array(2 * slot);
      listed.set(this.#listed);
      this.#listed = listed;
    }
    if (this.#listed[slot] === 1) return;
    this.#listed[slot] = 1;
    this.slots.push(slot);
  }

  clear(): void {
    const { slots, blocks } = this;
    while (slots.length > 0) this.#listed[slots.pop() as number] = 0;
    if (blocks.size > 0) blocks.clear();
  }
}

export function tellAll(watchers: readonly Watcher[], id: Id): void {
  for (let index = 0; index < watchers.length; index++) watchers[index].tell(id);
}
