import {
  Body,
  bodiesAt,
  clamp,
  component,
  direction,
  distance,
  event,
  Hit,
  type Id,
  pointAt,
  Sprite,
  Timer,
  TimerDue,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { isBoss } from "../enemies/enemy.ts";
import { LAYER, ORDER, STANDING } from "../layers.ts";
import { isInSight } from "../level/paths.ts";
import { angleTo, placeOf, radiusOf, shove, ZERO } from "../motion.ts";
import { Player } from "../player/player.ts";
import { WEAPONS } from "../weapons/kinds.ts";
import { hurt } from "./damage.ts";
import { CREDIT, type Credit, Health } from "./health.ts";
import { creditFor, weaponOf } from "./shots.ts";

export interface Blast {
  readonly radius: number;
  readonly damage: number;
  /** A boss is proof against its own side's blasts. */
  readonly hostile?: boolean;
  /** Players are proof against those of their echoes and perks. */
  readonly by?: Credit["by"];
  readonly via?: Credit["via"];
}

/** A blast that is on its way. Its Timer says when. */
export const Fuse = component("fuse", {
  radius: 0,
  damage: 0,
  hostile: false,
  ticks: 0,
  ...CREDIT,
});
export const Exploded = event("exploded", { x: 0, y: 0, radius: 0, hostile: false, ...CREDIT });

/** The player takes this share of a blast. */
const PLAYER_SHARE = 0.25;
const GRENADE: Blast = { radius: 130, damage: 150 };
const GRENADE_DRAG = 0.05;
export const LONGEST_THROW = 340;

/** Hurts and throws all that no wall shields, at full strength in the middle and at half at the rim. */
export function explode(world: World, at: Vec, blast: Blast): void {
  const { radius, damage, hostile = false, by = null, via = "hand" } = blast;
  world.emit(Exploded({ x: at.x, y: at.y, radius, hostile, by, via }));
  for (const id of bodiesAt(world, at, { shape: { kind: "circle", radius } })) {
    if (!world.has(id, Health)) continue;
    const place = placeOf(world, id);
    const isPlayer = world.has(id, Player);
    const isProof = isPlayer ? via !== "hand" : hostile && isBoss(world, id);
    if (isProof || !isInSight(world, at, place)) continue;
    const strength = 1 - clamp(distance(at, place) - radiusOf(world, id), 0, radius) / radius / 2;
    const taken = damage * strength * (isPlayer ? PLAYER_SHARE : 1);
    if (hurt(world, id, taken, "blast", { by, via }, angleTo(at, place)))
      shove(world, id, direction(at, place), Math.min(800, damage * 8) * strength);
  }
}

export function lightFuse(
  world: World,
  { x, y }: Vec,
  blast: Blast,
  ticks: number,
  sprite?: string,
): Id {
  const { radius, damage, hostile = false, by = null, via = "hand" } = blast;
  const owner = world.spawn(
    Fuse({ radius, damage, hostile, ticks, by, via }),
    Transform({ x, y }),
    ...(sprite ? [Sprite({ name: sprite, since: world.tick, order: ORDER.actor }), STANDING] : []),
  );
  world.spawn(Timer({ owner, ticks }));
  return owner;
}

export function throwGrenade(world: World, by: Id, angle: number, length: number): void {
  world.add(
    lightFuse(world, placeOf(world, by), { ...GRENADE, by }, 55, "grenade-lit"),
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
  for (const hit of world.events(Hit)) {
    const kind = weaponOf(hit.source);
    const blast = kind && WEAPONS[kind].blast;
    if (!blast) continue;
    const { point, normal } = hit;
    // Just off the surface, so that the wall which it hit does not shield everything.
    const at = { x: point.x + normal.x * 2, y: point.y + normal.y * 2 };
    explode(world, at, { ...blast, ...creditFor(hit) });
  }
}
