import { magnitude, type Vec } from "../math/vec.ts";
import { event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { Body, Gravity } from "./body.ts";
import { Asleep, Touching, type TouchingValue } from "./state.ts";

const vec = { x: 0, y: 0 };

/** Two bodies began to touch. `a` has the lower ID. */
export const ContactBegan = event("byvalue.contactBegan", {
  a: field.id(),
  b: field.id(),
  point: vec,
  /** Of length 1, pointing from b to a. */
  normal: vec,
  /** How hard they met: the mass times the change of speed that each gave the other. A sensor's is 0. */
  impulse: 0,
});
/** Two bodies touch no longer. Either may have despawned. */
export const ContactEnded = event("byvalue.contactEnded", { a: field.id(), b: field.id() });

export interface Contact {
  readonly other: Id;
  /** Of length 1, pointing from the other body to this one. */
  readonly normal: Vec;
}

/** By entity: each of its pairs, as the list that holds it and its place there. */
type Pairs = Map<Id, (TouchingValue | number)[]>;

const known = new WeakMap<object, Pairs>();

function pairsIn(state: object, lists: () => readonly TouchingValue[]): Pairs {
  let pairs = known.get(state);
  if (pairs) return pairs;
  pairs = new Map();
  for (const list of lists()) {
    for (const ids of [list.a, list.b])
      for (let pair = 0; pair < ids.length; pair++)
        if (!pairs.get(ids[pair])?.push(list, pair)) pairs.set(ids[pair], [list, pair]);
  }
  known.set(state, pairs);
  return pairs;
}

/** The living bodies, sensors too, that this one touched in the last physics step, by ID. */
export function contactsOf(world: World, id: Id): readonly Contact[] {
  if (!world.alive(id)) return [];
  const [awake, asleep] = [world.resource(Touching), world.resource(Asleep)];
  const pairs = [
    ...(pairsIn(awake, () => [awake]).get(id) ?? []),
    ...(pairsIn(asleep, () => asleep.islands.map(({ touching }) => touching)).get(id) ?? []),
  ];
  const contacts: Contact[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const { a, b, normalX, normalY } = pairs[at] as TouchingValue;
    const pair = pairs[at + 1] as number;
    const [other, side] = a[pair] === id ? [b[pair], 1] : [a[pair], -1];
    const normal = Object.freeze({ x: side * normalX[pair] + 0, y: side * normalY[pair] + 0 });
    if (world.alive(other)) contacts.push(Object.freeze({ other, normal }));
  }
  return contacts.sort((p, q) => p.other - q.other);
}

/** The cosine of the steepest slope, 50°, that still counts as ground. */
export const STEEPEST_GROUND = 0.64;

/** Whether something solid holds this body up against gravity. Without gravity, nothing does. */
export function isGrounded(world: World, id: Id): boolean {
  const { x, y } = world.resource(Gravity);
  const least = magnitude(x, y) * STEEPEST_GROUND;
  return contactsOf(world, id).some(
    ({ other, normal }) =>
      world.read(other, Body, "kind") !== "sensor" && -(normal.x * x + normal.y * y) > least,
  );
}
