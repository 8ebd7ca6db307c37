import type { Vec } from "../math/vec.ts";
import { isRecord } from "../values/bad-value.ts";
import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import { composite, Field } from "../world/field-type.ts";
import { type Shape, shapeField } from "./shapes/shape.ts";

/** Any shape that a body can have, or an open line through some points. */
export type FigureShape = Shape | { readonly kind: "line"; readonly points: readonly Vec[] };

const line = field.union({
  line: { points: field.list({ x: field.number(0), y: field.number(0) }) },
});
const shape = composite<FigureShape>(undefined, (value) =>
  (isRecord(value) && value.kind === "line" ? line : shapeField).accept(value),
);
const colorOrNone = field.optional(field.color(0));

/** A plain shape at an entity's Transform. */
export const Figure = component("byvalue.figure", {
  /** By default, that of the entity's Body. */
  shape: field.optional(shape),
  /** What fills it, or null for an outline alone. */
  color: new Field<number | null>("data", 0xffffff, colorOrNone.accept, colorOrNone.bounds),
  outline: colorOrNone,
  /** Of the outline, or of a line. */
  thickness: field.number(2, { min: 0 }),
  /** The radius of a box's corners. */
  rounding: field.number(0, { min: 0 }),
  opacity: field.number(1),
  order: field.number(0),
});

export type FigureValue = NonNullable<typeof Figure.value>;
