// The only file that knows matter-js. None of these calls keeps state or uses approximate maths.
// Its two modules are imported by themselves, since no bundler can trim the whole.
/// <reference path="./matter-modules.d.ts" />
import type Matter from "matter-js";
import Collision from "matter-js/src/collision/Collision.js";
import Vertices from "matter-js/src/geometry/Vertices.js";
import type { Vec } from "../../math/vec.ts";

/** The convex outline round some points, clockwise on screen and with no needless corner. */
export function hullOf(points: readonly Vec[]): readonly Vec[] {
  return Vertices.hull(points as Matter.Vertex[]);
}

export function areaOf(outline: readonly Vec[]): number {
  return Vertices.area(outline as Vec[], false);
}

/** How an area is spread: its size, its centre, and its inertia about that for each unit of mass. */
export interface Spread {
  readonly area: number;
  readonly centre: Vec;
  readonly inertia: number;
}

export function spreadOfPolygon(corners: readonly Vec[]): Spread {
  const centre = Vertices.centre(corners as Vec[]);
  const centred = corners.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  return { area: areaOf(corners), centre, inertia: Vertices.inertia(centred, 1) };
}

/** `corners` has x, y and the next edge's normal for each. It is as much of a body as the test reads. */
function asBody(corners: readonly number[], x: number, y: number): Matter.Body {
  const vertices: (Vec & { index: number })[] = [];
  const axes: Vec[] = [];
  for (let at = 0; at < corners.length; at += 4) {
    vertices.push({ x: corners[at] + x, y: corners[at + 1] + y, index: at / 4 });
    axes.push({ x: corners[at + 2], y: corners[at + 3] });
  }
  const body: object = { position: { x, y }, vertices, axes };
  return body as Matter.Body;
}

/** Whether two convex polygons overlap, with the first at (x, y) from the second. */
export function polygonsOverlap(
  first: readonly number[],
  second: readonly number[],
  x: number,
  y: number,
): boolean {
  return Collision.collides(asBody(first, x, y), asBody(second, 0, 0)) !== null;
}
