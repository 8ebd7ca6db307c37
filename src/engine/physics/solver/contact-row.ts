// One contact as a row of numbers.
import {
  AX,
  AY,
  DX,
  DY,
  INVERSE_INERTIA,
  INVERSE_MASS,
  PLACES,
  ROW,
  SPIN,
  TURN,
  VX,
  VY,
} from "./bodies.ts";
import type { Contact } from "./contact.ts";

// Where each number is in a row. Its two points follow.
/** Where each body's row begins. */
export const A = 0;
export const B = 1;
export const NX = 2;
export const NY = 3;
export const FRICTION = 4;
/** The fastest that an overlap is undone, in pixels per second. */
export const PUSH = 5;
/** The inverse of the matrix by which two points act on each other. All 0 unless they are solved at once. */
export const FIRST_BY_FIRST = 6;
export const EACH_BY_OTHER = 7;
export const SECOND_BY_SECOND = 8;
export const FIRST_POINT = 9;
export const POINT = 12;
export const END = 33;

// The same within a point. An arm is how much a body's spin moves the point, along the normal or across.
export const ARM_A = 0;
export const ARM_B = 1;
export const SIDE_ARM_A = 2;
export const SIDE_ARM_B = 3;
/** The gap, were neither body to move in this step. */
export const GAP = 4;
/** 0 where there is no such point. */
export const MASS = 5;
export const SIDE_MASS = 6;
/** The impulses of the latest sub-step. */
export const PUSHED = 7;
export const RUBBED = 8;
/** The normal impulses of all sub-steps. */
export const TOTAL = 9;
/** The speed at which they meet, or below 0 that at which they were parting. */
export const IMPACT = 10;
export const BOUNCED = 11;

/** Times the slop. It is quick enough to part a crowd, and slow enough that nothing is thrown. */
const PUSH_PER_SLOP = 800;

/** The row must be all zeros. */
export function beginRow(rows: Float64Array, { row, a, b }: Contact, friction: number): void {
  rows[row + A] = a.slot * ROW;
  rows[row + B] = b.slot * ROW;
  rows[row + FRICTION] = friction;
  rows[row + PUSH] = PUSH_PER_SLOP * Math.min(a.slop, b.slop);
}

/** How far apart a point's two sides are now. */
function gapOf(rows: Float64Array, bodies: Float64Array, row: number, point: number): number {
  const a = rows[row + A] & PLACES;
  const b = rows[row + B] & PLACES;
  return (
    rows[point + GAP] +
    (bodies[a + DX] - bodies[b + DX]) * rows[row + NX] +
    (bodies[a + DY] - bodies[b + DY]) * rows[row + NY] +
    bodies[a + TURN] * rows[point + ARM_A] -
    bodies[b + TURN] * rows[point + ARM_B]
  );
}

/** How fast a point's two sides are parting now. */
export function speedOf(
  rows: Float64Array,
  bodies: Float64Array,
  row: number,
  point: number,
): number {
  const a = rows[row + A] & PLACES;
  const b = rows[row + B] & PLACES;
  return (
    (bodies[a + VX] - bodies[b + VX]) * rows[row + NX] +
    (bodies[a + VY] - bodies[b + VY]) * rows[row + NY] +
    bodies[a + SPIN] * rows[point + ARM_A] -
    bodies[b + SPIN] * rows[point + ARM_B]
  );
}

/** Writes a contact's manifold into its row. Each body's centre is given from its own place. */
export function aimRow(
  rows: Float64Array,
  bodies: Float64Array,
  contact: Contact,
  ofA: { readonly centreX: number; readonly centreY: number },
  ofB: { readonly centreX: number; readonly centreY: number },
): void {
  const { normalX, normalY, manifold } = contact;
  const row = contact.row & PLACES;
  const a = rows[row + A] & PLACES;
  const b = rows[row + B] & PLACES;
  const linear = bodies[a + INVERSE_MASS] + bodies[b + INVERSE_MASS];
  const inertiaA = bodies[a + INVERSE_INERTIA];
  const inertiaB = bodies[b + INVERSE_INERTIA];
  const pull =
    (bodies[b + AX] - bodies[a + AX]) * normalX + (bodies[b + AY] - bodies[a + AY]) * normalY;
  rows[row + NX] = normalX;
  rows[row + NY] = normalY;
  for (let index = 0; index < 2; index++) {
    const point = row + FIRST_POINT + index * POINT;
    if (index >= manifold.count) {
      rows[point + MASS] = rows[point + PUSHED] = rows[point + RUBBED] = 0;
      continue;
    }
    const fromBX = manifold.points[3 * index] - ofB.centreX;
    const fromBY = manifold.points[3 * index + 1] - ofB.centreY;
    const fromAX = manifold.points[3 * index] - contact.atX - ofA.centreX;
    const fromAY = manifold.points[3 * index + 1] - contact.atY - ofA.centreY;
    const armA = fromAX * normalY - fromAY * normalX;
    const armB = fromBX * normalY - fromBY * normalX;
    const sideA = fromAX * normalX + fromAY * normalY;
    const sideB = fromBX * normalX + fromBY * normalY;
    rows[point + ARM_A] = armA;
    rows[point + ARM_B] = armB;
    rows[point + SIDE_ARM_A] = sideA;
    rows[point + SIDE_ARM_B] = sideB;
    rows[point + MASS] = 1 / (linear + inertiaA * armA * armA + inertiaB * armB * armB);
    rows[point + SIDE_MASS] = 1 / (linear + inertiaA * sideA * sideA + inertiaB * sideB * sideB);
    const gap = manifold.points[3 * index + 2] + contact.closed;
    rows[point + GAP] = 0;
    rows[point + GAP] = gap - gapOf(rows, bodies, row, point);
    if (rows[point + TOTAL] > 0) continue;
    // What it gains in falling through the gap counts too, or each bounce would lose that height.
    const closing = -speedOf(rows, bodies, row, point);
    rows[point + IMPACT] =
      closing > 0 ? Math.sqrt(Math.max(0, closing * closing + 2 * pull * gap)) : closing;
  }
  const [first, second] = [row + FIRST_POINT, row + FIRST_POINT + POINT];
  const shared =
    linear +
    inertiaA * rows[first + ARM_A] * rows[second + ARM_A] +
    inertiaB * rows[first + ARM_B] * rows[second + ARM_B];
  const [ofFirst, ofSecond] = [1 / rows[first + MASS], 1 / rows[second + MASS]];
  const determinant = ofFirst * ofSecond - shared * shared;
  // Two points that act almost alike, as on a body that does not rotate, cannot be told apart.
  const scale =
    manifold.count === 2 && determinant > 1e-3 * ofFirst * ofSecond ? 1 / determinant : 0;
  rows[row + FIRST_BY_FIRST] = scale && ofSecond * scale;
  rows[row + EACH_BY_OTHER] = scale && -shared * scale;
  rows[row + SECOND_BY_SECOND] = scale && ofFirst * scale;
}

/** For a contact whose pieces have parted in mid-step. It keeps what its bounce needs. */
export function openRow(rows: Float64Array, row: number): void {
  for (let point = row + FIRST_POINT; point < row + END; point += POINT) {
    rows[point + GAP] = 1e9;
    rows[point + PUSHED] = rows[point + RUBBED] = 0;
  }
}

/** Starts a row from the four forces at `at`, which the last step ended on. */
export function recallForces(
  rows: Float64Array,
  row: number,
  forces: readonly number[],
  at: number,
  seconds: number,
): void {
  for (let index = 0; index < 2; index++) {
    const point = row + FIRST_POINT + index * POINT;
    rows[point + PUSHED] = forces[at + 2 * index] * seconds;
    if (rows[row + FRICTION] > 0) rows[point + RUBBED] = forces[at + 2 * index + 1] * seconds;
  }
}

export function isPressed(rows: Float64Array, row: number): boolean {
  return rows[row + FIRST_POINT + PUSHED] > 0 || rows[row + FIRST_POINT + POINT + PUSHED] > 0;
}

export function noteForces(
  rows: Float64Array,
  row: number,
  forces: number[],
  at: number,
  perSecond: number,
): void {
  for (let index = 0; index < 2; index++) {
    const point = row + FIRST_POINT + index * POINT;
    forces[at + 2 * index] = rows[point + PUSHED] * perSecond;
    forces[at + 2 * index + 1] = rows[point + RUBBED] * perSecond + 0;
  }
}

/** The impulse that one of a row's points has carried in the whole step. */
export function impulseAt(rows: Float64Array, row: number, index: number): number {
  const point = row + FIRST_POINT + index * POINT;
  return rows[point + TOTAL] + rows[point + BOUNCED];
}

export function leastGap(rows: Float64Array, bodies: Float64Array, row: number): number {
  let least = Infinity;
  for (let point = row + FIRST_POINT; point < row + END; point += POINT)
    if (rows[point + MASS] > 0) least = Math.min(least, gapOf(rows, bodies, row, point));
  return least;
}
