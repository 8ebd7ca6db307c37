import type { Outcome } from "../values/outcome.ts";
import type { Part } from "../world/definitions.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { type CatalogRules, type Kind as CheckedKind, checkCatalog } from "./catalog.ts";
import { Item } from "./components.ts";
import {
  activeItem,
  type Carried,
  consume,
  contentsOf,
  countOf,
  equip,
  itemAt,
  itemParts,
  type MoveRefusal,
  move,
  type SlotPlace,
} from "./inventory.ts";
import {
  canTake,
  drop,
  inReach,
  type ReachOptions,
  type TakeRefusal,
  type Taking,
  take,
} from "./pickup.ts";
import {
  type FireOptions,
  type FireRefusal,
  fire,
  type ReloadRefusal,
  reload,
  stepWeapons,
} from "./weapons.ts";

/** A game's item rules, and the operations that follow them. It holds no state: that is in the world. */
export interface Items<Kind extends string, Slot extends string> {
  /** The rules of each kind, with their defaults filled in. */
  readonly kinds: Readonly<Record<Kind, CheckedKind>>;
  /** The components of a new item, for `world.spawn`. A weapon is fully loaded unless told otherwise. */
  parts(kind: Kind, options?: { readonly count?: number; readonly loaded?: number }): Part[];
  /** The kind of an item, or undefined if the entity is gone or is none. */
  kindOf(world: World, item: Id): Kind | undefined;

  contents(world: World, holder: Id): Carried<Kind, Slot>[];
  at(world: World, holder: Id, slot: Slot, index?: number): Carried<Kind, Slot> | undefined;
  /** The item in the active slot. */
  active(world: World, holder: Id): Carried<Kind, Slot> | undefined;
  /** How many of a kind the holder carries, not counting rounds in weapons. */
  count(world: World, holder: Id, kind: Kind): number;

  /** The items on the ground that are in reach and that no wall hides, nearest first. */
  inReach(world: World, holder: Id, options?: ReachOptions): Id[];
  /** What `take` would do now. It changes nothing. */
  canTake(world: World, holder: Id, item: Id): Outcome<TakeRefusal, Taking<Slot>>;
  /** Takes as much as fits. An item that goes to a wielded slot becomes the active one. */
  take(world: World, holder: Id, item: Id): Outcome<TakeRefusal, Taking<Slot>>;
  /** Puts an item down in reach and in sight: towards `angle`, or else the way the holder faces. */
  drop(
    world: World,
    holder: Id,
    item: Id,
    options?: { readonly angle?: number },
  ): Outcome<"not-held">;
  equip(world: World, holder: Id, slot: Slot): Outcome<"not-wielded" | "empty-slot">;
  /** Moves a carried item. It joins a stack of its kind that has room, and trades places with anything else. */
  move(world: World, holder: Id, item: Id, to: SlotPlace<Slot>): Outcome<MoveRefusal>;
  /** Uses up `count` of a kind, 1 by default. With too few, none are used. */
  consume(world: World, holder: Id, kind: Kind, count?: number): Outcome<"too-few">;

  /** Fires one round of the active weapon. Give the projectiles a Sprite to see them. */
  fire(
    world: World,
    holder: Id,
    options: FireOptions,
  ): Outcome<FireRefusal, { readonly projectiles: readonly Id[] }>;
  /** Starts to reload the active weapon. The rounds move when it is done. */
  reload(world: World, holder: Id): Outcome<ReloadRefusal>;
  /** The system that runs cooldowns and reloads. List it before any that fires. */
  readonly stepWeapons: (world: World) => void;
}

/** Checks a game's slots, item kinds and weapons. */
export function defineItems<Kind extends string, Slot extends string>(
  rules: CatalogRules<Kind, Slot>,
): Items<Kind, Slot> {
  const catalog = checkCatalog(rules);
  const items: Items<string, string> = {
    kinds: catalog.kinds,
    parts: (kind, options = {}) => itemParts(catalog, kind, options),
    kindOf: (world, item) => world.read(item, Item, "kind"),
    contents: (world, holder) => contentsOf(catalog, world, holder),
    at: (world, holder, slot, index) => itemAt(catalog, world, holder, slot, index),
    active: (world, holder) => activeItem(catalog, world, holder),
    count: (world, holder, kind) => countOf(catalog, world, holder, kind),
    inReach: (world, holder, options = {}) => inReach(catalog, world, holder, options),
    canTake: (world, holder, item) => canTake(catalog, world, holder, item),
    take: (world, holder, item) => take(catalog, world, holder, item),
    drop: (world, holder, item, options) => drop(catalog, world, holder, item, options?.angle),
    equip: (world, holder, slot) => equip(catalog, world, holder, slot),
    move: (world, holder, item, to) => move(catalog, world, holder, item, to),
    consume: (world, holder, kind, count = 1) => consume(catalog, world, holder, kind, count),
    fire: (world, holder, options) => fire(catalog, world, holder, options),
    reload: (world, holder) => reload(catalog, world, holder),
    stepWeapons: (world) => stepWeapons(catalog, world),
  };
  // Every kind and slot that these operations store or return has been checked against the catalog.
  return Object.freeze(items) as Items<Kind, Slot>;
}
