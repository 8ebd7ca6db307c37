import { magnitude, type Vec } from "../math/vec.ts";
import { event, resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { Body, Gravity } from "./body.ts";
import type { Overlap } from "./matter-solver.ts";

/** The pairs that touched in the last physics step. It is state: the next step's events depend on it. */
export const Touching = resource("byvalue.touching", {
  a: field.list(field.id()),
  b: field.list(field.id()),
  normalX: field.list(0),
  normalY: field.list(0),
});

/** Two bodies began to touch. `a` has the lower ID. */
export const ContactBegan = event("byvalue.contactBegan", { a: field.id(), b: field.id() });
/** Two bodies touch no longer. Either may have despawned. */
export const ContactEnded = event("byvalue.contactEnded", { a: field.id(), b: field.id() });

export interface Contact {
  readonly other: Id;
  /** Of length 1, pointing from the other body to this one. */
  readonly normal: Vec;
}

/** Stores this step's overlaps, which come sorted by their IDs, and emits what changed. */
export function recordContacts(world: World, overlaps: readonly Overlap[]): void {
  const old = world.resource(Touching);
  if (old.a.length === 0 && overlaps.length === 0) return;
  let next = 0;
  const endBefore = (a: number, b: number): void => {
    for (; old.a[next] < a || (old.a[next] === a && old.b[next] < b); next++) {
      world.emit(ContactEnded({ a: old.a[next], b: old.b[next] }));
    }
  };
  for (const { a, b } of overlaps) {
    endBefore(a.id, b.id);
    if (old.a[next] === a.id && old.b[next] === b.id) next++;
    else world.emit(ContactBegan({ a: a.id, b: b.id }));
  }
  endBefore(Infinity, Infinity);
  world.setResource(Touching, {
    a: overlaps.map(({ a }) => a.id),
    b: overlaps.map(({ b }) => b.id),
    normalX: overlaps.map(({ normal }) => normal.x + 0),
    normalY: overlaps.map(({ normal }) => normal.y + 0),
  });
}

const byEntity = new WeakMap<object, Map<Id, Contact[]>>();

/** The living bodies, sensors too, that this one touched in the last physics step, by ID. */
export function contactsOf(world: World, id: Id): readonly Contact[] {
  const touching = world.resource(Touching);
  let contacts = byEntity.get(touching);
  if (!contacts) {
    const found = new Map<Id, Contact[]>();
    const note = (self: Id, other: Id, x: number, y: number): void => {
      if (!found.has(self)) found.set(self, []);
      found.get(self)?.push(Object.freeze({ other, normal: Object.freeze({ x, y }) }));
    };
    const { a, b, normalX, normalY } = touching;
    for (let pair = 0; pair < a.length; pair++) {
      note(a[pair], b[pair], normalX[pair], normalY[pair]);
      note(b[pair], a[pair], 0 - normalX[pair], 0 - normalY[pair]);
    }
    contacts = found;
    byEntity.set(touching, contacts);
  }
  if (!world.alive(id)) return [];
  return contacts.get(id)?.filter(({ other }) => world.alive(other)) ?? [];
}

/** The cosine of the steepest slope, 50°, that still counts as ground. */
const STEEPEST_GROUND = 0.64;

/** Whether something solid holds this body up against gravity. Without gravity, nothing does. */
export function isGrounded(world: World, id: Id): boolean {
  const { x, y } = world.resource(Gravity);
  const least = magnitude(x, y) * STEEPEST_GROUND;
  return contactsOf(world, id).some(
    ({ other, normal }) =>
      world.read(other, Body, "kind") !== "sensor" && -(normal.x * x + normal.y * y) > least,
  );
}
