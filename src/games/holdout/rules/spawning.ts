import {
  Body,
  distance,
  type Id,
  Inventory,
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
import { items } from "./arsenal.ts";
import { findPlayer, placeOf, scalesOf } from "./common.ts";
import { Arrived, Hurt, Unmasked } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { spawnItem } from "./loot.ts";
import { canReach, openSpots } from "./paths.ts";
import { boxParts } from "./props.ts";
import { Disguised, Enemy, Health, Level, Portal } from "./state.ts";
import { anyWeapon } from "./supplies.ts";
import { ENEMIES, type EnemyKind } from "./tables/enemies.ts";

const WARNING_TICKS = 50;
/** Nothing comes through a portal this near the player. It opens elsewhere. */
export const CLEARANCE = 110;
/** Portals open at least this far from the player, where there is room. */
const FAIR_DISTANCE = 280;

function enemyParts(world: World, kind: EnemyKind, { x, y }: Vec): Part[] {
  const { health, radius, mass } = ENEMIES[kind];
  const points = Math.round(health * scalesOf(world).health);
  return [
    Enemy({ kind, side: world.random.pick([-1, 1]) }),
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius }, layer: LAYER.foe, mass }),
    Sprite({ name: kind, since: world.tick, order: ORDER.foe }),
    Health({ points, most: points }),
    Inventory(),
  ];
}

export function spawnEnemy(world: World, kind: EnemyKind, at: Vec): Id {
  if (kind !== "mimic") return world.spawn(...enemyParts(world, kind, at));
  const id = world.spawn(Disguised(), Inventory(), ...boxParts(at, "mimic-crate", 100));
  items.take(world, id, spawnItem(world, anyWeapon(world), at));
  return id;
}

/** The crate that was hurt stands up, under the same ID and with the weapon that was in it. */
export function unmaskMimics(world: World): void {
  for (const hurt of world.events(Hurt)) {
    if (!world.has(hurt.victim, Disguised)) continue;
    world.morph(hurt.victim, ...enemyParts(world, "mimic", hurt));
    world.emit(Unmasked({ x: hurt.x, y: hurt.y }));
  }
}

/** A free spot for an enemy of this kind, well away from the player; of those, one of the nearest to `near` if given. */
export function spotFor(world: World, kind: EnemyKind, player: Vec, near?: Vec): Vec | undefined {
  const { radius } = ENEMIES[kind];
  const all = openSpots(world, player, radius).filter(
    (spot) => distance(spot, player) > CLEARANCE + radius && !raycast(world, spot, spot),
  );
  const fair = all.filter((spot) => distance(spot, player) > FAIR_DISTANCE * (near ? 0.7 : 1));
  const spots = fair.length > 0 ? fair : all;
  const best = near
    ? spots.sort((a, b) => distance(a, near) - distance(b, near)).slice(0, 30)
    : spots;
  return best.length > 0 ? world.random.pick(best) : undefined;
}

export function pickGate(world: World, player: Vec): Vec | undefined {
  const gates = world
    .resource(Level)
    .gates.filter(
      (gate) => distance(gate, player) > FAIR_DISTANCE && canReach(world, gate, player),
    );
  return gates.length > 0 ? world.random.pick(gates) : spotFor(world, "biter", player);
}

export function openPortal(
  world: World,
  kind: EnemyKind,
  at: Vec | undefined,
  delayTicks = 0,
): void {
  if (!at) return;
  const { boss } = ENEMIES[kind];
  const owner = world.spawn(
    Portal({ kind }),
    Transform({ x: at.x, y: at.y, scale: boss ? 2.2 : 1 }),
    Sprite({ name: "portal", order: ORDER.mark }),
  );
  world.spawn(Timer({ owner, ticks: WARNING_TICKS * (boss ? 2 : 1) + delayTicks }));
}

export function comeThroughPortals(world: World): void {
  const player = findPlayer(world);
  for (const { owner } of world.events(TimerDue)) {
    const kind = world.read(owner, Portal, "kind");
    if (!kind || !player) continue;
    const at = placeOf(world, owner);
    world.despawn(owner);
    if (distance(at, player) < CLEARANCE + ENEMIES[kind].radius)
      openPortal(world, kind, spotFor(world, kind, player));
    else {
      spawnEnemy(world, kind, at);
      world.emit(Arrived({ ...at, kind }));
    }
  }
}
