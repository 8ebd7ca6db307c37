import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";

/** Words at an entity's Transform. They are shown as they are, and never read as markup. */
export const Text = component("byvalue.text", {
  text: "",
  /** One of the game's `fonts`, or any list of families that CSS takes. */
  font: "sans-serif",
  size: field.number(16, { above: 0 }),
  bold: false,
  color: field.color(0xffffff),
  outline: field.optional(field.color(0)),
  /** Of the outline. */
  thickness: field.number(2, { min: 0 }),
  /** How its lines are set, and which side of them is at the entity. */
  align: field.oneOf("center", "left", "right"),
  /** Lines wrap at this width, unless it is 0. */
  width: field.number(0, { min: 0 }),
  opacity: field.number(1),
  order: field.number(0),
});

export type TextValue = NonNullable<typeof Text.value>;
