// Keeps account of each group's energy over a step. All amounts are twice the energy.
import { MOST_SLOP } from "../collider.ts";
import {
  AX,
  AY,
  DX,
  DY,
  INVERSE_INERTIA,
  INVERSE_MASS,
  ROW,
  SPIN,
  SPIN_GAIN,
  TURN,
  VX,
  VY,
} from "./bodies.ts";

function energyOf(bodies: Float64Array, at: number): number {
  const [x, y, spin] = [bodies[at + VX], bodies[at + VY], bodies[at + SPIN]];
  const turning = spin === 0 ? 0 : (spin * spin) / bodies[at + INVERSE_INERTIA];
  return (x * x + y * y) / bodies[at + INVERSE_MASS] + turning;
}

export class Ledger {
  readonly #bodies: Float64Array;
  readonly #slots: readonly number[];
  /** For each of the slots. */
  readonly #groups: readonly number[];
  /** By group. It is Infinity for one that a moving wall or a joint may drive. */
  readonly #before: Float64Array;

  /** Call before the solver. Groups are numbered below `count`. */
  constructor(
    bodies: Float64Array,
    slots: readonly number[],
    groups: readonly number[],
    count: number,
  ) {
    this.#bodies = bodies;
    this.#slots = slots;
    this.#groups = groups;
    this.#before = new Float64Array(count);
    for (let index = 0; index < slots.length; index++)
      this.#before[groups[index]] += energyOf(bodies, slots[index] * ROW);
  }

  exempt(group: number): void {
    this.#before[group] = Infinity;
  }

  /** By group: what it has lost so far, counting what gravity and forces have given it, and `leeway` pixels more of their work. */
  losses(leeway = 0): Float64Array {
    const bodies = this.#bodies;
    const lost = this.#before.slice();
    for (let index = 0; index < this.#slots.length; index++) {
      const at = this.#slots[index] * ROW;
      const [x, y, gain] = [bodies[at + AX], bodies[at + AY], bodies[at + SPIN_GAIN]];
      const pulled =
        x * bodies[at + DX] + y * bodies[at + DY] + (Math.abs(x) + Math.abs(y)) * leeway;
      const twisted = gain === 0 ? 0 : (gain * bodies[at + TURN]) / bodies[at + INVERSE_INERTIA];
      lost[this.#groups[index]] +=
        2 * (pulled / bodies[at + INVERSE_MASS] + twisted) - energyOf(bodies, at);
    }
    return lost;
  }

  /**
   * Takes back what a group has gained from nowhere, as it can when wedged shapes work free of each
   * other. It comes out of the bodies' motion among themselves, so their momentum is kept.
   */
  balance(): void {
    const lost = this.losses(MOST_SLOP);
    const debtors = new Map<number, number[]>();
    for (let index = 0; index < this.#slots.length; index++) {
      const [group, at] = [this.#groups[index], this.#slots[index] * ROW];
      if (lost[group] < -1e-6 * this.#before[group] && !debtors.get(group)?.push(at))
        debtors.set(group, [at]);
    }
    for (const [group, rows] of debtors) this.#slow(rows, -lost[group]);
  }

  #slow(rows: readonly number[], excess: number): void {
    const bodies = this.#bodies;
    const sum = (of: (at: number) => number): number =>
      rows.reduce((total, at) => total + of(at), 0);
    const mass = sum((at) => 1 / bodies[at + INVERSE_MASS]);
    const [x, y] = [VX, VY].map(
      (part) => sum((at) => bodies[at + part] / bodies[at + INVERSE_MASS]) / mass,
    );
    const inner = sum((at) => energyOf(bodies, at)) - mass * (x * x + y * y);
    const share = inner > excess ? Math.sqrt(1 - excess / inner) : 0;
    for (const at of rows) {
      bodies[at + VX] = x + (bodies[at + VX] - x) * share;
      bodies[at + VY] = y + (bodies[at + VY] - y) * share;
      bodies[at + SPIN] *= share;
    }
  }
}
