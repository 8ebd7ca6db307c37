import {
  animate,
  atan2,
  Body,
  cos,
  direction,
  type Id,
  Inventory,
  Name,
  Parent,
  pointAt,
  Sprite,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { steer, ZERO } from "./common.ts";
import { Dashed } from "./events.ts";
import { isFrozen } from "./freeze.ts";
import { LAYER, ORDER } from "./layers.ts";
import { Buffered, Health, Player } from "./state.ts";

export const SPEED = 230;
const GRIP = 0.3;
/** A press counts for this long, so one that comes slightly early is not lost. */
const BUFFER_TICKS = 9;
export const DASH = { speed: 720, ticks: 10, safeTicks: 16, everyTicks: 55 };

export function spawnPlayer(world: World, { x, y }: Vec): Id {
  const id = world.spawn(
    Name({ name: "player" }),
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius: 14 }, layer: LAYER.player, mass: 3 }),
    Sprite({ name: "player", order: ORDER.player }),
    Health(),
    Buffered(),
    Inventory(),
  );
  const eyes = world.spawn(Parent({ id }), Transform(), Sprite({ name: "eyes" }));
  const arm = world.spawn(Parent({ id }), Transform());
  const gun = world.spawn(
    Parent({ id: arm }),
    Transform({ x: 25 }),
    Sprite({ name: "pistol", order: 1, visible: false }),
  );
  world.add(id, Player({ arm, gun, eyes }));
  return id;
}

export function bufferPresses(world: World, { pressed }: HoldoutTick): void {
  const passed = isFrozen(world) ? 0 : 1;
  world.query(Buffered).each((buffered) => {
    for (const name of ["fire", "dash", "melee"] as const)
      buffered[name] = pressed[name] ? BUFFER_TICKS : Math.max(0, buffered[name] - passed);
  });
}

const isTilted = ({ x, y }: Vec): boolean => x !== 0 || y !== 0;

function beginDash(world: World, id: Id, way: Vec): void {
  const health = world.need(id, Health);
  health.safeTicks = Math.max(health.safeTicks, DASH.safeTicks);
  world.set(id, Player, { dashAge: 0, dashWay: way });
  world.set(id, Body, { layer: LAYER.ghost, ignores: [LAYER.foe] });
  world.emit(Dashed());
}

export function movePlayer(world: World, { input }: HoldoutTick): void {
  world.query(Player, Buffered).each((player, buffered, id) => {
    if (player.dashAge >= DASH.everyTicks && buffered.dash > 0) {
      buffered.dash = 0;
      const way = isTilted(input.move) ? direction(ZERO, input.move) : pointAt(ZERO, player.aim, 1);
      beginDash(world, id, way);
    } else player.dashAge = Math.min(999, player.dashAge + 1);
    if (player.dashAge === DASH.safeTicks)
      world.set(id, Body, { layer: LAYER.player, ignores: [] });
    if (player.dashAge < DASH.ticks) steer(world, id, player.dashWay, DASH.speed, 1);
    else steer(world, id, input.move, SPEED, GRIP);
  });
}

/** A stick or the aiming keys come first, then the mouse. With neither, the cube aims the way it walks. */
export function aimPlayer(world: World, { input }: HoldoutTick): void {
  world.query(Player, Transform).each((player, at) => {
    const way = [input.look, input.aim ? direction(at, input.aim) : input.move].find(isTilted);
    if (way) player.aim = atan2(way.y, way.x);
  });
}

/** Turns the eyes and the weapon to the aim, and picks the cube's animation. */
export function posePlayer(world: World, { input }: HoldoutTick): void {
  world.query(Player).each(({ arm, gun, eyes, aim }, id) => {
    if (!arm || !gun || !eyes) return;
    const weapon = items.active(world, id);
    world.need(arm, Transform).rotation = aim;
    world.set(eyes, Transform, pointAt({ x: 0, y: -5 }, aim, 3.5));
    const sprite = world.need(gun, Sprite);
    sprite.name = weapon?.kind ?? "pistol";
    sprite.visible = weapon !== undefined;
    // Mirrored when it points left, so that the grip stays down.
    sprite.scaleY = cos(aim) < 0 ? -1 : 1;
    animate(world, id, isTilted(input.move) ? "player-walk" : "player");
  });
}
