import { Ambient, defineGame, type World } from "byvalue";
import { actions, type HoldoutSystem, type HoldoutTick } from "./actions.ts";
import { Fuse, setOffBlasts } from "./combat/blasts.ts";
import { applyHits } from "./combat/damage.ts";
import { buryDeadAndSetOffPerks } from "./combat/deaths.ts";
import { Health, wearOffSafety } from "./combat/health.ts";
import { Content } from "./content.ts";
import { describeRun } from "./describe.ts";
import { runEnemies } from "./enemies/brains.ts";
import { Disguised, Enemy, Portal } from "./enemies/enemy.ts";
import { comeThroughPortals, unmaskMimics } from "./enemies/spawning.ts";
import { enterLevel } from "./level/building.ts";
import { lightHazards } from "./level/hazard-lights.ts";
import { Hazard, runHazards } from "./level/hazards.ts";
import { isRange, Level } from "./level/level.ts";
import { Barrel, Crate } from "./level/props.ts";
import { Air } from "./level/scenery.ts";
import { runTargets, Target } from "./level/targets.ts";
import { MIGRATIONS } from "./migrations.ts";
import { Perks, wearOffFrenzy } from "./perks/holding.ts";
import { choosePerk } from "./perks/offers.ts";
import { seatPlayers } from "./player/arrivals.ts";
import { Fallen } from "./player/cube.ts";
import { collectSupplies, obeyOrders, promptWeapons, Underfoot, useHands } from "./player/hands.ts";
import { KITS } from "./player/kits.ts";
import { Lesson, teach } from "./player/lessons.ts";
import { aimPlayer, bufferPresses, movePlayer, posePlayer } from "./player/moving.ts";
import { giveKit } from "./player/outfitting.ts";
import { Buffered, forEachPlayer, Player } from "./player/player.ts";
import { holdForRest, noteRest, Resting, unlessResting } from "./player/resting.ts";
import { mendWrecks } from "./player/revival.ts";
import { Away, nameOfSeat, SEATS } from "./player/seats.ts";
import { reloadOnRequest, shoot } from "./player/shooting.ts";
import { enterDemo, runDemo } from "./run/demo.ts";
import { directRun, Exit, OPENING_TICKS } from "./run/director.ts";
import { playFinale } from "./run/finale.ts";
import { Run } from "./run/run.ts";
import { Chain, Tally, wearOffChain } from "./run/score.ts";
import { Setup } from "./run/setup.ts";
import { hurryStragglers } from "./run/stragglers.ts";
import { Echo, releaseEchoes, runEchoes, traceUndone, Undone } from "./time/echoes.ts";
import {
  bankTime,
  FULL_METER,
  Meter,
  REWIND_SECONDS,
  refillMeter,
  sealPast,
  spendMeter,
  wantsRewind,
} from "./time/meter.ts";
import { atEnemyPace, moveBodies, Pace, thaw, unlessFrozen } from "./time/pace.ts";
import { holdTimeless, noteTimeless } from "./time/timeless.ts";
import { Timeless, Unmoved } from "./time/unmoved.ts";
import { items } from "./weapons/arsenal.ts";
import { runSentries, Sentry, springTraps, Trap } from "./weapons/leavings.ts";
import { Halo, Handled, Rare } from "./weapons/loot.ts";
import { Perishable, perishLoot } from "./weapons/perishing.ts";
import { landSupplies, relieveTheDry, SupplyDrop } from "./weapons/supplies.ts";

/** One tick of play. Presses are heard and timers run out during a freeze; only motion waits. */
const FIGHT: HoldoutSystem[] = [
  forEachPlayer(noteRest),
  holdForRest,
  thaw,
  unlessResting(refillMeter),
  releaseEchoes,
  ...[bufferPresses, choosePerk, useHands, obeyOrders, reloadOnRequest].map(forEachPlayer),
  ...[
    wearOffSafety,
    wearOffFrenzy,
    items.stepWeapons,
    forEachPlayer(movePlayer),
    atEnemyPace(runEnemies),
    atEnemyPace(runHazards),
    moveBodies,
    mendWrecks,
  ].map(unlessFrozen),
  forEachPlayer(aimPlayer),
  ...[forEachPlayer(shoot), runEchoes, runSentries, springTraps].map(unlessFrozen),
  applyHits,
  setOffBlasts,
  unlessResting(hurryStragglers),
  playFinale,
  unmaskMimics,
  runTargets,
  buryDeadAndSetOffPerks,
  noteTimeless,
  unlessFrozen(wearOffChain),
  bankTime,
  comeThroughPortals,
  landSupplies,
  collectSupplies,
];
const SHOW: HoldoutSystem[] = [promptWeapons, forEachPlayer(posePlayer), lightHazards];
const resources = [Level, Run, Tally, Chain, Lesson, Pace, Ambient];

const namesOf = ({ players }: HoldoutTick): string[] => players.map(({ seat }) => nameOfSeat(seat));

function enterArena(world: World, tick: HoldoutTick): void {
  const { kit, taught } = world.resource(Setup);
  for (const id of enterLevel(world, world.resource(Content).arenas[0], namesOf(tick)))
    giveKit(world, id, KITS[kit]);
  world.setResource(Run, { waitTicks: OPENING_TICKS });
  if (taught) world.setResource(Lesson, { step: "done" });
}

function enterRange(world: World, tick: HoldoutTick): void {
  enterLevel(world, world.resource(Content).range, namesOf(tick));
}

function awaitEndless(_: World, { input, scenes }: HoldoutTick): void {
  if (input.goOn && !input.again) scenes.pop();
}

function awaitAgain(world: World, { input, scenes, timeline }: HoldoutTick): void {
  if (!input.again) return;
  const seed = Math.floor(world.random.between(0, 1e6));
  timeline.setResource(Meter, { ticks: FULL_METER, owed: 0, undone: 0, fallen: false });
  sealPast(timeline);
  scenes.start(isRange(world) ? "range" : "arena", {
    resources: [Setup({ ...world.resource(Setup), seed, taught: true })],
  });
}

function rewindOneTick(tick: HoldoutTick, world: World): void {
  spendMeter(tick);
  traceUndone(tick, world);
  holdTimeless(tick, world);
}

export const holdout = defineGame({
  id: "holdout",
  version: 2,
  migrations: MIGRATIONS,
  actions,
  players: SEATS.length,
  state: [
    ...[Content, Setup, ...resources],
    ...[Player, Fallen, Away, Resting, Buffered, Underfoot, Perks, Echo, Health, Fuse],
    ...[Enemy, Disguised, Portal, Timeless],
    ...[Halo, Handled, Rare, Perishable, SupplyDrop, Sentry, Trap],
    ...[Crate, Barrel, Target, Hazard, Air, Exit],
  ],
  spared: [Meter, Undone, Unmoved],
  rewind: { seconds: REWIND_SECONDS, when: wantsRewind, onTick: rewindOneTick },
  describe: describeRun,
  scenes: {
    arena: {
      enter: enterArena,
      update: [
        seatPlayers,
        ...FIGHT,
        ...[directRun, relieveTheDry, perishLoot, teach].map(unlessResting),
        ...SHOW,
      ],
      resources,
    },
    range: { enter: enterRange, update: [seatPlayers, ...FIGHT, teach, ...SHOW], resources },
    title: { enter: enterDemo, update: [...FIGHT, runDemo, perishLoot, ...SHOW], resources },
    over: { update: [awaitAgain], skipInRewind: true },
    won: { update: [awaitEndless, awaitAgain], skipInRewind: true },
  },
});
