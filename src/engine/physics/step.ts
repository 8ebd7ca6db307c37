import { magnitude, type Vec } from "../math/vec.ts";
import { Parent } from "../scene/hierarchy.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { Transform } from "../scene/transform.ts";
import type { World } from "../world/world.ts";
import { Body, Gravity, Velocity } from "./body.ts";
import { type Collider, mayTouch } from "./collider.ts";
import { recordContacts } from "./contacts.ts";
import { type Motion, solve } from "./matter-solver.ts";
import { flyProjectiles, Projectile } from "./projectiles.ts";
import { castIn } from "./raycast.ts";
import { type Space, spaceOf } from "./space.ts";

/** How far short of a wall a body's centre is stopped, in pixels. */
const WALL_GAP = 0.01;

interface Mover extends Motion {
  readonly collider: Collider;
}

function driftBodiless(world: World): void {
  world
    .query(Transform, Velocity)
    .without(Body, Projectile)
    .columns((count, at, velocity) => {
      for (let row = 0; row < count; row++) {
        at.x[row] += velocity.x[row] / TICKS_PER_SECOND;
        at.y[row] += velocity.y[row] / TICKS_PER_SECOND;
        at.rotation[row] += velocity.spin[row] / TICKS_PER_SECOND;
      }
    });
}

/** Where each body with a velocity would be after this tick, if it met nothing. */
function integrate(world: World, space: Space): Map<Collider, Mover> {
  const gravity = world.resource(Gravity);
  const movers = new Map<Collider, Mover>();
  for (const id of world.query(Transform, Velocity, Body).without(Parent)) {
    const collider = space.colliders.get(id);
    const velocity = world.get(id, Velocity);
    if (!collider || !velocity) continue;
    const { kind, drag, gravityScale } = collider.body;
    const kept = kind === "dynamic" ? 1 - drag : 1;
    const pull = kind === "dynamic" ? gravityScale / TICKS_PER_SECOND : 0;
    const dx = (velocity.x * kept + gravity.x * pull) / TICKS_PER_SECOND;
    const dy = (velocity.y * kept + gravity.y * pull) / TICKS_PER_SECOND;
    const spin = (velocity.spin * kept) / TICKS_PER_SECOND;
    const rotation = (world.read(id, Transform, "rotation") ?? 0) + spin;
    const { x, y } = collider;
    movers.set(collider, { collider, x: x + dx, y: y + dy, rotation, dx, dy, spin });
  }
  return movers;
}

/** Keeps a dynamic body's centre out of static ones, however fast it goes or hard it is pushed. */
function stopAtWalls(space: Space, mover: Mover): void {
  const { collider } = mover;
  const length = magnitude(mover.x - collider.x, mover.y - collider.y);
  if (collider.body.kind !== "dynamic" || length === 0) return;
  const hit = castIn(
    space,
    collider,
    mover,
    ({ body }) => body.kind === "static" && mayTouch(body, collider.body),
  );
  // A body that starts inside a wall is left to the solver, which pushes it out.
  if (!hit || hit.share === 0) return;
  const share = Math.max(0, hit.share - WALL_GAP / length);
  mover.x = collider.x + (mover.x - collider.x) * share;
  mover.y = collider.y + (mover.y - collider.y) * share;
}

function advance(space: Space, movers: Iterable<Mover>): void {
  for (const mover of movers) {
    stopAtWalls(space, mover);
    space.move(mover.collider.id, mover.x, mover.y, mover.rotation, mover.collider.scale);
  }
}

/** The pairs whose boxes touch and of which one at least is dynamic, sorted by their IDs. */
function candidatePairs(space: Space, movers: Iterable<Collider>): [Collider, Collider][] {
  const pairs: [Collider, Collider][] = [];
  for (const self of movers) {
    if (self.body.kind !== "dynamic") continue;
    for (const other of space.index.within(self.left, self.top, self.right, self.bottom)) {
      if (
        (other.body.kind === "dynamic" && other.id <= self.id) ||
        !mayTouch(self.body, other.body)
      )
        continue;
      pairs.push(self.id < other.id ? [self, other] : [other, self]);
    }
  }
  return pairs.sort((p, q) => p[0].id - q[0].id || p[1].id - q[1].id);
}

/** What gravity adds in four ticks, in pixels per tick. Without such a floor, a ball would hop for ever. */
function restingSpeed(world: World): number {
  const { x, y } = world.resource(Gravity);
  return (4 * magnitude(x, y)) / (TICKS_PER_SECOND * TICKS_PER_SECOND);
}

/** The system that moves everything with a Velocity for one tick: bodies, then projectiles. */
export function stepPhysics(world: World): void {
  world.core.expectNoColumnsLoop("stepPhysics");
  const space = spaceOf(world);
  const starts = new Map<Collider, Vec>(
    space.children().map((child) => [child, { x: child.x, y: child.y }]),
  );
  driftBodiless(world);
  space.sync();
  for (const id of space.unlaunched()) world.add(id, Velocity());
  const movers = integrate(world, space);
  for (const collider of movers.keys()) starts.set(collider, { x: collider.x, y: collider.y });
  advance(space, movers.values());
  const overlaps = solve(candidatePairs(space, movers.keys()), movers, restingSpeed(world));
  advance(space, movers.values());

  for (const { collider, x, y, rotation, dx, dy, spin } of movers.values()) {
    world.set(collider.id, Transform, { x, y, rotation });
    if (collider.body.kind === "dynamic") {
      world.set(collider.id, Velocity, {
        x: dx * TICKS_PER_SECOND,
        y: dy * TICKS_PER_SECOND,
        spin: spin * TICKS_PER_SECOND,
      });
    }
  }
  recordContacts(world, overlaps);

  space.sync();
  const moved = new Map<Collider, Vec>();
  for (const [collider, { x, y }] of starts) {
    if (collider.x !== x || collider.y !== y)
      moved.set(collider, { x: collider.x - x, y: collider.y - y });
  }
  flyProjectiles(world, space, moved);
}
