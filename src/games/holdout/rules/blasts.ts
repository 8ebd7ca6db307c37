import {
  Body,
  direction,
  distance,
  type Id,
  pointAt,
  raycast,
  Shake,
  Sprite,
  Timer,
  TimerDue,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { hurt, shove } from "./damage.ts";
import { Exploded } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { Health, Player } from "./state.ts";

export interface Blast {
  readonly radius: number;
  readonly damage: number;
}

/** The player takes this share of a blast. */
const PLAYER_SHARE = 0.25;
const GRENADE: Blast = { radius: 130, damage: 130 };
const GRENADE_DRAG = 0.05;
export const LONGEST_THROW = 340;

/** Hurts and throws all that no wall shields, at full strength in the middle and at a third at the rim. */
export function explode(world: World, at: Vec, { radius, damage }: Blast): void {
  world.emit(Exploded({ x: at.x, y: at.y, radius }));
  world.emit(Shake({ strength: 12 }));
  for (const id of world.query(Health, Body, Transform)) {
    const place = world.get(id, Transform);
    const shape = world.read(id, Body, "shape");
    if (!place) continue;
    const away = Math.max(0, distance(at, place) - (shape?.kind === "circle" ? shape.radius : 16));
    if (away > radius || raycast(world, at, place, { layers: [LAYER.wall] })) continue;
    const strength = 1 - (away / radius) * (2 / 3);
    shove(world, id, direction(at, place), 900 * strength);
    hurt(world, id, Math.round(damage * strength * (world.has(id, Player) ? PLAYER_SHARE : 1)));
  }
}

export function throwGrenade(world: World, from: Vec, angle: number, length: number): Id {
  const owner = world.spawn(
    Transform({ x: from.x, y: from.y }),
    // Drag brings it to rest after `length`.
    Velocity({
      ...pointAt({ x: 0, y: 0 }, angle, (length * 60 * GRENADE_DRAG) / (1 - GRENADE_DRAG)),
      spin: 20,
    }),
    Body({
      shape: { kind: "circle", radius: 7 },
      ignores: [LAYER.player],
      mass: 0.1,
      drag: GRENADE_DRAG,
      bounce: 0.4,
    }),
    Sprite({ name: "grenade-lit", since: world.tick, order: ORDER.shot }),
  );
  world.spawn(Timer({ owner, name: "grenade", ticks: 55 }));
  return owner;
}

export function burnFuses(world: World): void {
  for (const { owner, name } of world.events(TimerDue)) {
    const at = world.get(owner, Transform);
    if (name !== "grenade" || !at) continue;
    world.despawn(owner);
    explode(world, at, GRENADE);
  }
}
