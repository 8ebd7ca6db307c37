import { type Id, SLOT_MASK } from "../../engine/world/id.ts";

/** A map from living IDs that is one array read, for caches that are consulted per entity per frame. */
export class IdTable<T extends { readonly id: Id }> {
  readonly #bySlot: (T | undefined)[] = [];

  get(id: Id): T | undefined {
    const item = this.#bySlot[id & SLOT_MASK];
    return item?.id === id ? item : undefined;
  }

  /** Gives the item whose slot it takes, if any. */
  add(item: T): T | undefined {
    const slot = item.id & SLOT_MASK;
    while (this.#bySlot.length < slot) this.#bySlot.push(undefined);
    const old = this.#bySlot[slot];
    this.#bySlot[slot] = item;
    return old;
  }

  delete(id: Id): void {
    if (this.get(id)) this.#bySlot[id & SLOT_MASK] = undefined;
  }
}
