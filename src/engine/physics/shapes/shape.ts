import type { Vec } from "../../math/vec.ts";
import { BadValue, isRecord } from "../../values/bad-value.ts";
import { field, required } from "../../world/field.ts";
import { composite, type Field } from "../../world/field-type.ts";
import { faultOf, isConvex } from "./outline.ts";

/** A body's outline, round the entity's own place. */
export type Shape =
  | { readonly kind: "circle"; readonly radius: number }
  | { readonly kind: "box"; readonly width: number; readonly height: number }
  /** A box whose two short sides are half circles. */
  | { readonly kind: "capsule"; readonly width: number; readonly height: number }
  | { readonly kind: "compound"; readonly parts: readonly ShapePart[] }
  /** Convex or concave, either way round. It may not cross itself. */
  | { readonly kind: "polygon"; readonly points: readonly Vec[] };

export interface ShapePart {
  readonly shape: Exclude<Shape, { readonly kind: "compound" }>;
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
}

/** The corners of a concave outline, and the parts of a compound. */
const MOST_PARTS = 4096;

const size = required(field.number(1, { above: 0 }));
const anywhere = field.number(0);
const SINGLE = {
  circle: { radius: size },
  box: { width: size, height: size },
  capsule: { width: size, height: size },
  polygon: { points: field.list({ x: anywhere, y: anywhere }) },
};

function checked<S extends Shape>({ accept }: Field<S>): Field<S> {
  return composite(undefined, (value) => {
    const parts = isRecord(value) && value.kind === "compound" ? value.parts : undefined;
    if (Array.isArray(parts) && (parts.length === 0 || parts.length > MOST_PARTS))
      throw new BadValue(".parts", `has ${parts.length} parts, but must have 1 to ${MOST_PARTS}`);
    const shape = accept(value);
    if (shape.kind !== "polygon" || isConvex(shape.points)) return shape;
    const fault =
      shape.points.length > MOST_PARTS
        ? `has ${shape.points.length} corners, and a concave outline may have ${MOST_PARTS}`
        : faultOf(shape.points);
    if (fault) throw new BadValue(".points", fault);
    return shape;
  });
}

const part = { shape: checked(field.union(SINGLE)), x: anywhere, y: anywhere, rotation: anywhere };

export const shapeField: Field<Shape> = checked<Shape>(
  field.union({ ...SINGLE, compound: { parts: required(field.list(part)) } }),
);
