import {
  Camera,
  defineGame,
  type System,
  stepPhysics,
  Transform,
  tween,
  type World,
} from "byvalue";
import { actions, type HoldoutActions, type HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { setOffBlasts } from "./blasts.ts";
import { runEnemies } from "./brains.ts";
import { Content } from "./content.ts";
import { applyHits, wearOffSafety } from "./damage.ts";
import { buryDead } from "./deaths.ts";
import { describeRun } from "./describe.ts";
import { thaw, unlessFrozen } from "./freeze.ts";
import { collectSupplies, obeyOrders, promptWeapon, useHands } from "./hands.ts";
import { teach } from "./lessons.ts";
import { enterLevel } from "./level.ts";
import { perishLoot } from "./perishing.ts";
import { aimPlayer, bufferPresses, movePlayer, posePlayer } from "./player.ts";
import { REWIND_SECONDS, refillMeter, spendMeter, wantsRewind } from "./rewind.ts";
import { directRun, OPENING_TICKS } from "./run.ts";
import { reloadOnRequest, shoot } from "./shooting.ts";
import { comeThroughPortals, unmaskMimics } from "./spawning.ts";
import * as state from "./state.ts";
import { landSupplies } from "./supplies.ts";
import { runTargets } from "./targets.ts";

const { Meter, ...inWorld } = state;
const { Lesson, Level, Player, Run, Tally } = state;

/** One tick of play. Presses are heard and timers run out during a freeze; only motion waits. */
const PLAY: System<HoldoutActions>[] = [
  thaw,
  refillMeter,
  bufferPresses,
  useHands,
  obeyOrders,
  reloadOnRequest,
  ...[wearOffSafety, items.stepWeapons, movePlayer, runEnemies, stepPhysics].map(unlessFrozen),
  aimPlayer,
  unlessFrozen(shoot),
  applyHits,
  setOffBlasts,
  unmaskMimics,
  runTargets,
  buryDead,
  comeThroughPortals,
  landSupplies,
  collectSupplies,
];
const SHOW: System<HoldoutActions>[] = [teach, promptWeapon, posePlayer];
const resources = [Level, Run, Tally, Lesson];

function enterArena(world: World): void {
  enterLevel(world, world.resource(Content).arenas[0]);
  world.setResource(Run, { waitTicks: OPENING_TICKS });
}

function enterRange(world: World): void {
  enterLevel(world, world.resource(Content).range);
}

/** The first arena with nobody in it, under a camera that drifts. */
function enterTitle(world: World): void {
  enterLevel(world, world.resource(Content).arenas[0]);
  for (const id of world.query(Player)) world.despawn(id);
  world.query(Camera, Transform).each((camera, at, id) => {
    camera.zoom = 1.2;
    at.x = 430;
    at.y = 300;
    tween(world, id, Transform, {
      to: { x: 850, y: 500 },
      ticks: 2400,
      ease: "inOut",
      after: "reverse",
    });
  });
}

function awaitEndless(_: World, { input, scenes }: HoldoutTick): void {
  if (input.goOn) scenes.pop();
}

export const holdout = defineGame({
  id: "holdout",
  version: 1,
  actions,
  state: [Content, ...Object.values(inWorld)],
  spared: [Meter],
  rewind: { seconds: REWIND_SECONDS, when: wantsRewind, onTick: spendMeter },
  describe: describeRun,
  scenes: {
    arena: { enter: enterArena, update: [...PLAY, directRun, perishLoot, ...SHOW], resources },
    range: { enter: enterRange, update: [...PLAY, ...SHOW], resources },
    title: { enter: enterTitle, resources, skipInRewind: true },
    over: { skipInRewind: true },
    won: { update: [awaitEndless], skipInRewind: true },
  },
});
