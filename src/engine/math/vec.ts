/** A point or a direction. In the world, x grows to the right and y downwards, in pixels. */
export interface Vec {
  readonly x: number;
  readonly y: number;
}

export function magnitude(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The length of the straight line between two points. */
export function distance(from: Vec, to: Vec): number {
  return magnitude(to.x - from.x, to.y - from.y);
}

/** The unit vector from one point towards another, or zero where they coincide. */
export function direction(from: Vec, to: Vec): Vec {
  const length = distance(from, to);
  if (length === 0) return { x: 0, y: 0 };
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The nearest number to `value` from `min` to `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The number that is a `share` of the way from one to another. */
export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
