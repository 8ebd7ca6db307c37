// Where each of a body's numbers is in its row. Speeds are per second, and all is of its centre.
export const VX = 0;
export const VY = 1;
export const SPIN = 2;
/** How far it has gone and turned in this step. */
export const DX = 3;
export const DY = 4;
export const TURN = 5;
export const INVERSE_MASS = 6;
export const INVERSE_INERTIA = 7;
export const AX = 8;
export const AY = 9;
export const SPIN_GAIN = 10;
/** A value that `TURN` has had, with 1 less its cosine, and its sine. */
export const KNOWN_TURN = 11;
export const TURN_VERSINE = 12;
export const TURN_SINE = 13;
export const ROW = 14;
/** A place in the rows is masked with this, which tells the engine that adding to it cannot overflow. */
export const PLACES = 0xfffffff;

/** `numbers` with room for `length`. What it holds is kept. */
export function withRoom(numbers: Float64Array, length: number): Float64Array {
  if (length <= numbers.length) return numbers;
  const larger = new Float64Array(Math.max(length, 2 * numbers.length));
  larger.set(numbers);
  return larger;
}

export function accelerate(bodies: Float64Array, slots: readonly number[], seconds: number): void {
  for (let index = 0; index < slots.length; index++) {
    const at = (slots[index] * ROW) & PLACES;
    bodies[at + VX] += bodies[at + AX] * seconds;
    bodies[at + VY] += bodies[at + AY] * seconds;
    bodies[at + SPIN] += bodies[at + SPIN_GAIN] * seconds;
  }
}

export function advance(bodies: Float64Array, slots: readonly number[], seconds: number): void {
  for (let index = 0; index < slots.length; index++) {
    const at = (slots[index] * ROW) & PLACES;
    bodies[at + DX] += bodies[at + VX] * seconds;
    bodies[at + DY] += bodies[at + VY] * seconds;
    bodies[at + TURN] += bodies[at + SPIN] * seconds;
  }
}

/** Gives the body whose row begins at `at` an impulse. */
export function strike(
  bodies: Float64Array,
  at: number,
  x: number,
  y: number,
  torque: number,
): void {
  bodies[at + VX] += x * bodies[at + INVERSE_MASS];
  bodies[at + VY] += y * bodies[at + INVERSE_MASS];
  bodies[at + SPIN] += torque * bodies[at + INVERSE_INERTIA];
}
