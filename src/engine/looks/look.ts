import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";
import type { Field } from "../world/field-type.ts";

const share = (initial: number): Record<"x" | "y", Field<number>> => ({
  x: field.number(initial),
  y: field.number(initial),
});

/** How an entity's Sprite, Figure and Text are drawn. */
export const Look = component("byvalue.look", {
  blend: field.oneOf("normal", "add", "multiply", "screen"),
  /** A solid colour in place of its own. */
  flash: field.optional(field.color(0xffffff)),
  /** The point of its picture or text that sits on the entity, as a share of the size. */
  pivot: field.optional(share(0.5)),
  /** Among equal orders, what is further down is drawn later. Its children are sorted with it. */
  sortsByY: false,
  /** Under the maps, as a backdrop is. Its children are too. */
  behind: false,
  /** False draws it over the darkness and all that is lit, as a thing that shines. Its children too. */
  lit: true,
  /** A Viewport may show some layers only. Its children are on it too. */
  layer: "default",
  /** Fixes it and its children to this point of the window, given in shares. Its Transform is from there. */
  fixed: field.optional(share(0)),
});

/** Has a Sprite fill this size: repeated, or with a `border`, cut in nine so that the corners keep their size. */
export const Panel = component("byvalue.panel", {
  width: required(field.number(0, { min: 0 })),
  height: required(field.number(0, { min: 0 })),
  border: field.number(0, { min: 0 }),
});

export type LookValue = NonNullable<typeof Look.value>;
export type PanelValue = NonNullable<typeof Panel.value>;
