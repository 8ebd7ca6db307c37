import {
  Body,
  component,
  type Id,
  Sprite,
  Timer,
  TimerDue,
  Transform,
  tween,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { Health, Killed } from "../combat/health.ts";
import { LAYER, ORDER, STANDING } from "../layers.ts";

const DOWN_TICKS = 90;
const PACE = 70;

/** Stands up again where it began, a while after it is shot down. */
export const Target = component("target", { x: 0, y: 0, stride: 0 });

/** A target with a stride paces that many pixels up and down from its place. */
export function spawnTarget(world: World, { x, y }: Vec, stride: number): Id {
  const id = world.spawn(
    Target({ x, y, stride }),
    Transform({ x, y, scale: 0.2 }),
    Velocity({ y: stride > 0 ? PACE : 0 }),
    Body({ kind: "static", shape: { kind: "circle", radius: 16 }, layer: LAYER.foe }),
    Sprite({ name: "target", order: ORDER.actor }),
    STANDING,
    Health({ points: 45, most: 45 }),
  );
  tween(world, id, Transform, { to: { scale: 1 }, ticks: 12, ease: "out" });
  return id;
}

export function runTargets(world: World): void {
  world.query(Target, Transform, Velocity).each((target, at, velocity) => {
    const away = at.y - target.y;
    if (Math.abs(away) > target.stride) velocity.y = away > 0 ? -PACE : PACE;
  });
  for (const { victim } of world.events(Killed)) {
    const target = world.get(victim, Target);
    if (target)
      world.spawn(Timer({ owner: world.spawn(Target(target)), name: "stand", ticks: DOWN_TICKS }));
  }
  for (const { owner, name } of world.events(TimerDue)) {
    const target = world.get(owner, Target);
    if (name !== "stand" || !target) continue;
    spawnTarget(world, target, target.stride);
    world.despawn(owner);
  }
}
