import {
  clamp,
  component,
  distance,
  Fired,
  Sprite,
  TICKS_PER_SECOND,
  Transform,
  type World,
} from "byvalue";
import type { HoldoutTick } from "../actions.ts";
import { sweepShots } from "../combat/shots.ts";
import { Content } from "../content.ts";
import { ENEMIES, type EnemyKind } from "../enemies/kinds.ts";
import { openPortal, pickGate, spawnEnemy, spotFor } from "../enemies/spawning.ts";
import { ORDER } from "../layers.ts";
import { moveToArena } from "../level/building.ts";
import { Level } from "../level/level.ts";
import { placed, placeOf, ZERO } from "../motion.ts";
import { isAnyoneChoosing, offerPerks, PerkTaken } from "../perks/offers.ts";
import { livingPlayers, Player } from "../player/player.ts";
import { reviveAll } from "../player/revival.ts";
import { friendsIn } from "../player/seats.ts";
import { sealPast } from "../time/meter.ts";
import { callSupplyDrops, Landed } from "../weapons/supplies.ts";
import { beginFinale } from "./finale.ts";
import { enemiesLeft, hasBoss, Run, WaveBegan, WaveCleared } from "./run.ts";
import { tally } from "./score.ts";
import { randomFor, scalesOf } from "./setup.ts";
import { enemiesOf, LAST_WAVE, waveNumbered } from "./waves.ts";

export const OPENING_TICKS = 8 * TICKS_PER_SECOND;
const BREATHER_TICKS = 5 * TICKS_PER_SECOND;
const LEAVING_TICKS = 15 * TICKS_PER_SECOND;
/** The time between packs, and while the arena has too few in it. */
const PACK_TICKS = { usual: 5 * TICKS_PER_SECOND, hurried: 1.5 * TICKS_PER_SECOND };
const EXIT_RADIUS = 36;

/** The way on to the next arena. */
export const Exit = component("exit");

function beginWave(world: World, wave: number): void {
  const queue: EnemyKind[] = [];
  for (const kind of enemiesOf(wave, randomFor(world, wave), friendsIn(world))) {
    if (ENEMIES[kind].boss) openPortal(world, kind, spotFor(world, kind, livingPlayers(world)[0]));
    else if (kind !== "mimic") queue.push(kind);
    else {
      // It comes down as a supply crate would.
      const at = spotFor(world, kind);
      if (at) world.emit(Landed(placeOf(world, spawnEnemy(world, kind, at))));
    }
  }
  world.setResource(Run, { phase: "fight", wave, queue, waitTicks: 0, lateTicks: 0 });
  world.emit(WaveBegan({ wave }));
}

/** Into an empty arena two packs come at once, from two sides. */
function sendPacks(world: World, about: number): void {
  const { pack } = waveNumbered(world.resource(Run).wave, friendsIn(world));
  for (let sent = 0; sent < (about === 0 ? 2 : 1); sent++) {
    const { queue } = world.resource(Run);
    const gate = pickGate(world);
    for (const [place, kind] of queue.slice(0, pack).entries())
      openPortal(world, kind, gate, place * 9);
    world.setResource(Run, { queue: queue.slice(pack), waitTicks: PACK_TICKS.usual });
  }
}

function beginBreather(world: World): void {
  callSupplyDrops(world, world.resource(Run).wave + 1);
  world.setResource(Run, { phase: "breather", waitTicks: BREATHER_TICKS });
}

function nextArena(world: World): number {
  return waveNumbered(world.resource(Run).wave + 1).arena % world.resource(Content).arenas.length;
}

function endWave(world: World, { timeline }: HoldoutTick): void {
  const { wave } = world.resource(Run);
  world.emit(WaveCleared({ wave }));
  tally(world, "score", Math.round(wave * 100 * scalesOf(world).score));
  sweepShots(world, ZERO, Infinity);
  reviveAll(world);
  offerPerks(world);
  sealPast(timeline);
  if (nextArena(world) === world.resource(Level).arena) {
    beginBreather(world);
    return;
  }
  const [player] = livingPlayers(world);
  const { x, y } = spotFor(world, "warden", player) ?? player;
  world.spawn(Exit(), Transform({ x, y }), Sprite({ name: "exit", order: ORDER.mark }));
  world.setResource(Run, { phase: "leaving", waitTicks: LEAVING_TICKS });
}

function directFight(world: World, tick: HoldoutTick): void {
  const { wave, queue, waitTicks, won } = world.resource(Run);
  const { crowd } = waveNumbered(wave, friendsIn(world));
  const about = enemiesLeft(world) - queue.length;
  if (wave === LAST_WAVE && !won && !hasBoss(world)) {
    beginFinale(world);
    sealPast(tick.timeline);
  } else if (queue.length === 0) {
    if (about === 0) endWave(world, tick);
  } else if (
    about < crowd
      ? waitTicks <= PACK_TICKS.usual - PACK_TICKS.hurried
      : waitTicks === 0 && about < 2 * crowd
  )
    sendPacks(world, about);
}

function isAtExit(world: World): boolean {
  const players = livingPlayers(world);
  return placed(world, world.query(Exit)).some((exit) =>
    players.some((player) => distance(exit, player) < EXIT_RADIUS),
  );
}

/** Leads the run from wave to wave. */
export function directRun(world: World, tick: HoldoutTick): void {
  if (world.events(PerkTaken).length > 0) sealPast(tick.timeline);
  if (world.query(Player).count() === 0 || isAnyoneChoosing(world)) return;
  tally(world, "ticks");
  const { phase, wave, ...run } = world.resource(Run);
  // Players who have begun to shoot need not wait long for the first wave.
  const eager = wave === 0 && world.events(Fired).length > 0;
  const waitTicks = clamp(run.waitTicks - 1, 0, eager ? PACK_TICKS.hurried : Infinity);
  world.setResource(Run, { waitTicks });
  if (phase === "fight") directFight(world, tick);
  else if (phase === "leaving" && (waitTicks === 0 || isAtExit(world))) {
    reviveAll(world);
    moveToArena(world, nextArena(world));
    sealPast(tick.timeline);
    beginBreather(world);
  } else if (phase === "breather" && waitTicks === 0) beginWave(world, wave + 1);
  else if (phase === "finale" && waitTicks === 0) {
    world.setResource(Run, { won: true });
    endWave(world, tick);
    tick.scenes.push("won");
  }
}
