import { polygonsOverlap } from "../shapes/matter.ts";
import type { Piece } from "../shapes/piece.ts";
import { Axis, separate } from "./separation.ts";

const axis = new Axis();

/** Whether two pieces share some area. To touch at their edges is not enough. */
export function overlap(a: Piece, b: Piece, x: number, y: number): boolean {
  if (a.left + x >= b.right || a.right + x <= b.left) return false;
  if (a.top + y >= b.bottom || a.bottom + y <= b.top) return false;
  if (a.radius + b.radius === 0) return polygonsOverlap(a.corners, b.corners, x, y);
  separate(a, b, x, y, axis);
  return axis.gap < 0;
}
