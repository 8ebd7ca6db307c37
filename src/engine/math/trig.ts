// Engines round Math.sin, Math.cos and Math.atan2 differently. These use + - * / and sqrt alone,
// which the standard defines to the bit, so every engine gives the same answer.
import type { Vec } from "./vec.ts";

const QUARTER_TURN = Math.PI / 2;

/** The Taylor series of sin(x) / x (first = 1) or cos(x) (first = 0), for |x| up to π/4. */
function series(x: number, first: 0 | 1): number {
  const square = x * x;
  let sum = 1;
  for (let power = 16 + first; power > 1; power -= 2) {
    sum = 1 - (square * sum) / (power * (power - 1));
  }
  return sum;
}

function sineAfter(quarters: number, radians: number): number {
  const nearest = Math.round(radians / QUARTER_TURN);
  const rest = radians - nearest * QUARTER_TURN;
  const quadrant = (nearest + quarters) & 3;
  const size = quadrant & 1 ? series(rest, 0) : rest * series(rest, 1);
  return quadrant & 2 ? 0 - size : size;
}

/** `Math.sin`, with the same bits in every engine. */
export function sin(radians: number): number {
  return sineAfter(0, radians);
}

/** `Math.cos`, with the same bits in every engine. */
export function cos(radians: number): number {
  return sineAfter(1, radians);
}

/** The arc tangent of a slope from 0 to 1. Halving the angle twice makes the series short. */
function arcTangent(slope: number): number {
  const half = slope / (1 + Math.sqrt(1 + slope * slope));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  const square = quarter * quarter;
  let sum = 0;
  for (let power = 23; power > 0; power -= 2) sum = 1 / power - square * sum;
  return 4 * quarter * sum;
}

/** `Math.atan2`, with the same bits in every engine; 0 for the zero vector. */
export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  const run = Math.abs(x);
  const rise = Math.abs(y);
  const acute = rise <= run ? arcTangent(rise / run) : QUARTER_TURN - arcTangent(run / rise);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

/** The point `length` away from `from`. Angle 0 points right, and angles grow clockwise. */
export function pointAt(from: Vec, radians: number, length: number): Vec {
  return { x: from.x + cos(radians) * length, y: from.y + sin(radians) * length };
}

/** The shortest turn from one angle to another, from -π to π. */
export function turnBetween(from: number, to: number): number {
  const turn = to - from;
  return turn - Math.round(turn / (2 * Math.PI)) * 2 * Math.PI;
}
