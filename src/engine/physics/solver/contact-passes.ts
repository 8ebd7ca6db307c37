// The passes that each sub-step makes over the contacts.
import {
  DX,
  DY,
  INVERSE_INERTIA,
  INVERSE_MASS,
  PLACES,
  SPIN,
  strike,
  TURN,
  VX,
  VY,
} from "./bodies.ts";
import {
  A,
  ARM_A,
  ARM_B,
  B,
  EACH_BY_OTHER,
  END,
  FIRST_BY_FIRST,
  FIRST_POINT,
  FRICTION,
  GAP,
  MASS,
  NX,
  NY,
  POINT,
  PUSH,
  PUSHED,
  RUBBED,
  SECOND_BY_SECOND,
  SIDE_ARM_A,
  SIDE_ARM_B,
  SIDE_MASS,
  TOTAL,
} from "./contact-row.ts";
import type { Softness } from "./softness.ts";

/** Applies each point's impulses of the sub-step before, which are mostly right for this one. */
export function warmStart(rows: Float64Array, bodies: Float64Array, list: readonly number[]): void {
  for (let index = 0; index < list.length; index++) {
    const row = list[index] & PLACES;
    let pushed = 0;
    let rubbed = 0;
    let torqueA = 0;
    let torqueB = 0;
    for (let point = row + FIRST_POINT; point < row + END; point += POINT) {
      const push = rows[point + PUSHED];
      const rub = rows[point + RUBBED];
      pushed += push;
      rubbed += rub;
      torqueA += rows[point + ARM_A] * push + rows[point + SIDE_ARM_A] * rub;
      torqueB += rows[point + ARM_B] * push + rows[point + SIDE_ARM_B] * rub;
    }
    if (pushed === 0) continue;
    const x = rows[row + NX] * pushed - rows[row + NY] * rubbed;
    const y = rows[row + NY] * pushed + rows[row + NX] * rubbed;
    strike(bodies, rows[row + A] & PLACES, x, y, torqueA);
    strike(bodies, rows[row + B] & PLACES, -x, -y, -torqueB);
  }
}

/**
 * One pass. A point with a gap may close just that gap in the sub-step, and one that overlaps is
 * pushed out softly. In the relaxing pass, friction then resists sliding, up to its share of the push.
 */
export function solveContacts(
  rows: Float64Array,
  bodies: Float64Array,
  list: readonly number[],
  { biasRate, massScale, impulseScale }: Softness,
  perSecond: number,
): void {
  const isLast = biasRate === 0;
  for (let index = 0; index < list.length; index++) {
    const row = list[index] & PLACES;
    const a = rows[row + A] & PLACES;
    const b = rows[row + B] & PLACES;
    const nx = rows[row + NX];
    const ny = rows[row + NY];
    const massA = bodies[a + INVERSE_MASS];
    const massB = bodies[b + INVERSE_MASS];
    const inertiaA = bodies[a + INVERSE_INERTIA];
    const inertiaB = bodies[b + INVERSE_INERTIA];
    const moved = (bodies[a + DX] - bodies[b + DX]) * nx + (bodies[a + DY] - bodies[b + DY]) * ny;
    const vx = bodies[a + VX] - bodies[b + VX];
    const vy = bodies[a + VY] - bodies[b + VY];
    let parting = vx * nx + vy * ny;
    let spinA = bodies[a + SPIN];
    let spinB = bodies[b + SPIN];
    let push = 0;
    const first = row + FIRST_POINT;
    const second = first + POINT;
    // Friction that the warm start applied must be taken back, though the push has gone since.
    let load = isLast ? Math.abs(rows[first + RUBBED]) + Math.abs(rows[second + RUBBED]) : 0;
    const turnA = bodies[a + TURN];
    const turnB = bodies[b + TURN];
    const fastest = -rows[row + PUSH];
    let atOnce = false;
    // Where both points bear, they are solved at once. One by one, a flat landing would leave a spin.
    if (rows[row + FIRST_BY_FIRST] !== 0) {
      const firstA = rows[first + ARM_A];
      const firstB = rows[first + ARM_B];
      const secondA = rows[second + ARM_A];
      const secondB = rows[second + ARM_B];
      const firstGap = rows[first + GAP] + moved + turnA * firstA - turnB * firstB;
      const secondGap = rows[second + GAP] + moved + turnA * secondA - turnB * secondB;
      const apart = firstGap > 0 && secondGap > 0;
      const firstOld = rows[first + PUSHED];
      const secondOld = rows[second + PUSHED];
      if (apart && isLast && firstOld + secondOld + load === 0) continue;
      const firstSpeed =
        parting +
        spinA * firstA -
        spinB * firstB +
        Math.max(firstGap * (firstGap > 0 ? perSecond : biasRate), fastest);
      const secondSpeed =
        parting +
        spinA * secondA -
        spinB * secondB +
        Math.max(secondGap * (secondGap > 0 ? perSecond : biasRate), fastest);
      const kept = apart ? 1 : 1 - impulseScale;
      const scale = apart ? 1 : massScale;
      const shared = rows[row + EACH_BY_OTHER];
      const firstPushed =
        firstOld * kept - scale * (rows[row + FIRST_BY_FIRST] * firstSpeed + shared * secondSpeed);
      const secondPushed =
        secondOld * kept -
        scale * (rows[row + SECOND_BY_SECOND] * secondSpeed + shared * firstSpeed);
      atOnce = firstPushed > 0 && secondPushed > 0;
      if (atOnce) {
        rows[first + PUSHED] = firstPushed;
        rows[second + PUSHED] = secondPushed;
        if (isLast) {
          rows[first + TOTAL] += firstPushed;
          rows[second + TOTAL] += secondPushed;
        }
        load = firstPushed + secondPushed;
        push = load - firstOld - secondOld;
        spinA +=
          ((firstPushed - firstOld) * firstA + (secondPushed - secondOld) * secondA) * inertiaA;
        spinB -=
          ((firstPushed - firstOld) * firstB + (secondPushed - secondOld) * secondB) * inertiaB;
      }
    }
    for (let point = first; !atOnce && point <= second; point += POINT) {
      const mass = rows[point + MASS];
      if (mass === 0) break;
      const armA = rows[point + ARM_A];
      const armB = rows[point + ARM_B];
      const gap = rows[point + GAP] + moved + turnA * armA - turnB * armB;
      const speed = parting + spinA * armA - spinB * armB;
      const old = rows[point + PUSHED];
      // Relaxing must not slow what has yet to arrive, or it would bounce off thin air.
      if (isLast && gap > 0 && old === 0) continue;
      const wanted =
        gap > 0
          ? old - mass * (speed + gap * perSecond)
          : old * (1 - impulseScale) -
            mass * massScale * (speed + Math.max(gap * biasRate, fastest));
      const pushed = Math.max(wanted, 0);
      const impulse = pushed - old;
      rows[point + PUSHED] = pushed;
      if (isLast) rows[point + TOTAL] += pushed;
      load += pushed + old;
      push += impulse;
      parting += impulse * (massA + massB);
      spinA += impulse * armA * inertiaA;
      spinB -= impulse * armB * inertiaB;
    }
    if (load === 0) continue;
    const friction = isLast ? rows[row + FRICTION] : 0;
    let sliding = vy * nx - vx * ny;
    let rub = 0;
    for (let point = row + FIRST_POINT; friction > 0 && point < row + END; point += POINT) {
      if (rows[point + MASS] === 0) break;
      const armA = rows[point + SIDE_ARM_A];
      const armB = rows[point + SIDE_ARM_B];
      const most = friction * rows[point + PUSHED];
      const old = rows[point + RUBBED];
      const wanted = old - rows[point + SIDE_MASS] * (sliding + spinA * armA - spinB * armB);
      const rubbed = Math.max(-most, Math.min(wanted, most));
      const impulse = rubbed - old;
      rows[point + RUBBED] = rubbed;
      rub += impulse;
      sliding += impulse * (massA + massB);
      spinA += impulse * armA * inertiaA;
      spinB -= impulse * armB * inertiaB;
    }
    const x = nx * push - ny * rub;
    const y = ny * push + nx * rub;
    bodies[a + VX] += x * massA;
    bodies[a + VY] += y * massA;
    bodies[a + SPIN] = spinA;
    bodies[b + VX] -= x * massB;
    bodies[b + VY] -= y * massB;
    bodies[b + SPIN] = spinB;
  }
}
