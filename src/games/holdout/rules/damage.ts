import {
  animate,
  Body,
  childrenOf,
  direction,
  Hit,
  type Id,
  Shake,
  Sprite,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { showEffect } from "./effects.ts";
import { Hurt, Killed } from "./events.ts";
import { ORDER } from "./layers.ts";
import { Foe, Health, Player, Run } from "./state.ts";

const PLAYER_GRACE_TICKS = 40;
const FOE_FLASH_TICKS = 4;
/** The speed, in pixels per second, that one point of damage gives a mass of 1. */
const KNOCKBACK = 9;

export function shove(world: World, id: Id, heading: Vec, momentum: number): void {
  const velocity = world.get(id, Velocity);
  const body = world.get(id, Body);
  if (!velocity || body?.kind !== "dynamic") return;
  const speed = momentum / body.mass;
  world.set(id, Velocity, { x: velocity.x + heading.x * speed, y: velocity.y + heading.y * speed });
}

/** Returns whether it did any harm. */
export function hurt(world: World, victim: Id, damage: number): boolean {
  const health = world.get(victim, Health);
  const at = world.get(victim, Transform);
  const isPlayer = world.has(victim, Player);
  if (!health || !at || health.points === 0 || (isPlayer && health.hurtTicks > 0)) return false;
  const points = Math.max(0, health.points - damage);
  world.set(victim, Health, { points, hurtTicks: isPlayer ? PLAYER_GRACE_TICKS : FOE_FLASH_TICKS });
  world.emit((points === 0 ? Killed : Hurt)({ victim, x: at.x, y: at.y }));
  if (isPlayer) world.emit(Shake({ strength: 9 }));
  return true;
}

export function applyHits(world: World): void {
  for (const { target, damage, point, velocity } of world.events(Hit)) {
    shove(world, target, direction({ x: 0, y: 0 }, velocity), damage * KNOCKBACK);
    hurt(world, target, damage);
    showEffect(world, "spark", 8, Transform(point));
  }
}

export function fadeHurt(world: World): void {
  world.query(Health).columns((count, health) => {
    for (let row = 0; row < count; row++)
      health.hurtTicks[row] = Math.max(0, health.hurtTicks[row] - 1);
  });
}

export function flashFoes(world: World): void {
  for (const id of world.query(Foe, Health)) {
    animate(
      world,
      id,
      `${world.read(id, Foe, "look")}${world.read(id, Health, "hurtTicks") ? "-hurt" : ""}`,
    );
  }
}

/** Leaves a wreck under the same ID, with all that it carried on the floor round it. */
function killPlayer(world: World, id: Id): void {
  for (const item of items.contents(world, id)) items.drop(world, id, item.id);
  for (const child of childrenOf(world, id)) world.despawn(child);
  world.morph(id, Sprite({ name: "player-wreck", order: ORDER.mark }), Health({ points: 0 }));
}

export function buryDead(world: World, { scenes }: HoldoutTick): void {
  for (const { victim, x, y } of world.events(Killed)) {
    showEffect(world, "burst", 14, Transform({ x, y }));
    if (world.has(victim, Player)) {
      killPlayer(world, victim);
      scenes.push("over");
      continue;
    }
    const score = world.resource(Run).score + (world.read(victim, Foe, "score") ?? 0);
    world.setResource(Run, { score });
    world.despawn(victim);
  }
}
