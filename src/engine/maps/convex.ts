import { direction, type Vec } from "../math/vec.ts";
import { isConvex, signedArea } from "../physics/shapes/outline.ts";
import { trianglesOf } from "../physics/shapes/triangles.ts";

/** Slivers below this area, in square pixels, stop nothing and would upset the solver. */
const LEAST_AREA = 0.01;
/** Above this many corners, a convex outline is cut up too: collisions cost by the corner. */
const MOST_CORNERS = 32;
const LINE_HALF_WIDTH = 1;

/** Convex polygons that together cover the outline. */
export function convexPieces(outline: readonly Vec[]): Vec[][] {
  const points = outline.filter((point, index) => {
    const next = outline[(index + 1) % outline.length];
    return point.x !== next.x || point.y !== next.y;
  });
  const pieces: Vec[][] = [];
  if (points.length <= MOST_CORNERS && isConvex(points)) pieces.push(points);
  else for (const corners of trianglesOf(points)) pieces.push(corners.map((at) => points[at]));
  return pieces.filter((piece) => Math.abs(signedArea(piece)) / 2 > LEAST_AREA);
}

/** A thin strip along each stretch of an open line. */
export function linePieces(line: readonly Vec[]): Vec[][] {
  return line.slice(1).flatMap((to, index) => {
    const from = line[index];
    const along = direction(from, to);
    const beside = (point: Vec, side: number): Vec => ({
      x: point.x - along.y * side * LINE_HALF_WIDTH,
      y: point.y + along.x * side * LINE_HALF_WIDTH,
    });
    return convexPieces([beside(from, -1), beside(to, -1), beside(to, 1), beside(from, 1)]);
  });
}
