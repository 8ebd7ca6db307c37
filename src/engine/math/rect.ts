import type { Vec } from "./vec.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An upright rectangle; x and y are its top left corner. */
export interface Rect extends Vec, Size {}

/** The smallest rectangle that holds every point. There must be at least one. */
export function rectAround(points: Iterable<Vec>): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The corners, clockwise from the top left, of a rectangle centred on the origin. */
export function centredCorners(width: number, height: number): Vec[] {
  const x = width / 2;
  const y = height / 2;
  return [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
}
