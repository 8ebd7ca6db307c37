import {
  Body,
  distance,
  event,
  type Id,
  Inventory,
  Light,
  type Part,
  raycast,
  Sprite,
  Timer,
  TimerDue,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import type { HoldoutTick } from "../actions.ts";
import { Health } from "../combat/health.ts";
import { LAYER, ORDER, STANDING } from "../layers.ts";
import { Level } from "../level/level.ts";
import { canReach, openSpots } from "../level/paths.ts";
import { boxParts } from "../level/props.ts";
import { angleTo, nearest, placed, placeOf } from "../motion.ts";
import { livingPlayers } from "../player/player.ts";
import { friendsIn } from "../player/seats.ts";
import { Run } from "../run/run.ts";
import { scalesOf } from "../run/setup.ts";
import { growthIn, PER_FRIEND } from "../run/waves.ts";
import { hasComeBefore, Timeless } from "../time/unmoved.ts";
import { items } from "../weapons/arsenal.ts";
import { makeRare, spawnItem } from "../weapons/loot.ts";
import { anyWeapon } from "../weapons/supplies.ts";
import { Disguised, Enemy, Portal } from "./enemy.ts";
import { ENEMIES, type EnemyKind } from "./kinds.ts";

const WARNING_TICKS = 50;
/** Nothing comes through a portal this near a player. It opens elsewhere. */
export const CLEARANCE = 110;
/** Portals open at least this far from every player, where there is room. */
const FAIR_DISTANCE = 280;

export const Arrived = event("arrived", { x: 0, y: 0, kind: "" });
export const Unmasked = event("unmasked", { x: 0, y: 0 });

function enemyParts(world: World, kind: EnemyKind, { x, y }: Vec): Part[] {
  const { health, radius, mass, boss } = ENEMIES[kind];
  const growth = boss
    ? 1 + PER_FRIEND.bossHealth * friendsIn(world)
    : growthIn(world.resource(Run).wave, "health");
  const points = Math.round(health * scalesOf(world).health * growth);
  const prey = nearest({ x, y }, livingPlayers(world));
  return [
    Enemy({ kind, side: world.random.pick([-1, 1]), facing: prey ? angleTo({ x, y }, prey) : 0 }),
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius }, layer: LAYER.foe, mass }),
    Sprite({ name: kind, since: world.tick, order: ORDER.actor }),
    STANDING,
    // So that no corner is dark enough to hide it.
    Light({ color: 0xffe0d0, radius: radius * 3 + 20, strength: 0.7, shadows: false }),
    Health({ points, most: points }),
    Inventory(),
  ];
}

export function spawnEnemy(world: World, kind: EnemyKind, at: Vec): Id {
  if (kind !== "mimic") return world.spawn(...enemyParts(world, kind, at));
  const id = world.spawn(Disguised(), Inventory(), ...boxParts(at, "mimic-crate", 100));
  const weapon = spawnItem(world, anyWeapon(world), at);
  makeRare(world, weapon);
  items.take(world, id, weapon);
  return id;
}

/** A crate that was hurt stands up, under the same ID and with the weapon that was in it. */
export function unmaskMimics(world: World): void {
  for (const { id, x, y } of placed(world, world.query(Disguised))) {
    const { points, most } = world.need(id, Health);
    if (points === most) continue;
    world.morph(id, ...enemyParts(world, "mimic", { x, y }));
    world.emit(Unmasked({ x, y }));
  }
}

function awayFrom(players: readonly Vec[], spot: Vec): number {
  return Math.min(...players.map((player) => distance(spot, player)));
}

/** A free spot for an enemy of this kind, well away from the players; of those, one of the nearest to `near` if given. */
export function spotFor(world: World, kind: EnemyKind, near?: Vec): Vec | undefined {
  const { radius } = ENEMIES[kind];
  const players = livingPlayers(world);
  const all = (players.length > 0 ? openSpots(world, players[0], radius) : []).filter(
    (spot) => awayFrom(players, spot) > CLEARANCE + radius && !raycast(world, spot, spot),
  );
  const fair = all.filter((spot) => awayFrom(players, spot) > FAIR_DISTANCE * (near ? 0.7 : 1));
  const spots = fair.length > 0 ? fair : all;
  const best = near
    ? spots.sort((a, b) => distance(a, near) - distance(b, near)).slice(0, 30)
    : spots;
  return best.length > 0 ? world.random.pick(best) : undefined;
}

/** One of the nearer gates that are not too near, so that a pack is soon in sight. */
export function pickGate(world: World): Vec | undefined {
  const players = livingPlayers(world);
  const gates = world
    .resource(Level)
    .gates.filter(
      (gate) =>
        awayFrom(players, gate) > FAIR_DISTANCE &&
        players.some((each) => canReach(world, gate, each)),
    )
    .sort((a, b) => awayFrom(players, a) - awayFrom(players, b));
  return gates.length > 0 ? world.random.pick(gates.slice(0, 6)) : spotFor(world, "biter");
}

function nextKey(world: World): number {
  const keys = world.resource(Run).keys + 1;
  world.setResource(Run, { keys });
  return keys;
}

export function openPortal(
  world: World,
  kind: EnemyKind,
  at: Vec | undefined,
  delayTicks = 0,
  key = ENEMIES[kind].timeless ? nextKey(world) : 0,
): void {
  if (!at) return;
  const { boss } = ENEMIES[kind];
  const owner = world.spawn(
    Portal({ kind, key }),
    Transform({ x: at.x, y: at.y, scale: boss ? 2.2 : 1 }),
    Sprite({ name: "portal", order: ORDER.mark }),
  );
  world.spawn(Timer({ owner, ticks: WARNING_TICKS * (boss ? 2 : 1) + delayTicks }));
}

export function comeThroughPortals(world: World, { timeline }: HoldoutTick): void {
  for (const { owner } of world.events(TimerDue)) {
    const portal = world.get(owner, Portal);
    if (!portal) continue;
    const { kind, key } = portal;
    const at = placeOf(world, owner);
    world.despawn(owner);
    if (key > 0 && hasComeBefore(world, timeline, key)) continue;
    if (awayFrom(livingPlayers(world), at) < CLEARANCE + ENEMIES[kind].radius)
      openPortal(world, kind, spotFor(world, kind), 0, key);
    else {
      const id = spawnEnemy(world, kind, at);
      if (key > 0) world.add(id, Timeless({ key }));
      world.emit(Arrived({ ...at, kind }));
    }
  }
}
