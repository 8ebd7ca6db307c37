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
export const Inventory = component("byvalue.inventory", { active: field.optional("") }, kept);

const happening = { holder: field.id(), item: field.id(), kind: "" };

/** `item` is gone if all of it joined a stack that the holder had. */
export const Taken = event("byvalue.taken", { ...happening, count: 1 });
export const Dropped = event("byvalue.dropped", happening);
export const Fired = event("byvalue.fired", {
  ...happening,
  x: 0,
  y: 0,
  angle: 0,
  projectiles: field.list(field.id()),
});
export const ReloadBegan = event("byvalue.reloadBegan", happening);
export const Reloaded = event("byvalue.reloaded", { ...happening, count: 1 });
