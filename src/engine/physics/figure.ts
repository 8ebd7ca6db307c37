import type { Vec } from "../math/vec.ts";
import { isRecord } from "../values/bad-value.ts";
import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";
import { composite, Field } from "../world/field-type.ts";
import { type Shape, shapeField } from "./shapes/shape.ts";

/** Any shape that a body can have, or an open line through some points. */
export type FigureShape = Shape | { readonly kind: "line"; readonly points: readonly Vec[] };

const size = required(field.number(1, { min: 0 }));
/** Where it differs from a body's: it may be a line, and may shrink to nothing, as a bar does. */
const OWN = {
  line: { points: field.list({ x: field.number(0), y: field.number(0) }) },
  circle: { radius: size },
  box: { width: size, height: size },
  capsule: { width: size, height: size },
};
const own = field.union(OWN);
const shape = composite<FigureShape>(undefined, (value) =>
  (isRecord(value) && Object.hasOwn(OWN, String(value.kind)) ? own : shapeField).accept(value),
);
const colorOrNone = field.optional(field.color(0));

/** A plain shape at an entity's Transform. */
export const Figure = component("byvalue.figure", {
  /** By default, that of the entity's Body. A size may be 0, and then nothing shows. */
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
