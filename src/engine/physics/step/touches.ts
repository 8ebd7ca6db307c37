// What touched in a step: its events, and the state that `contactsOf` reads.
import type { Vec } from "../../math/vec.ts";
import { ORIGIN } from "../../scene/transform.ts";
import type { Id } from "../../world/id.ts";
import { type Collider, NEAR } from "../collider.ts";
import { ContactBegan, ContactEnded } from "../contacts.ts";
import type { Contact } from "../solver/contact.ts";
import { impulseAt, leastGap } from "../solver/contact-row.ts";
import type { TouchingValue } from "../state.ts";
import type { PhysicsTick } from "./tick.ts";

/** A gap of this share of the slop is none. */
const TOUCHING = 0.2;

/** Two bodies that touch. Those of several pieces may do so more than once. */
export class Touch {
  /** The lower ID. */
  a = 0 as Id;
  b = 0 as Id;
  /** From b to a. */
  normalX = 0.5;
  normalY = 0.5;
  /** How well it bears the body up. A pair is known by the touch that does so best. */
  support = 0.5;
  impulse = 0.5;
  /** Gives the point, which only a touch that begins is asked for. */
  where: Contact | Vec = ORIGIN;

  /** The normal points from `other` to `body`. */
  fill(
    tick: PhysicsTick,
    body: Collider,
    other: Collider,
    normalX: number,
    normalY: number,
    impulse: number,
    where: Touch["where"],
  ): this {
    const side = body.id < other.id ? 1 : -1;
    this.a = side > 0 ? body.id : other.id;
    this.b = side > 0 ? other.id : body.id;
    this.normalX = normalX * side + 0;
    this.normalY = normalY * side + 0;
    const bearing = -(normalX * tick.gravity.x + normalY * tick.gravity.y);
    this.support = tick.isAwake(other) ? Math.abs(bearing) : bearing;
    this.impulse = impulse;
    this.where = where;
    return this;
  }
}

/** Adds the contacts that pressed or ended up closed, and gives how deep each slot is in a wall. It uses the `spare` ones again. */
export function noteContacts(
  tick: PhysicsTick,
  contacts: readonly Contact[],
  rows: Float64Array,
  touches: Touch[],
  spare: Touch[],
): Float64Array {
  const depths = new Float64Array(tick.slots);
  for (const contact of contacts) {
    const { a, b, row, slop } = contact;
    const gap = leastGap(rows, tick.bodies, row);
    const impulse = impulseAt(rows, row, 0) + impulseAt(rows, row, 1);
    if (contact.wall) depths[a.slot] = Math.max(depths[a.slot], -gap);
    const pressed = impulse > 0 && (contact.turning || gap <= NEAR * slop);
    if (gap > TOUCHING * slop && !pressed) continue;
    if (spare.length <= touches.length) spare.push(new Touch());
    touches.push(
      spare[touches.length].fill(tick, a, b, contact.normalX, contact.normalY, impulse, contact),
    );
  }
  return depths;
}

/** Where on `b`, as it now stands, a contact is. */
function pointOf({ where }: Touch): { x: number; y: number } {
  if (!("manifold" in where)) return { x: where.x, y: where.y };
  const { x, y } = where.manifold.middle(where.slop);
  return { x: where.b.x + x, y: where.b.y + y };
}

/** Emits what has changed since `old`, and gives the pairs that touch now. Those that stand still are kept. */
export function recordTouches(
  tick: PhysicsTick,
  old: TouchingValue,
  touches: Touch[],
): TouchingValue {
  const { world, space } = tick;
  const now = { a: [] as Id[], b: [] as Id[], normalX: [] as number[], normalY: [] as number[] };
  const add = (a: Id, b: Id, normalX: number, normalY: number): void => {
    now.a.push(a);
    now.b.push(b);
    now.normalX.push(normalX);
    now.normalY.push(normalY);
  };
  const isFrozen = (id: Id): boolean => (space.get(id)?.scope ?? tick.scope) !== tick.scope;
  let next = 0;
  const endBefore = (a: number, b: number): void => {
    for (; next < old.a.length && (old.a[next] - a || old.b[next] - b) < 0; next++) {
      const pair = { a: old.a[next], b: old.b[next] };
      if (isFrozen(pair.a) && isFrozen(pair.b))
        add(pair.a, pair.b, old.normalX[next], old.normalY[next]);
      else world.core.post(ContactEnded, pair);
    }
  };
  touches.sort((p, q) => p.a - q.a || p.b - q.b);
  for (let index = 0; index < touches.length; ) {
    const { a, b } = touches[index];
    let best = touches[index];
    let impulse = 0;
    for (; index < touches.length && touches[index].a === a && touches[index].b === b; index++) {
      const touch = touches[index];
      if ((touch.support - best.support || touch.impulse - best.impulse) > 0) best = touch;
      impulse += touch.impulse;
    }
    endBefore(a, b);
    if (next < old.a.length && old.a[next] === a && old.b[next] === b) next++;
    else {
      const normal = Object.freeze({ x: best.normalX, y: best.normalY });
      world.core.post(ContactBegan, { a, b, impulse, normal, point: Object.freeze(pointOf(best)) });
    }
    add(a, b, best.normalX, best.normalY);
  }
  endBefore(Infinity, Infinity);
  return now;
}
