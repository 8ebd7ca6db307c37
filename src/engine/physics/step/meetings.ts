// Gives each contact its normal, from the way that its bodies are about to go.
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import type { Collider } from "../collider.ts";
import { AX, AY, ROW } from "../solver/bodies.ts";
import { Approach, type Contact } from "../solver/contact.ts";
import type { PhysicsTick } from "./tick.ts";

/** A body that rests on a wall is taken to float this share of its slop above it, clear of its seams. */
const FLOAT = 0.04;
/** How far, in pixels, a wall may stand out of another's surface and still be flush with it. */
const FLUSH = 0.01;
/** The walls that one body's way is bent round. It is kept from the rest all the same. */
const MOST_BENDS = 4;

/** Times an acceleration, how far that moves a body in a tick. */
const FALL = 0.5 / (TICKS_PER_SECOND * TICKS_PER_SECOND);

const approach = new Approach();

function meet(contact: Contact, liftX: number, liftY: number, dx: number, dy: number): void {
  const { a, b } = contact;
  approach.x = a.x - b.x;
  approach.y = a.y - b.y;
  approach.liftX = liftX;
  approach.liftY = liftY;
  approach.dx = dx;
  approach.dy = dy;
  approach.swing = a.swing + b.swing;
  contact.meet(a.pieces[contact.pieceA], b.pieces[contact.pieceB], approach);
}

/** Whether the second contact's wall lies wholly behind the surface that the first keeps the same piece from. */
function hides(first: Contact, second: Contact): boolean {
  const { normalX, normalY, b: front } = first;
  const { b: behind } = second;
  if (
    first.pieceA !== second.pieceA ||
    normalX * second.normalX + normalY * second.normalY > 1 - 1e-9
  )
    return false;
  const catchesUp = (behind.dx - front.dx) * normalX + (behind.dy - front.dy) * normalY;
  const standsOut =
    (behind.x - front.x) * normalX +
    (behind.y - front.y) * normalY +
    behind.pieces[second.pieceB].extent(normalX, normalY) -
    front.pieces[first.pieceB].extent(normalX, normalY);
  return standsOut + Math.max(0, catchesUp) + behind.swing <= FLUSH;
}

/**
 * Takes a body's walls in the order that it comes to them, and bends its way along each. The next is
 * then met as it will be in truth: a floor of tiles is a floor, and none of their sides is in the way.
 * Gives whether any wall was met.
 */
function meetWalls(body: Collider, walls: Contact[], bodies: Float64Array): boolean {
  const float = FLOAT * body.slop;
  let liftX = 0;
  let liftY = 0;
  let bends = 0;
  for (; ; bends++) {
    approach.fallX = bends > 0 ? 0 : bodies[body.slot * ROW + AX] * FALL;
    approach.fallY = bends > 0 ? 0 : bodies[body.slot * ROW + AY] * FALL;
    let first = bends;
    for (let index = bends; index < walls.length; index++) {
      const contact = walls[index];
      meet(contact, liftX, liftY, body.dx - contact.b.dx, body.dy - contact.b.dy);
      if (contact.when < walls[first].when) first = index;
    }
    const contact = walls[first];
    if (!contact || contact.when === Infinity || bends === MOST_BENDS) break;
    walls[first] = walls[bends];
    walls[bends] = contact;
    const { normalX, normalY, gap, b } = contact;
    const lift = Math.max(0, float - gap);
    const short = Math.max(
      0,
      float - gap - lift - (body.dx - b.dx) * normalX - (body.dy - b.dy) * normalY,
    );
    liftX += normalX * lift;
    liftY += normalY * lift;
    body.dx += normalX * short;
    body.dy += normalY * short;
  }
  for (let index = 0; walls.length > 1 && index < bends; index++) {
    for (const other of walls[index].live ? walls : [])
      if (other.live && hides(walls[index], other)) other.live = false;
  }
  return bends > 0;
}

/** Afterwards each awake body's `dx` and `dy` are its way as the walls bend it. */
export function meetAll({ bodies, slots }: PhysicsTick, contacts: readonly Contact[]): void {
  const held = new Uint8Array(slots);
  let walls: Contact[] = [];
  for (let index = 0; index < contacts.length; index++) {
    const contact = contacts[index];
    if (contact.turning) contact.live = true;
    else if (contact.wall) walls.push(contact);
    if (walls.length === 0 || contacts[index + 1]?.a === contact.a) continue;
    if (meetWalls(contact.a, walls, bodies)) held[contact.a.slot] = 1;
    walls = [];
  }
  // Gravity is left out between two bodies, since it has mostly been taken from one of them already.
  approach.fallX = approach.fallY = 0;
  for (const contact of contacts) {
    if (contact.wall || contact.turning) continue;
    const { a, b } = contact;
    const [atA, atB] = [a.slot * ROW, b.slot * ROW];
    const [ofA, ofB] = [held[a.slot] ? 0 : FALL, held[b.slot] ? 0 : FALL];
    const dx = a.dx - bodies[atA + AX] * ofA - b.dx + bodies[atB + AX] * ofB;
    const dy = a.dy - bodies[atA + AY] * ofA - b.dy + bodies[atB + AY] * ofB;
    meet(contact, 0, 0, dx, dy);
  }
}
