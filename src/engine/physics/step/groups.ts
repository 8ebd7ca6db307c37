import type { Vec } from "../../math/vec.ts";
import type { Collider } from "../collider.ts";
import { type Contact, FAST_TURN } from "../solver/contact.ts";
import type { PhysicsTick } from "./tick.ts";
import type { Tie } from "./ties.ts";

// Twice the sub-steps make contacts and joints four times as stiff, and so bear four times the strain.
const FEWEST_SUB_STEPS = 4;
const JOINTED_SUB_STEPS = 16;
const MOST_SUB_STEPS = 64;
/** The ratio of masses that the fewest sub-steps bear well. */
const EASY_MASS_RATIO = 10;
/** The same for joints at their own fewest: how many times its lightest body may hang from one. */
const EASY_HANGING_RATIO = 16;
/** The same for a tower, which buckles when gravity times floors³ over a floor's height passes about 150,000. */
const EASY_SLENDERNESS = 50_000;

/** What decides how stiff a group must be. */
class Strain {
  bodies = 0;
  joints = 0;
  lightest = Infinity;
  heaviest = 0;
  thinnest = Infinity;
  turn = 0;
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  add({ body, thickness, left, top, right, bottom }: Collider): void {
    this.bodies++;
    this.lightest = Math.min(this.lightest, body.mass);
    this.heaviest = Math.max(this.heaviest, body.mass);
    this.thinnest = Math.min(this.thinnest, thickness);
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.right = Math.max(this.right, right);
    this.bottom = Math.max(this.bottom, bottom);
  }

  subSteps(gravity: Vec): number {
    const ratio = this.heaviest / this.lightest;
    const [width, height] = [this.right - this.left, this.bottom - this.top];
    const slenderness = Math.max(
      this.#slenderness(gravity.y, height, width),
      this.#slenderness(gravity.x, width, height),
    );
    const needed = Math.max(
      FEWEST_SUB_STEPS *
        Math.sqrt(Math.max(ratio / EASY_MASS_RATIO, slenderness / EASY_SLENDERNESS)),
      this.joints > 0
        ? JOINTED_SUB_STEPS * Math.sqrt(Math.max(1, (ratio + this.joints) / EASY_HANGING_RATIO))
        : 0,
      this.turn / FAST_TURN,
    );
    let subSteps = FEWEST_SUB_STEPS;
    while (subSteps < needed && subSteps < MOST_SUB_STEPS) subSteps *= 2;
    return subSteps;
  }

  #slenderness(pull: number, height: number, width: number): number {
    const floors = Math.min(this.bodies, height / this.thinnest);
    if (pull === 0 || floors < 3) return 0;
    const columns = Math.max(1, (width * floors) / height / 1.5);
    return (Math.abs(pull) * floors * floors * floors * floors) / (height * columns * columns);
  }
}

/** The awake bodies in groups that may act on each other. A group is solved alike, and sleeps as one. */
export class Groups {
  readonly #leaders: Int32Array;
  readonly #subSteps: Uint8Array;

  constructor(
    tick: PhysicsTick,
    partners: readonly (readonly Collider[])[],
    contacts: readonly Contact[],
    ties: readonly Tie[],
  ) {
    const { slots, awake } = tick;
    this.#leaders = new Int32Array(slots);
    this.#subSteps = new Uint8Array(slots).fill(FEWEST_SUB_STEPS);
    for (let slot = 0; slot < slots; slot++) this.#leaders[slot] = slot;
    for (const a of awake) for (const b of partners[a.slot]) if (tick.isAwake(b)) this.#unite(a, b);
    for (const { a, b } of ties) if (tick.isAwake(a) && tick.isAwake(b)) this.#unite(a, b);

    const shared = new Uint8Array(slots);
    for (const body of awake) if (this.of(body) !== body.slot) shared[this.of(body)] = 1;
    const strains: (Strain | undefined)[] = [];
    const strainOf = (body: Collider): Strain => {
      const group = this.of(body);
      while (strains.length <= group) strains.push(undefined);
      strains[group] ??= new Strain();
      return strains[group];
    };
    for (const { a, b } of ties) strainOf(tick.isAwake(a) ? a : b).joints++;
    for (const { a, b, turning } of contacts)
      if (turning) strainOf(a).turn = Math.max(strainOf(a).turn, turnOf(a), turnOf(b));
    for (const body of awake)
      if (shared[this.of(body)] || strains[body.slot]) strainOf(body).add(body);
    for (let group = 0; group < strains.length; group++)
      this.#subSteps[group] = strains[group]?.subSteps(tick.gravity) ?? FEWEST_SUB_STEPS;
  }

  /** A number that the bodies of one group share, and no others. It is below the count of slots. */
  of({ slot }: Collider): number {
    const leaders = this.#leaders;
    let at = slot;
    while (leaders[at] !== at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  /** A power of two. */
  subStepsOf(body: Collider): number {
    return this.#subSteps[this.of(body)];
  }

  #unite(a: Collider, b: Collider): void {
    this.#leaders[this.of(b)] = this.of(a);
  }
}

function turnOf({ turn, reach }: Collider): number {
  return reach > 0 ? Math.abs(turn) : 0;
}
