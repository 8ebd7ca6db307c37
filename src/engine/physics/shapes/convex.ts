import { centredCorners } from "../../math/rect.ts";
import { distance, type Vec } from "../../math/vec.ts";
import { applyPose } from "../../scene/transform.ts";
import { areaOf, hullOf, type Spread, spreadOfPolygon } from "./matter.ts";
import { isConvex } from "./outline.ts";
import type { Shape } from "./shape.ts";
import { trianglesOf } from "./triangles.ts";

/**
 * What every shape is cut into: all within `radius` of one point (a circle), of the line between two
 * (a capsule), or with no radius, a convex polygon that runs clockwise on screen.
 */
export interface Convex {
  readonly corners: readonly Vec[];
  readonly radius: number;
}

/** Collisions cost by the corner, so triangles are joined up to this many only. */
const MOST_JOINED_CORNERS = 8;

/** Cuts an outline into triangles, and joins neighbours wherever they are convex together. */
function cut(points: readonly Vec[]): (readonly Vec[])[] {
  const triangles = trianglesOf(points);
  const hulls = triangles.map((corners) => hullOf(corners.map((corner) => points[corner])));
  const leaders = triangles.map((_, index) => index);
  const leaderOf = (index: number): number =>
    leaders[index] === index ? index : leaderOf(leaders[index]);
  const byEdge = new Map<number, number>();
  for (const [index, corners] of triangles.entries()) {
    for (const [side, from] of corners.entries()) {
      const to = corners[(side + 1) % 3];
      byEdge.set(from * points.length + to, index);
      const neighbour = byEdge.get(to * points.length + from);
      if (neighbour === undefined) continue;
      const [a, b] = [leaderOf(neighbour), leaderOf(index)];
      const joined = hullOf([...hulls[a], ...hulls[b]]);
      const gained = areaOf(joined) / (areaOf(hulls[a]) + areaOf(hulls[b])) - 1;
      if (a === b || joined.length > MOST_JOINED_CORNERS || gained > 1e-9) continue;
      hulls[a] = joined;
      leaders[b] = a;
    }
  }
  return hulls.filter((_, index) => leaders[index] === index);
}

function piecesOf(shape: Shape): readonly Convex[] {
  switch (shape.kind) {
    case "circle":
      return [{ corners: [{ x: 0, y: 0 }], radius: shape.radius }];
    case "box":
      return [{ corners: centredCorners(shape.width, shape.height), radius: 0 }];
    case "capsule": {
      const radius = Math.min(shape.width, shape.height) / 2;
      const end = { x: shape.width / 2 - radius, y: shape.height / 2 - radius };
      const other = { x: 0 - end.x, y: 0 - end.y };
      return [{ corners: shape.width === shape.height ? [end] : [other, end], radius }];
    }
    case "polygon":
      return (isConvex(shape.points) ? [hullOf(shape.points)] : cut(shape.points))
        .filter((corners) => corners.length >= 3)
        .map((corners) => ({ corners, radius: 0 }));
    case "compound":
      return shape.parts.flatMap(({ shape: single, x = 0, y = 0, rotation = 0 }) =>
        piecesOf(single).map(({ corners, radius }) => ({
          corners: corners.map((corner) => applyPose({ x, y, rotation, scale: 1 }, corner)),
          radius,
        })),
      );
  }
}

const known = new WeakMap<Shape, readonly Convex[]>();

export function convexesOf(shape: Shape): readonly Convex[] {
  if (shape.kind !== "polygon" && shape.kind !== "compound") return piecesOf(shape);
  const pieces = known.get(shape) ?? piecesOf(shape);
  known.set(shape, pieces);
  return pieces;
}

function spreadOfConvex({ corners, radius }: Convex): Spread {
  if (radius === 0) return spreadOfPolygon(corners);
  const [from, to = from] = corners;
  const length = distance(from, to);
  const square = radius * radius;
  const [disc, middle] = [Math.PI * square, 2 * radius * length];
  // The two half discs stand at the ends, each with its centre 4r/3π beyond.
  const ofDisc = square / 2 + (length * length) / 4 + (length * 4 * radius) / (3 * Math.PI);
  const ofMiddle = (4 * square + length * length) / 12;
  return {
    area: disc + middle,
    centre: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    inertia: (disc * ofDisc + middle * ofMiddle) / (disc + middle),
  };
}

/** The spread of some pieces of one density, taken as a whole. */
export function spreadOf(convexes: readonly Convex[]): Spread {
  const spreads = convexes.map(spreadOfConvex);
  const area = spreads.reduce((sum, each) => sum + each.area, 0);
  const mean = (of: (spread: Spread) => number): number =>
    spreads.reduce((sum, each) => sum + (of(each) * each.area) / area, 0);
  // A centre that is off by rounding alone would make a turning body's place waver.
  const tidy = (value: number): number => (value * value < area * 1e-24 ? 0 : value);
  const centre = { x: tidy(mean((each) => each.centre.x)), y: tidy(mean((each) => each.centre.y)) };
  const inertia = mean((each) => {
    const away = distance(each.centre, centre);
    return each.inertia + away * away;
  });
  return { area, centre, inertia };
}
