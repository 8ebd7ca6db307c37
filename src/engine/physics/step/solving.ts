// Hands the contacts and joints to the solver with what it found last time, and notes what it finds now.
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import { Link } from "../joints/link.ts";
import { bounce } from "../solver/bounce.ts";
import type { Contact } from "../solver/contact.ts";
import {
  aimRow,
  beginRow,
  END,
  isPressed,
  noteForces,
  recallForces,
} from "../solver/contact-row.ts";
import { Ledger } from "../solver/ledger.ts";
import { Batch, solveBatch } from "../solver/solve.ts";
import { CONTACT_ROW, type ForcesValue, JOINT_ROW } from "../state.ts";
import type { Groups } from "./groups.ts";
import { flyFree } from "./movers.ts";
import type { PhysicsTick } from "./tick.ts";
import type { Tie } from "./ties.ts";

/** A speed that gravity gives in so many ticks is too slow to bounce. Without that, a ball would hop for ever. */
const RESTING_TICKS = 4;
/** More than a compound of concave outlines can have. */
const PIECES = 0x1000000;

export interface Solved {
  readonly links: readonly Link[];
  readonly forces: Omit<ForcesValue, "resting">;
}

/** The rows of the contacts that press, for the next step to start from. */
function forcesOf(contacts: readonly Contact[], rows: Float64Array, groups: Groups): number[] {
  let count = 0;
  for (let index = 0; index < contacts.length; index++) if (isPressed(rows, index * END)) count++;
  // Made at its full length, since growing it took a twentieth of the step.
  const forces = new Array<number>(count * CONTACT_ROW).fill(0.5);
  let at = 0;
  for (let index = 0; index < contacts.length; index++) {
    const { a, b, pieceA, pieceB, row } = contacts[index];
    if (!isPressed(rows, row)) continue;
    forces[at] = a.id;
    forces[at + 1] = b.id;
    forces[at + 2] = pieceA * PIECES + pieceB;
    noteForces(rows, row, forces, at + 3, groups.subStepsOf(a) * TICKS_PER_SECOND);
    at += CONTACT_ROW;
  }
  return forces;
}

/** `contacts` are the live ones, and `rows` has room for them. */
export function solveAll(
  tick: PhysicsTick,
  groups: Groups,
  contacts: readonly Contact[],
  ties: readonly Tie[],
  last: ForcesValue,
  rows: Float64Array,
): Solved {
  const { bodies } = tick;
  const batches: Batch[] = [];
  const batchOf = (subSteps: number): Batch => {
    const place = Math.clz32(subSteps) - 25;
    batches[place] ??= new Batch(subSteps);
    return batches[place];
  };
  const bound = new Uint8Array(tick.slots);

  rows.fill(0, 0, contacts.length * END);
  const old = last.contacts;
  let at = 0;
  for (let index = 0; index < contacts.length; index++) {
    const contact = contacts[index];
    const { a, b } = contact;
    const subSteps = groups.subStepsOf(a);
    const pieces = contact.pieceA * PIECES + contact.pieceB;
    contact.row = index * END;
    beginRow(rows, contact, a.walks || b.walks ? 0 : Math.min(a.body.friction, b.body.friction));
    let order = -1;
    for (; at < old.length; at += CONTACT_ROW) {
      order = old[at] - a.id || old[at + 1] - b.id || old[at + 2] - pieces;
      if (order >= 0) break;
    }
    if (order === 0)
      recallForces(rows, contact.row, old, at + 3, 1 / (subSteps * TICKS_PER_SECOND));
    if (!contact.turning) aimRow(rows, bodies, contact, a, b);
    batchOf(subSteps).contacts.push(contact);
    bound[a.slot] = bound[b.slot] = 1;
  }

  at = 0;
  const links = ties.map(({ id, joint, a, b }) => {
    const link = new Link(id, joint, a, b, bodies);
    const subSteps = groups.subStepsOf(tick.isAwake(a) ? a : b);
    link.seconds = 1 / (subSteps * TICKS_PER_SECOND);
    while (at < last.joints.length && last.joints[at] < id) at += JOINT_ROW;
    for (let part = 1; last.joints[at] === id && part < JOINT_ROW; part++)
      link.impulses[part - 1] = last.joints[at + part] * link.seconds;
    batchOf(subSteps).links.push(link);
    bound[a.slot] = bound[b.slot] = 1;
    return link;
  });

  for (const body of tick.awake) {
    if (bound[body.slot]) batchOf(groups.subStepsOf(body)).slots.push(body.slot);
    else flyFree(tick, body);
  }
  const held = tick.awake.filter(({ slot }) => bound[slot]);
  const ledger = new Ledger(
    bodies,
    held.map(({ slot }) => slot),
    held.map((body) => groups.of(body)),
    tick.slots,
  );
  for (const { a, b, wall } of contacts) if (wall && b.slot !== 0) ledger.exempt(groups.of(a));
  for (const { a, b } of ties) for (const end of [a, b]) ledger.exempt(groups.of(end));
  const guided = tick.guided.map(({ slot }) => slot).filter((slot) => bound[slot]);
  for (const batch of batches) if (batch) solveBatch(batch, guided, rows, bodies);

  const forces = { contacts: forcesOf(contacts, rows, groups), joints: [] as number[] };
  for (const { id, impulses, seconds } of links)
    forces.joints.push(id, ...impulses.map((impulse) => impulse / seconds));
  const restingSpeed = (RESTING_TICKS * tick.gravityStrength) / TICKS_PER_SECOND;
  bounce(contacts, rows, bodies, restingSpeed, (body) => groups.of(body), ledger);
  ledger.balance();
  return { links, forces };
}
