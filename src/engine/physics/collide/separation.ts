// Throughout this folder, piece `a` stands at (x, y) from piece `b`, and a normal points from b to a.
import { CORNER, type Piece } from "../shapes/piece.ts";

/** The line along which two pieces are furthest apart, or overlap least. */
export class Axis {
  x = 0.5;
  y = 0.5;
  /** Below 0 where they overlap. */
  gap = 0.5;
  /** After a sweep: the share of the way at which this holds. */
  share = 0.5;
}

const TINY = 1e-9;

/** Takes the edge of `own` that `other`, at (x, y) from it, is furthest outside of, if that beats the axis. */
function tryEdges(
  own: readonly number[],
  other: readonly number[],
  x: number,
  y: number,
  side: number,
  axis: Axis,
): void {
  if (own.length === CORNER) return;
  let best = axis.gap;
  let found = -1;
  for (let edge = 0; edge < own.length; edge += CORNER) {
    const outX = own[edge + 2];
    const outY = own[edge + 3];
    let least = other[0] * outX + other[1] * outY;
    const sideways = (x - own[edge]) * outX;
    const upright = (y - own[edge + 1]) * outY;
    // One corner is enough to rule out most edges that face away.
    if (least + sideways + upright <= best) continue;
    for (let at = CORNER; at < other.length; at += CORNER) {
      const along = other[at] * outX + other[at + 1] * outY;
      if (along < least) least = along;
    }
    const gap = least + sideways + upright;
    if (gap <= best) continue;
    best = gap;
    found = edge;
  }
  if (found < 0) return;
  axis.gap = best;
  axis.x = own[found + 2] * side + 0;
  axis.y = own[found + 3] * side + 0;
}

/** The shortest step from an edge to a corner found so far. Its gap is the square of its length. */
const nearest = new Axis();

function tryCorners(
  own: readonly number[],
  other: readonly number[],
  x: number,
  y: number,
  side: number,
): void {
  for (let edge = 0; edge < own.length; edge += CORNER) {
    const next = edge + CORNER < own.length ? edge + CORNER : 0;
    const alongX = own[next] - own[edge];
    const alongY = own[next + 1] - own[edge + 1];
    const square = alongX * alongX + alongY * alongY;
    for (let at = 0; at < other.length; at += CORNER) {
      let stepX = other[at] + x - own[edge];
      let stepY = other[at + 1] + y - own[edge + 1];
      const ahead = stepX * alongX + stepY * alongY;
      if (ahead > 0) {
        const share = ahead < square ? ahead / square : 1;
        stepX -= alongX * share;
        stepY -= alongY * share;
      }
      const gap = stepX * stepX + stepY * stepY;
      if (gap >= nearest.gap) continue;
      nearest.gap = gap;
      nearest.x = stepX * side;
      nearest.y = stepY * side;
    }
  }
}

/** Between two polygons the axis is an edge's normal, so corner to corner the gap is less than the distance. */
export function separate(a: Piece, b: Piece, x: number, y: number, axis: Axis): void {
  axis.gap = -Infinity;
  axis.x = 0;
  axis.y = -1;
  tryEdges(b.corners, a.corners, x, y, 1, axis);
  tryEdges(a.corners, b.corners, -x, -y, -1, axis);
  const radius = a.radius + b.radius;
  if (radius === 0) return;
  if (axis.gap >= -TINY || axis.gap === -Infinity) {
    nearest.gap = Infinity;
    const isCircle = a.corners.length === CORNER;
    if (isCircle || b.corners.length > CORNER) tryCorners(b.corners, a.corners, x, y, 1);
    if (!isCircle) tryCorners(a.corners, b.corners, -x, -y, -1);
    const distance = Math.sqrt(nearest.gap);
    // Where an edge is nearest, its own normal is free of rounding.
    if (distance > TINY && distance - axis.gap > TINY) {
      axis.x = nearest.x / distance + 0;
      axis.y = nearest.y / distance + 0;
    }
    axis.gap = distance;
  }
  axis.gap -= radius;
}

/** A sweep has arrived when it is this near, in pixels. */
export const ARRIVED = 1e-4;
const MOST_ADVANCES = 24;

/**
 * Moves `a` along (dx, dy) until its gap to `b` has come down to `goal`, and gives whether it does.
 * If not, the axis is one along which they stay apart. Each advance goes as far as its axis allows.
 */
export function sweep(
  a: Piece,
  b: Piece,
  x: number,
  y: number,
  dx: number,
  dy: number,
  goal: number,
  axis: Axis,
): boolean {
  let share = 0;
  for (let advances = 0; ; advances++) {
    separate(a, b, x + dx * share, y + dy * share, axis);
    axis.share = share;
    const room = axis.gap - goal;
    if (room <= ARRIVED || advances === MOST_ADVANCES) return true;
    const closing = -(axis.x * dx + axis.y * dy);
    if (closing * (1 - share) <= room) return false;
    share += room / closing;
  }
}

/**
 * Whether two polygons only brush corners as `a` goes along (dx, dy), overlapping by `slop` at most
 * across the axis. A box that slides over a seam, or into a gap of just its size, must not catch there.
 */
export function brushes(
  a: Piece,
  b: Piece,
  x: number,
  y: number,
  dx: number,
  dy: number,
  axis: Axis,
  slop: number,
): boolean {
  if (a.radius + b.radius > 0) return false;
  for (let side = -1; side <= 1; side += 2) {
    const acrossX = -axis.y * side;
    const acrossY = axis.x * side;
    const furthest = x * acrossX + y * acrossY + Math.max(0, dx * acrossX + dy * acrossY);
    if (furthest + a.extent(acrossX, acrossY) + b.extent(-acrossX, -acrossY) <= slop) return true;
  }
  return false;
}
