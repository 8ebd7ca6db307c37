import {
  animate,
  atan2,
  Body,
  cos,
  direction,
  event,
  field,
  type Id,
  pointAt,
  Sprite,
  Transform,
  type Vec,
  type World,
} from "byvalue";
import { hurt } from "../combat/damage.ts";
import { protect } from "../combat/health.ts";
import { enemiesNear } from "../enemies/enemy.ts";
import { LAYER } from "../layers.ts";
import { placeOf, shove, steer, ZERO } from "../motion.ts";
import { statOf, trigger } from "../perks/holding.ts";
import { isFrozen } from "../time/pace.ts";
import { items } from "../weapons/arsenal.ts";
import { spriteOf } from "./cube.ts";
import { Buffered, type Hands, Player } from "./player.ts";

export const SPEED = 230;
const GRIP = 0.3;
/** A press counts for this long, so one that comes slightly early is not lost. */
const BUFFER_TICKS = 9;
export const DASH = { speed: 720, ticks: 10, safeTicks: 16, everyTicks: 55 };

export const Dashed = event("dashed", { player: field.id() });

export function bufferPresses(world: World, id: Id, { pressed }: Hands): void {
  const passed = isFrozen(world) ? 0 : 1;
  const buffered = world.need(id, Buffered);
  for (const name of ["fire", "dash", "melee"] as const)
    buffered[name] = pressed[name] ? BUFFER_TICKS : Math.max(0, buffered[name] - passed);
  world.need(id, Player).did = passed ? "move" : "nothing";
}

const isTilted = ({ x, y }: Vec): boolean => x !== 0 || y !== 0;

function beginDash(world: World, id: Id, way: Vec): void {
  protect(world, id, DASH.safeTicks);
  world.set(id, Player, { dashAge: 0, dashWay: way });
  world.set(id, Body, { layer: LAYER.ghost, ignores: [LAYER.foe] });
  world.emit(Dashed({ player: id }));
  trigger(world, id, "dash");
}

/** With the perk for it, a dash hurts those that it passes, in two strokes. */
function ram(world: World, id: Id): void {
  const damage = statOf(world, id, "dashDamage");
  const at = placeOf(world, id);
  for (const foe of damage > 0 ? enemiesNear(world, at, 40) : []) {
    hurt(world, foe.id, damage / 2, "melee", { by: id, via: "perk" });
    shove(world, foe.id, direction(at, foe), 300);
  }
}

export function movePlayer(world: World, id: Id, { input }: Hands): void {
  const [player, buffered] = [world.need(id, Player), world.need(id, Buffered)];
  if (player.dashAge >= DASH.everyTicks && buffered.dash > 0) {
    buffered.dash = 0;
    const way = isTilted(input.move) ? direction(ZERO, input.move) : pointAt(ZERO, player.aim, 1);
    beginDash(world, id, way);
  } else player.dashAge = Math.min(999, player.dashAge + 1);
  if (player.dashAge === 3 || player.dashAge === 8) ram(world, id);
  if (player.dashAge === DASH.safeTicks) world.set(id, Body, { layer: LAYER.player, ignores: [] });
  if (player.dashAge < DASH.ticks) steer(world, id, player.dashWay, DASH.speed, 1);
  else steer(world, id, input.move, SPEED, GRIP);
}

/** A stick or the aiming keys come first, then the mouse. With neither, the cube aims the way it walks. */
export function aimPlayer(world: World, id: Id, { input }: Hands): void {
  const byMouse = input.aim && direction(placeOf(world, id), input.aim);
  const way = [input.look, byMouse ?? input.move].find(isTilted);
  if (way) world.need(id, Player).aim = atan2(way.y, way.x);
}

/** Turns the eyes and the weapon to the aim, and picks the cube's animation. */
export function posePlayer(world: World, id: Id, { input }: Hands): void {
  const { arm, gun, eyes, aim, dashAge } = world.need(id, Player);
  if (!arm || !gun || !eyes) return;
  const weapon = items.active(world, id);
  world.need(arm, Transform).rotation = aim;
  world.set(eyes, Transform, pointAt({ x: 0, y: -5 }, aim, 3.5));
  const sprite = world.need(gun, Sprite);
  sprite.name = weapon?.kind ?? "pistol";
  sprite.visible = weapon !== undefined;
  // Mirrored when it points left, so that the grip stays down.
  sprite.scaleY = cos(aim) < 0 ? -1 : 1;
  const gait = isTilted(input.move) ? "-walk" : "";
  animate(world, id, spriteOf(world, id, dashAge < DASH.ticks ? "-dash" : gait));
}
