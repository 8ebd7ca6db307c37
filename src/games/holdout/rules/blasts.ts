import {
  Body,
  bodiesIn,
  clamp,
  direction,
  distance,
  Hit,
  type Id,
  pointAt,
  raycast,
  Sprite,
  Timer,
  TimerDue,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { placeOf, radiusOf, shove, ZERO } from "./common.ts";
import { hurt } from "./damage.ts";
import { Exploded } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { Enemy, Fuse, Health, Player } from "./state.ts";
import { ENEMIES } from "./tables/enemies.ts";
import { isWeaponKind, WEAPONS } from "./tables/weapons.ts";

export interface Blast {
  readonly radius: number;
  readonly damage: number;
  /** A boss is proof against its own side's blasts. */
  readonly hostile?: boolean;
}

/** The player takes this share of a blast. */
const PLAYER_SHARE = 0.25;
const GRENADE: Blast = { radius: 130, damage: 150 };
const GRENADE_DRAG = 0.05;
export const LONGEST_THROW = 340;

/** Hurts and throws all that no wall shields, at full strength in the middle and at half at the rim. */
export function explode(world: World, at: Vec, { radius, damage, hostile }: Blast): void {
  world.emit(Exploded({ x: at.x, y: at.y, radius }));
  for (const id of bodiesIn(world, { kind: "circle", radius }, at)) {
    if (!world.has(id, Health)) continue;
    const place = placeOf(world, id);
    const away = clamp(distance(at, place) - radiusOf(world, id), 0, radius);
    const kind = world.read(id, Enemy, "kind");
    if (
      (hostile && kind && ENEMIES[kind].boss) ||
      raycast(world, at, place, { layers: [LAYER.wall] })
    )
      continue;
    const strength = 1 - away / radius / 2;
    if (hurt(world, id, damage * strength * (world.has(id, Player) ? PLAYER_SHARE : 1), "blast"))
      shove(world, id, direction(at, place), 800 * strength);
  }
}

export function lightFuse(
  world: World,
  { x, y }: Vec,
  blast: Blast,
  ticks: number,
  sprite?: string,
): Id {
  const { radius, damage, hostile = false } = blast;
  const owner = world.spawn(
    Fuse({ radius, damage, hostile, ticks }),
    Transform({ x, y }),
    ...(sprite ? [Sprite({ name: sprite, since: world.tick, order: ORDER.prop })] : []),
  );
  world.spawn(Timer({ owner, ticks }));
  return owner;
}

export function throwGrenade(world: World, from: Vec, angle: number, length: number): void {
  world.add(
    lightFuse(world, from, GRENADE, 55, "grenade-lit"),
    // Drag brings it to rest after `length`.
    Velocity({
      ...pointAt(ZERO, angle, (length * 60 * GRENADE_DRAG) / (1 - GRENADE_DRAG)),
      spin: 20,
    }),
    Body({
      shape: { kind: "circle", radius: 7 },
      ignores: [LAYER.player, LAYER.ghost],
      mass: 0.1,
      drag: GRENADE_DRAG,
      bounce: 0.4,
    }),
  );
}

export function setOffBlasts(world: World): void {
  for (const { owner } of world.events(TimerDue)) {
    const fuse = world.get(owner, Fuse);
    if (!fuse) continue;
    explode(world, placeOf(world, owner), fuse);
    world.despawn(owner);
  }
  for (const { source, point, normal } of world.events(Hit)) {
    const blast = isWeaponKind(source) && WEAPONS[source].blast;
    // Just off the surface, so that the wall which it hit does not shield everything.
    if (blast) explode(world, { x: point.x + normal.x * 2, y: point.y + normal.y * 2 }, blast);
  }
}
