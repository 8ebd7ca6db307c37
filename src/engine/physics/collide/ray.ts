import { magnitude } from "../../math/vec.ts";
import { CORNER, Piece } from "../shapes/piece.ts";
import { type Axis, separate, sweep } from "./separation.ts";

function fromInside(dx: number, dy: number, axis: Axis): true {
  const length = magnitude(dx, dy);
  axis.share = 0;
  axis.gap = -1;
  axis.x = length > 0 ? 0 - dx / length : 0;
  axis.y = length > 0 ? 0 - dy / length : -1;
  return true;
}

function crossCircle(
  radius: number,
  x: number,
  y: number,
  dx: number,
  dy: number,
  axis: Axis,
): boolean {
  if (x * x + y * y < radius * radius) return fromInside(dx, dy, axis);
  const length = magnitude(dx, dy);
  if (length === 0) return false;
  // Worked from the closest approach, which stays accurate for very long segments.
  const ahead = -(x * dx + y * dy) / length;
  const aside = (x * dy - y * dx) / length;
  if (ahead <= 0 || Math.abs(aside) > radius) return false;
  const share = Math.max(0, ahead - Math.sqrt(radius * radius - aside * aside)) / length;
  axis.share = share;
  axis.gap = 0;
  axis.x = (x + dx * share) / radius;
  axis.y = (y + dy * share) / radius;
  return share <= 1;
}

function crossPolygon(
  corners: readonly number[],
  x: number,
  y: number,
  dx: number,
  dy: number,
  axis: Axis,
): boolean {
  let enter = -1;
  let leave = 1;
  let entered = 0;
  for (let at = 0; at < corners.length; at += CORNER) {
    const outside = (x - corners[at]) * corners[at + 2] + (y - corners[at + 1]) * corners[at + 3];
    const approach = -(dx * corners[at + 2] + dy * corners[at + 3]);
    // A segment that runs along an edge touches it, or it could slip through the seam of two walls.
    if (outside > 0 ? approach <= 0 : outside === 0 && approach < 0) return false;
    if (approach < 0) leave = Math.min(leave, outside / approach);
    else if (approach > 0 && outside >= 0 && outside / approach > enter) {
      enter = outside / approach;
      entered = at;
    }
  }
  if (enter < 0) return fromInside(dx, dy, axis);
  axis.share = enter;
  axis.gap = 0;
  axis.x = corners[entered + 2];
  axis.y = corners[entered + 3];
  return enter <= leave;
}

const POINT = Piece.of({ corners: [{ x: 0, y: 0 }], radius: 0 }, 1);

function crossCapsule(
  piece: Piece,
  x: number,
  y: number,
  dx: number,
  dy: number,
  axis: Axis,
): boolean {
  separate(POINT, piece, x, y, axis);
  if (axis.gap < 0) return fromInside(dx, dy, axis);
  return sweep(POINT, piece, x, y, dx, dy, 0, axis) && axis.x * dx + axis.y * dy < 0;
}

/**
 * Whether the segment from (x, y) along (dx, dy) is ever in the piece. If so, the axis has the share of
 * the way and the outward normal; or, with a gap below 0, says that it starts inside.
 */
export function cross(
  piece: Piece,
  x: number,
  y: number,
  dx: number,
  dy: number,
  axis: Axis,
): boolean {
  const { corners, radius } = piece;
  if (radius === 0) return crossPolygon(corners, x, y, dx, dy, axis);
  return corners.length === CORNER
    ? crossCircle(radius, x - corners[0], y - corners[1], dx, dy, axis)
    : crossCapsule(piece, x, y, dx, dy, axis);
}
