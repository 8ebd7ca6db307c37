import { defineGame, type System, stepPhysics, type TileMap, type World } from "byvalue";
import { actions, type HoldoutActions, type HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { bite, chase } from "./chasers.ts";
import { Content } from "./content.ts";
import { spillCrates } from "./crates.ts";
import { applyHits, buryDead, fadeHurt, flashFoes } from "./damage.ts";
import { collectSupplies, handleWeapons, promptWeapon } from "./hands.ts";
import { buildLevel } from "./level.ts";
import { aimPlayer, movePlayer, posePlayer } from "./player.ts";
import { shoot, showShots } from "./shooting.ts";
import {
  Best,
  Chaser,
  Crate,
  Foe,
  Halo,
  Health,
  Level,
  Player,
  Portal,
  Run,
  Target,
} from "./state.ts";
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
    spillCrates,
    buryDead,
    collectSupplies,
    promptWeapon,
    posePlayer,
    flashFoes,
  ];
}

function mapOrFail(map: TileMap | null | undefined): TileMap {
  if (!map)
    throw new Error(
      "Holdout has no maps. Start it with { resources: [Content(await loadContent(readBytes))] }",
    );
  return map;
}

function enterRange(world: World): void {
  buildLevel(world, mapOrFail(world.resource(Content).range));
}

function enterArena(world: World): void {
  buildLevel(world, mapOrFail(world.resource(Content).arenas[0]));
  world.setResource(Run, { waitTicks: BREATHER_TICKS });
}

function awaitRestart(_world: World, { pressed, scenes }: HoldoutTick): void {
  if (pressed.restart) scenes.start("arena");
}

export const holdout = defineGame({
  id: "holdout",
  version: 1,
  actions,
  state: [Content, Crate, Player, Health, Foe, Chaser, Target, Portal, Halo, Level, Run],
  spared: [Best],
  scenes: {
    arena: {
      enter: enterArena,
      update: play(runWaves, runTargets, dropAmmo),
      resources: [Level, Run],
    },
    range: {
      enter: enterRange,
      update: play(runTargets),
      resources: [Level, Run],
    },
    over: { update: [awaitRestart] },
  },
});
