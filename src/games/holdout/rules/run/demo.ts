// The fight behind the title screen, which nobody can win or lose.

import type { World } from "byvalue";
import type { HoldoutTick } from "../actions.ts";
import { heal } from "../combat/health.ts";
import { Content } from "../content.ts";
import type { EnemyKind } from "../enemies/kinds.ts";
import { openPortal, pickGate } from "../enemies/spawning.ts";
import { enterLevel } from "../level/building.ts";
import { givePerk } from "../perks/holding.ts";
import { giveStock } from "../player/outfitting.ts";
import { DEMO, Player } from "../player/player.ts";
import { earnTime } from "../time/meter.ts";
import { items } from "../weapons/arsenal.ts";
import { enemiesLeft, Run } from "./run.ts";

const KINDS: readonly EnemyKind[] = [
  "biter",
  "biter",
  "biter",
  "mite",
  "mite",
  "mite",
  "spitter",
  "bomber",
  "bulwark",
];
const CROWD = 10;

export function enterDemo(world: World): void {
  const [cube] = enterLevel(world, world.resource(Content).arenas[0], [DEMO]);
  giveStock(world, cube, [{ kind: "machine-pistol", count: 1 }]);
  for (const perk of ["encore", "tether"] as const) givePerk(world, cube, perk);
  world.setResource(Run, { phase: "fight", wave: 2 });
}

export function runDemo(world: World, { timeline }: HoldoutTick): void {
  earnTime(timeline, timeline.ticks % 4 === 0 ? 1 : 0);
  world.setResource(Run, { lateTicks: 0 });
  for (const id of world.query(Player)) {
    heal(world, id, Infinity);
    if (items.count(world, id, "bullets") === 0)
      giveStock(world, id, [{ kind: "bullets", count: 90 }]);
  }
  if (world.tick % 15 === 1 && enemiesLeft(world) < CROWD)
    openPortal(world, world.random.pick(KINDS), pickGate(world));
}
