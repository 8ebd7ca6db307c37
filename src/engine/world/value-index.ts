import { compareText } from "../values/data.ts";
import { byId, type Id } from "./id.ts";
import type { AnyComponent } from "./table.ts";

const NONE: readonly Id[] = Object.freeze([]);

/** The derived side of owner and name fields: which entities hold a given value. */
export class ValueIndex {
  #byComponent = new Map<AnyComponent, Map<unknown, Set<Id>>>();
  readonly #sorted = new WeakMap<Set<Id>, readonly Id[]>();
  /** The indexed components whose field is an owner, by name. */
  owning: readonly AnyComponent[] = [];

  add(component: AnyComponent, value: unknown, id: Id): void {
    let holders = this.#byComponent.get(component);
    if (!holders) {
      holders = new Map();
      this.#byComponent.set(component, holders);
      if (isOwning(component))
        this.owning = [...this.owning, component].sort((a, b) => compareText(a.name, b.name));
    }
    const ids = holders.get(value) ?? new Set<Id>();
    holders.set(value, ids.add(id));
    this.#sorted.delete(ids);
  }

  delete(component: AnyComponent, value: unknown, id: Id): void {
    const holders = this.#byComponent.get(component);
    const ids = holders?.get(value);
    if (!ids?.delete(id)) return;
    this.#sorted.delete(ids);
    if (ids.size === 0) holders?.delete(value);
  }

  /** In the order of their IDs, which is the same however the index was built. */
  holders(component: AnyComponent, value: unknown): readonly Id[] {
    const ids = this.#byComponent.get(component)?.get(value);
    if (!ids) return NONE;
    const sorted = this.#sorted.get(ids) ?? Object.freeze([...ids].sort(byId));
    this.#sorted.set(ids, sorted);
    return sorted;
  }

  ownsAny(id: Id): boolean {
    for (let index = 0; index < this.owning.length; index++)
      if (this.#byComponent.get(this.owning[index])?.has(id)) return true;
    return false;
  }
}

export function isOwning(component: AnyComponent): boolean {
  return (
    component.indexed.length > 0 && component.type.fields[component.indexed[0]].role === "owner"
  );
}
