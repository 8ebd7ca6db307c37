import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";

/** How an entity with a Transform is drawn. */
export const Sprite = component("byvalue.sprite", {
  /** A frame or an animation of the game's sheets. */
  name: required(""),
  /** The world tick at which the animation began. The frame follows from it, so none is stored. */
  since: field.number(0),
  /** Higher is drawn later. A child's order is added to its parent's. */
  order: field.number(0),
  tint: field.color(0xffffff),
  opacity: field.number(1),
  /** Stretch the picture alone, not the children. A negative value mirrors it. */
  scaleX: field.number(1),
  scaleY: field.number(1),
  visible: true,
});
