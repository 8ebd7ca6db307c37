import { component, event } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";

const ticks = field.number(0, { min: 0, whole: true });
const kept = { survivesMorph: true };

/** An item is an entity. It lies on the ground if it has a Transform, and is carried if it is Held. */
export const Item = component("byvalue.item", {
  kind: required(""),
  count: field.number(1, { min: 1, whole: true }),
});

/** The state of one weapon. It is on the item, so it goes wherever the item goes. */
export const Weapon = component("byvalue.weapon", {
  loaded: field.number(0, { min: 0, whole: true }),
  /** Ticks until it can fire again. */
  cooldownTicks: ticks,
  /** Ticks until the reload is done, or 0 when there is none. */
  reloadTicks: ticks,
});

/** The one writable side of carrying: an inventory's contents are derived from it. */
export const Held = component(
  "byvalue.held",
  { by: field.owner(), slot: required(""), index: ticks },
  kept,
);

/** Lets an entity carry items. */
export const Inventory = component(
  "byvalue.inventory",
  {
    /** The wielded slot that is in use. */
    active: field.optional(""),
  },
  kept,
);

const happening = { holder: field.id(), item: field.id(), kind: "" };

/** A holder has taken an item. `item` is gone if all of it joined a stack that the holder had. */
export const Taken = event("byvalue.taken", { ...happening, count: 1 });
/** A holder has put an item on the ground. */
export const Dropped = event("byvalue.dropped", happening);
/** A weapon has fired one round, from its muzzle at `x` and `y`. */
export const Fired = event("byvalue.fired", {
  ...happening,
  x: 0,
  y: 0,
  angle: 0,
  projectiles: field.list(field.id()),
});
/** A holder has begun to reload. */
export const ReloadBegan = event("byvalue.reloadBegan", happening);
/** A reload has put `count` rounds into a weapon. */
export const Reloaded = event("byvalue.reloaded", { ...happening, count: 1 });
