import { defineGame, type System, stepPhysics, type World } from "byvalue";
import { actions, type HoldoutActions, type HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { bite, chase } from "./chasers.ts";
import { applyHits, buryDead, fadeHurt, flashFoes } from "./damage.ts";
import { collectSupplies, handleWeapons, promptWeapon } from "./hands.ts";
import { ARENA, buildLevel, RANGE } from "./level.ts";
import { aimPlayer, movePlayer, posePlayer } from "./player.ts";
import { shoot, showShots } from "./shooting.ts";
import { Best, Chaser, Foe, Halo, Health, Level, Player, Portal, Run, Target } from "./state.ts";
import { runTargets } from "./targets.ts";
import { BREATHER_TICKS, dropAmmo, runWaves } from "./waves.ts";

/** One tick of play, with a scene's own systems between the fighting and the clearing up. */
function play(...own: System<HoldoutActions>[]): System<HoldoutActions>[] {
  return [
    fadeHurt,
    items.stepWeapons,
    handleWeapons,
    movePlayer,
    chase,
    stepPhysics,
    aimPlayer,
    shoot,
    showShots,
    applyHits,
    bite,
    ...own,
    buryDead,
    collectSupplies,
    promptWeapon,
    posePlayer,
    flashFoes,
  ];
}

function enterArena(world: World): void {
  buildLevel(world, ARENA);
  world.setResource(Run, { waitTicks: BREATHER_TICKS });
}

function awaitRestart(_world: World, { pressed, scenes }: HoldoutTick): void {
  if (pressed.restart) scenes.start("arena");
}

export const holdout = defineGame({
  id: "holdout",
  version: 1,
  actions,
  state: [Player, Health, Foe, Chaser, Target, Portal, Halo, Level, Run],
  spared: [Best],
  scenes: {
    arena: { enter: enterArena, update: play(runWaves, dropAmmo), resources: [Level, Run] },
    range: {
      enter: (world) => buildLevel(world, RANGE),
      update: play(runTargets),
      resources: [Level, Run],
    },
    over: { update: [awaitRestart] },
  },
});
