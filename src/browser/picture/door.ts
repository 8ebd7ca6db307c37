import { Container, type Filter } from "pixi.js";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";

/** What `Pixi` describes, in the types of pixi.js itself. */
export class Door {
  readonly below = new Container();
  readonly above = new Container();
  readonly screen = new Container();
  /** By entity: a container that has the entity's pose, with the object in it. */
  readonly holders = new Map<Id, Container>();
  /** Is told of each holder that comes or goes. */
  onTie: (id: Id, holder: Container | undefined) => void = () => {};
  readonly #worldNow: () => World;
  readonly #hasFilters: boolean;
  #filters: readonly Filter[] = [];

  constructor(worldNow: () => World, hasFilters: boolean) {
    this.#worldNow = worldNow;
    this.#hasFilters = hasFilters;
  }

  get filters(): readonly Filter[] {
    return this.#filters;
  }

  set filters(filters: readonly Filter[]) {
    if (filters.length > 0 && !this.#hasFilters)
      throw new Error(
        'Filters need the line import "pixi.js/filters"; in the game, since others do not pay for them',
      );
    const same =
      filters.length === this.#filters.length &&
      filters.every((each, at) => each === this.#filters[at]);
    if (!same) this.#filters = Object.freeze([...filters]);
  }

  tie<T extends Container>(id: Id, create: () => T): T {
    this.#worldNow().core.living("tie", id);
    let holder = this.holders.get(id);
    if (!holder) {
      holder = new Container();
      this.holders.set(id, holder);
      this.onTie(id, holder);
    }
    return (holder.children[0] as T | undefined) ?? holder.addChild(create());
  }

  /** Frees what is tied to entities that are gone from this world, or with none, all that is tied. */
  release(world?: World): void {
    for (const [id, holder] of this.holders) {
      if (world?.alive(id)) continue;
      this.holders.delete(id);
      this.onTie(id, undefined);
      holder.destroy({ children: true, context: true });
    }
  }

  destroy(): void {
    this.release();
    for (const each of [this.below, this.above, this.screen])
      each.destroy({ children: true, context: true });
  }
}
