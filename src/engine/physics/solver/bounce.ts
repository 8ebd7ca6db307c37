// Restitution, which comes last, when all that met has been stopped.
import type { Collider } from "../collider.ts";
import { ROW, SPIN, strike } from "./bodies.ts";
import type { Contact } from "./contact.ts";
import {
  A,
  ARM_A,
  ARM_B,
  B,
  BOUNCED,
  END,
  FIRST_POINT,
  IMPACT,
  MASS,
  NX,
  NY,
  POINT,
  speedOf,
  TOTAL,
} from "./contact-row.ts";
import type { Ledger } from "./ledger.ts";

const PASSES = 8;

/** A point that carried an impulse. */
interface Pressed {
  readonly row: number;
  readonly point: number;
  /** The speed at which it is to part, and that at which it does before the bounce. */
  readonly goal: number;
  readonly before: number;
}

function pressedPoints(rows: Float64Array, { row }: Contact): number[] {
  const points: number[] = [];
  for (let point = row + FIRST_POINT; point < row + END; point += POINT)
    if (rows[point + TOTAL] > 0 && rows[point + MASS] > 0) points.push(point);
  return points;
}

function give(
  rows: Float64Array,
  bodies: Float64Array,
  { row, point }: Pressed,
  impulse: number,
): void {
  const [x, y] = [rows[row + NX] * impulse, rows[row + NY] * impulse];
  rows[point + BOUNCED] += impulse;
  strike(bodies, rows[row + A] | 0, x, y, impulse * rows[point + ARM_A]);
  strike(bodies, rows[row + B] | 0, -x, -y, -impulse * rows[point + ARM_B]);
}

/** Parts the points of one group at their goals, or slower if that would give back more than was taken. */
function bounceGroup(
  rows: Float64Array,
  bodies: Float64Array,
  points: readonly Pressed[],
  lost: number,
): void {
  for (let pass = 0; pass < PASSES; pass++) {
    for (const each of points) {
      const lacking = each.goal - speedOf(rows, bodies, each.row, each.point);
      give(
        rows,
        bodies,
        each,
        Math.max(rows[each.point + MASS] * lacking, -rows[each.point + BOUNCED]),
      );
    }
  }
  // An impulse does work at the mean of the speeds on its two sides. These are all twice that.
  let taken = 0;
  let linear = 0;
  let square = 0;
  for (const { row, point, before } of points) {
    taken += rows[point + TOTAL] * (rows[point + IMPACT] - before);
    linear += rows[point + BOUNCED] * before;
    square += rows[point + BOUNCED] * (speedOf(rows, bodies, row, point) - before);
  }
  taken = Math.min(taken, lost);
  if (square <= 0 || 2 * linear + square <= taken) return;
  const share = Math.max(
    0,
    (Math.sqrt(linear * linear + square * Math.max(0, taken)) - linear) / square,
  );
  for (const each of points) give(rows, bodies, each, rows[each.point + BOUNCED] * (share - 1));
}

/** Nothing bounces that met at `restingSpeed` or less. Bodies of different groups have no part in each other. */
export function bounce(
  contacts: readonly Contact[],
  rows: Float64Array,
  bodies: Float64Array,
  restingSpeed: number,
  groupOf: (body: Collider) => number,
  ledger: Ledger,
): void {
  const shareOf = (contact: Contact): number => {
    const { a, b, row } = contact;
    const share = Math.max(a.body.bounce, b.body.bounce);
    const fastest = Math.max(
      rows[row + FIRST_POINT + IMPACT],
      rows[row + FIRST_POINT + POINT + IMPACT],
    );
    if (share === 0 || fastest <= restingSpeed || a.walks || b.walks) return 0;
    return pressedPoints(rows, contact).some((point) => rows[point + IMPACT] > restingSpeed)
      ? share
      : 0;
  };
  const struck = new Set<Collider>();
  for (const contact of contacts) {
    if (shareOf(contact) === 0) continue;
    struck.add(contact.a);
    if (!contact.wall) struck.add(contact.b);
  }
  if (struck.size === 0) return;
  const groups = new Map<number, Pressed[]>();
  for (const contact of contacts) {
    // What a struck body leans on takes part, so that a ball bounces off one that lies on the floor.
    if (!struck.has(contact.a) && !struck.has(contact.b)) continue;
    const { row } = contact;
    const share = shareOf(contact);
    const points = groups.get(groupOf(contact.a)) ?? [];
    groups.set(groupOf(contact.a), points);
    for (const point of pressedPoints(rows, contact)) {
      const goal = share * Math.max(0, rows[point + IMPACT]);
      points.push({ row, point, goal, before: speedOf(rows, bodies, row, point) });
    }
  }
  const lost = ledger.losses();
  for (const [group, points] of groups) bounceGroup(rows, bodies, points, lost[group]);
  // What rounding leaves of a flat bounce would grow at each one, until the body tumbled.
  for (const { slot } of struck)
    if (Math.abs(bodies[slot * ROW + SPIN]) < 1e-7) bodies[slot * ROW + SPIN] = 0;
}
