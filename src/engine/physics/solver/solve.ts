import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import { solveJoint } from "../joints/kinds.ts";
import type { Link } from "../joints/link.ts";
import { accelerate, advance, DX, ROW, TURN } from "./bodies.ts";
import type { Contact } from "./contact.ts";
import { solveContacts, warmStart } from "./contact-passes.ts";
import { RIGID, softness } from "./softness.ts";
import { renewContact } from "./turning.ts";

/** A spring's frequency as a share of the sub-steps'. Much past a quarter, it would ring. */
const STIFFNESS = 0.25;
const CONTACT_DAMPING = 10;
const JOINT_DAMPING = 2;

/** Bodies that are solved with the same number of sub-steps, and all that acts on them. */
export class Batch {
  readonly subSteps: number;
  readonly slots: number[] = [];
  readonly contacts: Contact[] = [];
  readonly links: Link[] = [];

  constructor(subSteps: number) {
    this.subSteps = subSteps;
  }
}

/**
 * Each sub-step adds gravity, pushes out softly, moves, and then relaxes: it takes out the speed that
 * the push left, so that an overlap is undone without throwing anything. `guided` move but are not pushed.
 */
export function solveBatch(
  { subSteps, slots, contacts, links }: Batch,
  guided: readonly number[],
  rows: Float64Array,
  bodies: Float64Array,
): void {
  const perSecond = subSteps * TICKS_PER_SECOND;
  const seconds = 1 / perSecond;
  const soft = softness(STIFFNESS * perSecond, CONTACT_DAMPING, seconds);
  // Walls come last and are stiffer, so that what must give way is the crowd and not the wall.
  const firm = softness(2 * STIFFNESS * perSecond, CONTACT_DAMPING, seconds);
  const jointed = softness(STIFFNESS * perSecond, JOINT_DAMPING, seconds);
  const between: number[] = [];
  const onWalls: number[] = [];
  const turning: Contact[] = [];
  for (const contact of contacts) {
    (contact.wall ? onWalls : between).push(contact.row);
    if (contact.turning) turning.push(contact);
  }
  // Always going one way round would leave a deep pile ringing.
  const backwards = between.toReversed();
  for (const slot of guided) bodies.fill(0, slot * ROW + DX, slot * ROW + TURN + 1);
  for (let subStep = 0; subStep < subSteps; subStep++) {
    for (const contact of turning) renewContact(rows, bodies, contact, seconds);
    accelerate(bodies, slots, seconds);
    for (const link of links) solveJoint(link, "warm", RIGID);
    warmStart(rows, bodies, between);
    warmStart(rows, bodies, onWalls);
    for (const link of links) solveJoint(link, "push", jointed);
    solveContacts(rows, bodies, between, soft, perSecond);
    solveContacts(rows, bodies, onWalls, firm, perSecond);
    advance(bodies, slots, seconds);
    advance(bodies, guided, seconds);
    for (const link of links) solveJoint(link, "relax", RIGID);
    solveContacts(rows, bodies, backwards, RIGID, perSecond);
    solveContacts(rows, bodies, onWalls, RIGID, perSecond);
  }
}
