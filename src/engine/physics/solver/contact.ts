import { findManifold, Manifold } from "../collide/manifold.ts";
import { ARRIVED, Axis, brushes, sweep } from "../collide/separation.ts";
import { type Collider, NEAR } from "../collider.ts";
import type { Piece } from "../shapes/piece.ts";

/** A body that turns more than this in a tick, in radians, has its contacts found anew in each sub-step. */
export const FAST_TURN = 0.1;

/** How one piece stands to another, and is about to move. Piece `a` is measured from piece `b`. */
export class Approach {
  x = 0.5;
  y = 0.5;
  /** A shift that is supposed, as if other walls had pushed it out already. */
  liftX = 0.5;
  liftY = 0.5;
  dx = 0.5;
  dy = 0.5;
  /** The part of that way which gravity adds, and which whatever it stands on may yet take away. */
  fallX = 0.5;
  fallY = 0.5;
  /** How much nearer their turning may bring them. */
  swing = 0.5;
}

const axis = new Axis();

/** Two pieces that may meet in this step. `a` is of an awake body, and has the lower ID if both are. */
export class Contact {
  a: Collider;
  b: Collider;
  pieceA = 0;
  pieceB = 0;
  /** Whether `b` cannot be pushed. */
  wall = false;
  /** Whether either outline turns too fast for one normal to serve the whole tick. */
  turning = false;
  /** Whether the solver is to keep them apart. */
  live = false;
  /** Orders the walls of one body: a depth below 0, the share of the tick until they meet, or Infinity. */
  when = 0.5;
  /** From b to a. */
  normalX = 0.5;
  normalY = 0.5;
  /** The gap along the normal at the start, with the lift. */
  gap = 0.5;
  /** Found where they first meet, so that it is right at any speed. */
  readonly manifold = new Manifold();
  /** The place of `a` from that of `b` at that moment, and the gap that it has closed to get there. */
  atX = 0.5;
  atY = 0.5;
  closed = 0.5;
  /** Where its row begins among the solver's numbers. */
  row = 0;

  constructor(a: Collider, b: Collider) {
    this.a = a;
    this.b = b;
  }

  get slop(): number {
    return Math.min(this.a.slop, this.b.slop);
  }

  /** Finds the normal, and whether they come near enough to need one. */
  meet(a: Piece, b: Piece, approach: Approach): boolean {
    const { dx, dy } = approach;
    const { slop } = this;
    const x = approach.x + approach.liftX;
    const y = approach.y + approach.liftY;
    const hits = sweep(a, b, x, y, dx, dy, 0, axis);
    const { share } = axis;
    const opening = axis.x * dx + axis.y * dy;
    const gap = axis.gap - opening * share;
    this.live = false;
    this.when = Infinity;
    // A line that parts them only later on would push them apart now.
    if (!hits && (gap < 0 || gap + Math.min(opening, 0) > NEAR * slop + approach.swing))
      return false;
    if (this.b.body.oneWay && this.wall && !this.#landsOnTop(gap)) return false;
    const atX = x + dx * share;
    const atY = y + dy * share;
    findManifold(a, b, atX, atY, axis.x, axis.y, axis.gap, this.manifold);
    const { count, points } = this.manifold;
    const narrow =
      count === 1 || Math.abs(points[3] - points[0]) + Math.abs(points[4] - points[1]) <= 2 * slop;
    if (narrow) {
      const [runX, runY] = [dx - approach.fallX, dy - approach.fallY];
      const rest = 1 - share;
      if (brushes(a, b, x + runX * share, y + runY * share, runX * rest, runY * rest, axis, slop))
        return false;
    }
    this.live = true;
    if (hits) this.when = gap <= ARRIVED ? Math.min(gap, 0) : share;
    this.normalX = axis.x;
    this.normalY = axis.y;
    this.gap = gap;
    this.atX = atX;
    this.atY = atY;
    this.closed = (approach.x - atX) * axis.x + (approach.y - atY) * axis.y;
    return true;
  }

  #landsOnTop(gap: number): boolean {
    const { b } = this;
    return b.body.kind !== "static" || (gap >= -NEAR * this.slop && b.stopsAt(axis.x, axis.y));
  }
}
