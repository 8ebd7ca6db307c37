// Which bodies may meet in this step.
import { BoxSweeper } from "../../math/box-sweeper.ts";
import { touches } from "../../math/spatial-index.ts";
import { lineageOf } from "../../scene/hierarchy.ts";
import { mayTouch } from "../body.ts";
import { type Collider, inIdOrder, NEAR } from "../collider.ts";
import type { Piece } from "../shapes/piece.ts";
import { Contact, FAST_TURN } from "../solver/contact.ts";
import type { PhysicsTick } from "./tick.ts";
import type { Tie } from "./ties.ts";

/** Wakes all that a moving body may reach or is tied to, and all that those may in turn. */
export function wakeNeighbours(tick: PhysicsTick, ties: readonly Tie[]): void {
  const { awake, guided, space } = tick;
  const rouse = (mover: Collider): void => {
    if (space.asleep.size === 0) return;
    for (const other of space.asleep.within(mover))
      if (mayTouch(mover.body, other.body)) tick.wake(other);
  };
  for (const collider of guided) rouse(collider);
  let seen = 0;
  do {
    for (; seen < awake.length; seen++) {
      tick.foresee(awake[seen]);
      rouse(awake[seen]);
    }
    for (const { a, b } of space.asleep.size > 0 ? ties : []) {
      if (a.slot !== 0) tick.wake(b);
      if (b.slot !== 0) tick.wake(a);
    }
  } while (seen < awake.length);
  if (tick.woken.length > 0) awake.sort(inIdOrder);
}

/** Such a wall does not stop the body, or it would push it along for ever. */
export function isCarriedBy(
  { world, space }: PhysicsTick,
  wall: Collider,
  body: Collider,
): boolean {
  return (
    space.children.size > 0 && space.children.has(wall) && lineageOf(world, wall.id)[0] === body.id
  );
}

function insertInOrder(list: Collider[], collider: Collider): void {
  let at = list.length;
  for (; at > 0 && list[at - 1].id > collider.id; at--) list[at] = list[at - 1];
  list[at] = collider;
}

function turnsFast({ turn, reach }: Collider): boolean {
  return reach > 0 && Math.abs(turn) > FAST_TURN;
}

/** Finds the contacts of a step. It keeps its objects from step to step, and nothing that they say. */
export class PairFinder {
  /** By slot: the bodies whose boxes an awake body's touches. Two awake ones are listed under the lower ID. */
  readonly partners: Collider[][] = [];
  readonly #spare: Contact[] = [];
  #contacts: Contact[] = [];
  readonly #sweeper = new BoxSweeper();

  /** In order of both IDs and then both pieces, which is the order in which they are solved and stored. */
  find(tick: PhysicsTick, ties: readonly Tie[]): Contact[] {
    const { partners } = this;
    while (partners.length < tick.slots) partners.push([]);
    for (const body of tick.awake) this.#findWalls(tick, body);
    this.#findAwake(tick.awake);
    for (const { a, b, joint } of ties) {
      if (joint.collides) continue;
      for (const [own, other] of [
        [a, b],
        [b, a],
      ]) {
        const at = tick.isAwake(own) ? partners[own.slot].indexOf(other) : -1;
        if (at >= 0) partners[own.slot].splice(at, 1);
      }
    }
    this.#contacts = [];
    for (const a of tick.awake)
      for (const b of partners[a.slot]) this.#addPieces(a, b, !tick.isAwake(b));
    return this.#contacts;
  }

  #findWalls(tick: PhysicsTick, body: Collider): void {
    const { space } = tick;
    const list = this.partners[body.slot];
    while (list.length > 0) list.pop();
    space.static.within(body, list);
    if (tick.hasFrozen)
      for (const other of space.asleep.within(body, space.awake.within(body)))
        if (other.scope !== tick.scope) list.push(other);
    let kept = 0;
    for (const wall of list) {
      if (mayTouch(body.body, wall.body) && !isCarriedBy(tick, wall, body)) list[kept++] = wall;
    }
    if (kept < list.length) list.length = kept;
    if (kept > 1) list.sort(inIdOrder);
  }

  #findAwake(awake: readonly Collider[]): void {
    this.#sweeper.pairs(awake, (one, other) => {
      if (!mayTouch(one.body, other.body)) return;
      if (one.id < other.id) insertInOrder(this.partners[one.slot], other);
      else insertInOrder(this.partners[other.slot], one);
    });
  }

  #addPieces(a: Collider, b: Collider, wall: boolean): void {
    const turning = turnsFast(a) || turnsFast(b);
    const single = a.pieces.length === 1 && b.pieces.length === 1;
    for (let pieceA = 0; pieceA < a.pieces.length; pieceA++) {
      for (let pieceB = 0; pieceB < b.pieces.length; pieceB++) {
        if (!single && !mayMeet(a, a.pieces[pieceA], b, b.pieces[pieceB])) continue;
        const contact = this.#spare[this.#contacts.length] ?? new Contact(a, b);
        this.#spare[this.#contacts.length] = contact;
        contact.a = a;
        contact.b = b;
        contact.pieceA = pieceA;
        contact.pieceB = pieceB;
        contact.wall = wall;
        contact.turning = turning;
        this.#contacts.push(contact);
      }
    }
  }
}

/** Whether the boxes round the ways of two pieces touch. */
function mayMeet(a: Collider, own: Piece, b: Collider, other: Piece): boolean {
  const border = NEAR * a.slop + a.swing + b.swing;
  const [x, y] = [a.x - b.x, a.y - b.y];
  return touches(other, {
    left: x + own.left + Math.min(a.dx, 0) - Math.max(b.dx, 0) - border,
    top: y + own.top + Math.min(a.dy, 0) - Math.max(b.dy, 0) - border,
    right: x + own.right + Math.max(a.dx, 0) - Math.min(b.dx, 0) + border,
    bottom: y + own.bottom + Math.max(a.dy, 0) - Math.min(b.dy, 0) + border,
  });
}
