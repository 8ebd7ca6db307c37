// The last enemies of a wave cannot be outrun, nor waited for: they grow faster than any player, and then burn out.

import { clamp, TICKS_PER_SECOND, type World } from "byvalue";
import { hurt } from "../combat/damage.ts";
import { Health } from "../combat/health.ts";
import { Enemy } from "../enemies/enemy.ts";
import { hasBoss, Run } from "./run.ts";

const FURY = { fromTicks: 10 * TICKS_PER_SECOND, overTicks: 8 * TICKS_PER_SECOND, most: 0.9 };
const BURN_FROM_TICKS = 30 * TICKS_PER_SECOND;

/** The share that is added to the speed of enemies. */
export function furyOf(world: World): number {
  return FURY.most * clamp((world.resource(Run).lateTicks - FURY.fromTicks) / FURY.overTicks, 0, 1);
}

export function hurryStragglers(world: World): void {
  const { phase, queue, lateTicks } = world.resource(Run);
  if (phase !== "fight" || queue.length > 0 || hasBoss(world)) return;
  world.setResource(Run, { lateTicks: lateTicks + 1 });
  if (lateTicks < BURN_FROM_TICKS || lateTicks % 30 !== 0) return;
  for (const id of world.query(Enemy)) hurt(world, id, world.need(id, Health).most / 10, "burn");
}
