import type { Vec } from "../math/vec.ts";
import { expectValue } from "../values/bad-value.ts";
import { type Component, component } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { Velocity } from "./body.ts";
import type { Collider } from "./collider.ts";
import { spaceOf } from "./space.ts";

/** The sum of the forces on a body, until the next step has used it. */
export const Pushed = component("byvalue.pushed", {
  x: field.number(0),
  y: field.number(0),
  torque: field.number(0),
});

/** The body, if it can be pushed, and the turning effect of `push` at a point of the world. */
function leverOf(
  world: World,
  operation: string,
  id: Id,
  push: Vec,
  at: Vec | undefined,
): { readonly collider: Collider; readonly torque: number } | undefined {
  world.core.living(operation, id);
  for (const given of at ? [push, at] : [push])
    expectValue(
      Number.isFinite(given?.x + given?.y),
      `${operation}: a vector`,
      given,
      "{ x, y } with finite numbers",
    );
  const collider = spaceOf(world).get(id);
  if (!collider) throw new Error(`${operation}: entity ${id} needs a Body and a Transform`);
  if (collider.body.kind !== "dynamic") return undefined;
  const { x, y, centreX, centreY } = collider;
  return {
    collider,
    torque: at ? (at.x - x - centreX) * push.y - (at.y - y - centreY) * push.x : 0,
  };
}

/** Adds to a component's numbers. One that the entity lacks starts from 0, when it can be given. */
function addTo<T extends Readonly<Record<string, number>>>(
  world: World,
  id: Id,
  type: Component<T>,
  amounts: T,
): void {
  const old = world.get(id, type);
  if (old) {
    const sums = Object.entries(amounts).map(([name, amount]) => [name, old[name] + amount]);
    world.set(id, type, Object.fromEntries(sums));
  } else if (!world.core.defer(id, () => addTo(world, id, type, amounts)))
    world.add(id, type(amounts));
}

/** Changes a dynamic body's speed at once, by the impulse over its mass. Off its centre, that spins it too. */
export function applyImpulse(world: World, id: Id, impulse: Vec, at?: Vec): void {
  const lever = leverOf(world, "applyImpulse", id, impulse, at);
  if (!lever) return;
  const { body, inverseInertia } = lever.collider;
  addTo(world, id, Velocity, {
    x: impulse.x / body.mass,
    y: impulse.y / body.mass,
    spin: lever.torque * inverseInertia,
  });
}

/** Pushes a dynamic body all through the next step. Its mass times the gravity just holds it up. */
export function applyForce(world: World, id: Id, force: Vec, at?: Vec): void {
  const lever = leverOf(world, "applyForce", id, force, at);
  if (lever) addTo(world, id, Pushed, { x: force.x, y: force.y, torque: lever.torque });
}
