// Outlines: lists of corners, in order.
import type { Vec } from "../../math/vec.ts";

/** Twice the area of the triangle, positive where it turns clockwise on screen. */
function turn(a: Vec, b: Vec, c: Vec): number {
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

/** Why an outline encloses no one area, or undefined if it does. */
export function faultOf(points: readonly Vec[]): string | undefined {
  if (points.length < 3) return "has fewer than three corners";
  const after = (index: number): Vec => points[(index + 1) % points.length];
  const straddles = (edge: number, other: number): boolean =>
    turn(points[edge], after(edge), points[other]) * turn(points[edge], after(edge), after(other)) <
    0;
  for (const [edge, from] of points.entries()) {
    if (from.x === after(edge).x && from.y === after(edge).y) return `has corner ${edge} twice`;
    for (let other = edge + 2; other < points.length; other++)
      if (straddles(edge, other) && straddles(other, edge))
        return `crosses itself, in the edges after corners ${edge} and ${other}`;
  }
  return signedArea(points) === 0 ? "has no area" : undefined;
}
