import {
  distance,
  Projectile,
  Sprite,
  TICKS_PER_SECOND,
  Transform,
  type Vec,
  type World,
} from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { findPlayer, placeOf, scalesOf, tally } from "./common.ts";
import { Content } from "./content.ts";
import { Landed, WaveBegan, WaveCleared } from "./events.ts";
import { ORDER } from "./layers.ts";
import { moveToArena } from "./level.ts";
import { openPortal, pickGate, spawnEnemy, spotFor } from "./spawning.ts";
import { Enemy, Exit, Fuse, Lesson, Level, Portal, Run } from "./state.ts";
import { callSupplyDrop } from "./supplies.ts";
import { ENEMIES, ENEMY_KINDS, type EnemyKind } from "./tables/enemies.ts";
import { LAST_WAVE, waveNumbered } from "./tables/waves.ts";

const seconds = (count: number): number => count * TICKS_PER_SECOND;

export const OPENING_TICKS = seconds(10);
const BREATHER_TICKS = seconds(11);
const LEAVING_TICKS = seconds(25);
/** With the arena empty, the next pack waits no longer than this. */
const LULL_TICKS = seconds(2.5);
/** With this many about, the next pack waits. */
const MOST_ALIVE = 26;
const EXIT_RADIUS = 36;

export function enemiesLeft(world: World): number {
  return (
    world.resource(Run).queue.length + world.query(Enemy).count() + world.query(Portal).count()
  );
}

function shuffled<T>(world: World, list: readonly T[]): T[] {
  return list
    .map((each) => ({ each, rank: world.random.between(0, 1) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ each }) => each);
}

function beginWave(world: World, number: number, player: Vec): void {
  const wave = waveNumbered(number);
  const queue: EnemyKind[] = [];
  for (const kind of ENEMY_KINDS.flatMap((each) =>
    Array<EnemyKind>(wave.enemies[each] ?? 0).fill(each),
  )) {
    if (ENEMIES[kind].boss) openPortal(world, kind, spotFor(world, kind, player, player));
    else if (kind !== "mimic") queue.push(kind);
    else {
      // It comes down as a supply crate would.
      const at = spotFor(world, kind, player);
      if (at) world.emit(Landed(placeOf(world, spawnEnemy(world, kind, at))));
    }
  }
  const packTicks = Math.round((seconds(wave.seconds) * wave.pack) / Math.max(1, queue.length));
  world.setResource(Run, {
    phase: "fight",
    wave: number,
    queue: shuffled(world, queue),
    packTicks,
    waitTicks: 0,
  });
  world.emit(WaveBegan({ wave: number }));
}

function sendPack(world: World, player: Vec): void {
  const { wave, queue, packTicks } = world.resource(Run);
  const { pack } = waveNumbered(wave);
  const gate = pickGate(world, player);
  for (const [place, kind] of queue.slice(0, pack).entries())
    openPortal(world, kind, gate, place * 14);
  world.setResource(Run, { queue: queue.slice(pack), waitTicks: packTicks });
}

function beginBreather(world: World): void {
  callSupplyDrop(world, world.resource(Run).wave + 1);
  world.setResource(Run, { phase: "breather", waitTicks: BREATHER_TICKS });
}

function nextArena(world: World): number {
  return waveNumbered(world.resource(Run).wave + 1).arena % world.resource(Content).arenas.length;
}

function endWave(world: World, { scenes }: HoldoutTick, player: Vec): void {
  const { wave, won } = world.resource(Run);
  world.emit(WaveCleared({ wave }));
  tally(world, "score", Math.round(wave * 50 * scalesOf(world).score));
  if (wave === LAST_WAVE && !won) {
    world.setResource(Run, { won: true });
    for (const id of [...world.query(Fuse), ...world.query(Projectile)]) world.despawn(id);
    scenes.push("won");
  }
  if (nextArena(world) === world.resource(Level).arena) {
    beginBreather(world);
    return;
  }
  const at = spotFor(world, "warden", player, player) ?? player;
  world.spawn(Exit(), Transform({ x: at.x, y: at.y }), Sprite({ name: "exit", order: ORDER.mark }));
  world.setResource(Run, { phase: "leaving", waitTicks: LEAVING_TICKS });
}

/** Leads the run from wave to wave. */
export function directRun(world: World, tick: HoldoutTick): void {
  const player = findPlayer(world);
  if (!player) return;
  tally(world, "ticks");
  const { phase, wave, queue, waitTicks } = world.resource(Run);
  const about = enemiesLeft(world) - queue.length;
  // A player who has learnt to shoot need not wait long for the first wave.
  const hurried =
    phase === "fight"
      ? about === 0
      : wave === 0 && ["dash", "done"].includes(world.resource(Lesson).step);
  world.setResource(Run, {
    waitTicks: Math.max(0, Math.min(waitTicks - 1, hurried ? LULL_TICKS : Infinity)),
  });
  if (phase === "fight") {
    if (queue.length === 0 && about === 0) endWave(world, tick, player);
    else if (queue.length > 0 && waitTicks === 0 && about < MOST_ALIVE) sendPack(world, player);
  } else if (phase === "breather") {
    if (waitTicks === 0) beginWave(world, wave + 1, player);
  } else if (
    waitTicks === 0 ||
    [...world.query(Exit)].some((id) => distance(placeOf(world, id), player) < EXIT_RADIUS)
  ) {
    moveToArena(world, nextArena(world), player.id);
    beginBreather(world);
  }
}
