import { lerp, resource, stepPhysics, Velocity, type World } from "byvalue";
import { type HoldoutSystem, namedAfter } from "../actions.ts";
import { hostileShots } from "../combat/shots.ts";
import { Enemy } from "../enemies/enemy.ts";

/** Slowed enemies come back to full speed over this many ticks. */
export const EASING_TICKS = 40;
const SLOWEST = 0.25;

export const Pace = resource("pace", {
  /** While this runs down, nothing moves. */
  freezeTicks: 0,
  /** While this runs down, enemies and their shots are slow. */
  slowTicks: 0,
  /** The part of a tick that the enemies have yet to think through. */
  carry: 0,
});

export function isFrozen(world: World): boolean {
  return world.resource(Pace).freezeTicks > 0;
}

/** Stops all motion for some ticks from the next, to let a kill land. */
export function freeze(world: World, ticks: number): void {
  // One more, because `thaw` counts down before the next tick's systems look.
  world.setResource(Pace, { freezeTicks: Math.max(world.resource(Pace).freezeTicks, ticks + 1) });
}

export function slowEnemies(world: World, ticks: number): void {
  world.setResource(Pace, { slowTicks: Math.max(world.resource(Pace).slowTicks, ticks) });
}

/** How fast time runs for enemies and their shots, up to 1. */
export function paceOf(world: World): number {
  return lerp(1, SLOWEST, Math.min(1, world.resource(Pace).slowTicks / EASING_TICKS));
}

export function thaw(world: World): void {
  const { freezeTicks, slowTicks } = world.resource(Pace);
  if (freezeTicks > 0) world.setResource(Pace, { freezeTicks: freezeTicks - 1 });
  else if (slowTicks > 0) world.setResource(Pace, { slowTicks: slowTicks - 1 });
}

/** The system, but idle during a freeze. */
export function unlessFrozen(system: HoldoutSystem): HoldoutSystem {
  return namedAfter(system, (world, tick) => void (isFrozen(world) || system(world, tick)));
}

/** The system, but only in as many ticks as pass for the enemies. */
export function atEnemyPace(system: HoldoutSystem): HoldoutSystem {
  return namedAfter(system, (world, tick) => {
    const pace = paceOf(world);
    const due = world.resource(Pace).carry + pace;
    if (pace < 1) world.setResource(Pace, { carry: due % 1 });
    if (due >= 1) system(world, tick);
  });
}

/** One step of the physics, in which enemies and their shots cover only their pace's share of the way. */
export function moveBodies(world: World): void {
  const lost = 1 - paceOf(world);
  const slowed = lost === 0 ? [] : [...world.query(Enemy), ...hostileShots(world)];
  const withheld = slowed.map((id) => {
    const velocity = world.need(id, Velocity);
    const part = { id, x: velocity.x * lost, y: velocity.y * lost };
    velocity.x -= part.x;
    velocity.y -= part.y;
    return part;
  });
  stepPhysics(world);
  for (const { id, x, y } of withheld) {
    if (!world.alive(id)) continue;
    const velocity = world.need(id, Velocity);
    velocity.x += x;
    velocity.y += y;
  }
}
