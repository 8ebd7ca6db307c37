import { lerp, type Vec } from "../../math/vec.ts";
import { CORNER, type Piece } from "../shapes/piece.ts";

/**
 * Where two pieces meet along a normal: at one point, or at both ends of the stretch over which they
 * face each other. The ends are always in the same order, which gives each an identity from tick to tick.
 */
export class Manifold {
  count = 0;
  /** For each point: x and y from the place of piece `b`, and the gap there. */
  readonly points = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5];

  /** The point with the smaller gap, or between the two if their gaps differ by `slop` at most. */
  middle(slop: number): Vec {
    const { points } = this;
    const lean = this.count === 1 ? -Infinity : points[2] - points[5];
    const share = Math.abs(lean) <= slop ? 0.5 : lean < 0 ? 0 : 1;
    if (share === 0) return { x: points[0], y: points[1] };
    return { x: lerp(points[0], points[3], share), y: lerp(points[1], points[4], share) };
  }
}

/** An edge as seen along a normal: where its ends are across it, in order, and how high along it. */
class Face {
  from = 0.5;
  to = 0.5;
  fromHeight = 0.5;
  toHeight = 0.5;

  /** Takes the edge of a piece at (x, y) that most faces along `side` times the normal. */
  take(
    { corners }: Piece,
    x: number,
    y: number,
    normalX: number,
    normalY: number,
    side: number,
  ): void {
    let edge = 0;
    let best = -Infinity;
    for (let at = 0; at < corners.length; at += CORNER) {
      const facing = (corners[at + 2] * normalX + corners[at + 3] * normalY) * side;
      if (facing <= best) continue;
      best = facing;
      edge = at;
    }
    const next = edge + CORNER < corners.length ? edge + CORNER : 0;
    const first = side > 0 ? edge : next;
    const last = side > 0 ? next : edge;
    this.from = (corners[first + 1] + y) * normalX - (corners[first] + x) * normalY;
    this.to = (corners[last + 1] + y) * normalX - (corners[last] + x) * normalY;
    this.fromHeight = (corners[first] + x) * normalX + (corners[first + 1] + y) * normalY;
    this.toHeight = (corners[last] + x) * normalX + (corners[last + 1] + y) * normalY;
  }

  heightAt(across: number): number {
    const share = (across - this.from) / (this.to - this.from);
    return this.fromHeight + (this.toHeight - this.fromHeight) * share;
  }
}

const ofA = new Face();
const ofB = new Face();
/** A stretch shorter than this, in pixels, is a point. */
const SHORTEST = 1e-3;

/** `gap` is that of the pieces along this normal. */
export function findManifold(
  a: Piece,
  b: Piece,
  x: number,
  y: number,
  normalX: number,
  normalY: number,
  gap: number,
  manifold: Manifold,
): void {
  const { points } = manifold;
  ofA.take(a, x, y, normalX, normalY, -1);
  ofB.take(b, 0, 0, normalX, normalY, 1);
  const from = Math.max(ofA.from, ofB.from);
  const to = Math.min(ofA.to, ofB.to);
  manifold.count = to - from > SHORTEST ? 2 : 1;
  for (let point = 0; point < manifold.count; point++) {
    let across = point === 0 ? from : to;
    let height: number;
    if (manifold.count === 2) {
      height = ofB.heightAt(across) + b.radius;
      points[3 * point + 2] = ofA.heightAt(across) - a.radius - height;
    } else {
      across = (from + to) / 2;
      height = Math.max(ofB.fromHeight, ofB.toHeight) + b.radius;
      points[2] = gap;
    }
    height += points[3 * point + 2] / 2;
    points[3 * point] = height * normalX - across * normalY;
    points[3 * point + 1] = height * normalY + across * normalX;
  }
}
