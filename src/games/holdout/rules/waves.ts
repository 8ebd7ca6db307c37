import { distance, Sprite, Timer, TimerDue, Transform, type Vec, type World } from "byvalue";
import { spawnChaser } from "./chasers.ts";
import { Killed, WaveBegan } from "./events.ts";
import { ORDER } from "./layers.ts";
import { spawnItem } from "./loot.ts";
import { Chaser, Level, Player, Portal, Run } from "./state.ts";

export const BREATHER_TICKS = 180;
const WARNING_TICKS = 50;
/** No portal opens nearer to the player than this, if any gate is farther. */
const SAFE_DISTANCE = 260;

function openPortal(world: World, player: Vec): void {
  const { gates } = world.resource(Level);
  const safe = gates.filter((gate) => distance(gate, player) > SAFE_DISTANCE);
  const gate = world.random.pick(safe.length > 0 ? safe : gates);
  const owner = world.spawn(
    Portal(),
    Transform(gate),
    Sprite({ name: "portal", order: ORDER.mark }),
  );
  world.spawn(Timer({ owner, name: "arrive", ticks: WARNING_TICKS }));
}

export function runWaves(world: World): void {
  const { wave, toSpawn, waitTicks } = world.resource(Run);
  for (const { owner, name } of world.events(TimerDue)) {
    const at = world.get(owner, Transform);
    if (name !== "arrive" || !at) continue;
    spawnChaser(world, at, wave);
    world.despawn(owner);
  }
  const id = world.query(Player).first();
  const player = id && world.get(id, Transform);
  if (!player) return;
  if (toSpawn === 0 && world.query(Chaser).count() + world.query(Portal).count() > 0) {
    world.setResource(Run, { waitTicks: BREATHER_TICKS });
  } else if (waitTicks > 0) world.setResource(Run, { waitTicks: waitTicks - 1 });
  else if (toSpawn > 0) {
    openPortal(world, player);
    world.setResource(Run, { toSpawn: toSpawn - 1, waitTicks: Math.max(12, 45 - wave * 3) });
  } else {
    world.setResource(Run, { wave: wave + 1, toSpawn: 5 + wave * 3 });
    world.emit(WaveBegan({ wave: wave + 1 }));
  }
}

export function dropAmmo(world: World): void {
  for (const killed of world.events(Killed)) {
    if (!world.has(killed.victim, Chaser) || !world.random.chance(0.4)) continue;
    if (world.random.chance(0.7)) spawnItem(world, "bullets", killed, 18);
    else spawnItem(world, "shells", killed, 4);
  }
}
