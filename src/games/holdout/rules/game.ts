import {
  Camera,
  defineGame,
  type System,
  stepPhysics,
  type TileMap,
  Transform,
  tween,
  type World,
} from "byvalue";
import { actions, type HoldoutActions } from "./actions.ts";
import { items } from "./arsenal.ts";
import { burnFuses } from "./blasts.ts";
import { bite, chase } from "./chasers.ts";
import { Content } from "./content.ts";
import { spillCrates } from "./crates.ts";
import { applyHits, buryDead, fadeHurt, flashFoes } from "./damage.ts";
import { collectSupplies, obeyOrders, promptWeapon, useHands } from "./hands.ts";
import { buildLevel } from "./level.ts";
import { aimPlayer, movePlayer, posePlayer } from "./player.ts";
import { REWIND_SECONDS, refillMeter, spendMeter, wantsRewind } from "./rewind.ts";
import { shoot, showShots } from "./shooting.ts";
import {
  Chaser,
  Crate,
  Foe,
  Halo,
  Health,
  Level,
  Meter,
  Player,
  Portal,
  Run,
  Target,
  Underfoot,
} from "./state.ts";
import { runTargets } from "./targets.ts";
import { BREATHER_TICKS, dropAmmo, runWaves } from "./waves.ts";

/** One tick of play, with a scene's own systems between the fighting and the clearing up. */
function play(...own: System<HoldoutActions>[]): System<HoldoutActions>[] {
  return [
    refillMeter,
    fadeHurt,
    items.stepWeapons,
    useHands,
    obeyOrders,
    burnFuses,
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

/** The first arena with nobody in it, under a camera that drifts. */
function enterTitle(world: World): void {
  buildLevel(world, mapOrFail(world.resource(Content).arenas[0]));
  for (const id of world.query(Player)) world.despawn(id);
  for (const id of world.query(Camera)) {
    world.set(id, Camera, { zoom: 1.2 });
    world.set(id, Transform, { x: 430, y: 300 });
    tween(world, id, Transform, {
      to: { x: 850, y: 500 },
      ticks: 2400,
      ease: "inOut",
      after: "reverse",
    });
  }
}

export const holdout = defineGame({
  id: "holdout",
  version: 1,
  actions,
  state: [Underfoot, Content, Crate, Player, Health, Foe, Chaser, Target, Portal, Halo, Level, Run],
  spared: [Meter],
  rewind: { seconds: REWIND_SECONDS, when: wantsRewind, onTick: spendMeter },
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
    title: { enter: enterTitle, resources: [Level], skipInRewind: true },
    over: { update: [stepPhysics], skipInRewind: true },
  },
});
