// Apart from outline.ts, which every game loads to check its shapes.
import earcut from "earcut";
import type { Vec } from "../../math/vec.ts";

/** Triangles that cover an outline, each as the indices of its corners. */
export function trianglesOf(points: readonly Vec[]): number[][] {
  const corners = earcut(points.flatMap(({ x, y }) => [x, y]));
  return Array.from({ length: corners.length / 3 }, (_, at) => corners.slice(3 * at, 3 * at + 3));
}
