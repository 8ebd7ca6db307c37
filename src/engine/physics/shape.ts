import { centredCorners } from "../math/rect.ts";
import { cos, sin } from "../math/trig.ts";
import type { Vec } from "../math/vec.ts";
import { mustBe } from "../values/bad-value.ts";
import { field, required } from "../world/field.ts";
import { composite, type Field } from "../world/field-type.ts";

/** A body's outline, round the entity's own place. A polygon must be convex. */
export type Shape =
  | { readonly kind: "circle"; readonly radius: number }
  | { readonly kind: "box"; readonly width: number; readonly height: number }
  | { readonly kind: "polygon"; readonly points: readonly Vec[] };

const size = required(field.number(1, { above: 0 }));
const anyShape = field.union({
  circle: { radius: size },
  box: { width: size, height: size },
  polygon: { points: field.list({ x: field.number(0), y: field.number(0) }) },
});

/** Twice the area of the triangle, positive where it turns clockwise on screen. */
export function turn(a: Vec, b: Vec, c: Vec): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Twice the polygon's area, positive where it runs clockwise on screen. */
export function signedArea(points: readonly Vec[]): number {
  return points.reduce(
    (sum, point, index) => sum + turn(points[0], point, points[(index + 1) % points.length]),
    0,
  );
}

export function isConvex(points: readonly Vec[]): boolean {
  const side = Math.sign(signedArea(points));
  return (
    side !== 0 &&
    points.every((from, index) => {
      const to = points[(index + 1) % points.length];
      return (
        (from.x !== to.x || from.y !== to.y) &&
        points.every((other) => turn(from, to, other) * side >= -1e-9)
      );
    })
  );
}

export const shapeField: Field<Shape> = composite(undefined, (value) => {
  const shape = anyShape.accept(value);
  if (shape.kind === "polygon" && !isConvex(shape.points)) {
    throw mustBe(
      shape.points,
      "the corners of a convex polygon, in order and all different",
      ".points",
    );
  }
  return shape;
});

/** matter-js collides polygons only. With this many sides a circle is within 2% of its radius. */
const CIRCLE_SIDES = 16;
const UNIT_CIRCLE = Array.from({ length: CIRCLE_SIDES }, (_, side) => {
  const angle = ((side + 0.5) * 2 * Math.PI) / CIRCLE_SIDES;
  return { x: cos(angle), y: sin(angle) };
});

/** The shape's corners, clockwise on screen. */
export function cornersOf(shape: Shape): readonly Vec[] {
  switch (shape.kind) {
    case "circle":
      return UNIT_CIRCLE.map(({ x, y }) => ({ x: x * shape.radius, y: y * shape.radius }));
    case "box":
      return centredCorners(shape.width, shape.height);
    case "polygon":
      return signedArea(shape.points) > 0 ? shape.points : shape.points.toReversed();
  }
}
