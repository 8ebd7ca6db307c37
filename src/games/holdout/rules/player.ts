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
import { findPlayer, steer, ZERO } from "./common.ts";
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
  world.query(Buffered).columns((count, buffered) => {
    for (const name of ["fire", "dash", "melee"] as const) {
      for (let row = 0; row < count; row++)
        buffered[name][row] = pressed[name]
          ? BUFFER_TICKS
          : Math.max(0, buffered[name][row] - passed);
    }
  });
}

const isTilted = ({ x, y }: Vec): boolean => x !== 0 || y !== 0;

function beginDash(world: World, id: Id, way: Vec): void {
  world.set(id, Player, { dashAge: 0, dashWay: way });
  world.set(id, Buffered, { dash: 0 });
  world.set(id, Health, {
    safeTicks: Math.max(world.read(id, Health, "safeTicks") ?? 0, DASH.safeTicks),
  });
  world.set(id, Body, { layer: LAYER.ghost, ignores: [LAYER.foe] });
  world.emit(Dashed());
}

export function movePlayer(world: World, { input }: HoldoutTick): void {
  const id = findPlayer(world)?.id;
  const before = id && world.get(id, Player);
  if (!before) return;
  world.set(id, Player, { dashAge: Math.min(999, before.dashAge + 1) });
  if (before.dashAge >= DASH.everyTicks && world.read(id, Buffered, "dash")) {
    beginDash(
      world,
      id,
      isTilted(input.move) ? direction(ZERO, input.move) : pointAt(ZERO, before.aim, 1),
    );
  }
  const { dashAge, dashWay } = world.get(id, Player) ?? before;
  if (dashAge === DASH.safeTicks) world.set(id, Body, { layer: LAYER.player, ignores: [] });
  if (dashAge < DASH.ticks) steer(world, id, dashWay, DASH.speed, 1);
  else steer(world, id, input.move, SPEED, GRIP);
}

/** A stick or the aiming keys come first, then the mouse. With neither, the cube aims the way it walks. */
export function aimPlayer(world: World, { input }: HoldoutTick): void {
  const player = findPlayer(world);
  const way =
    player && [input.look, input.aim ? direction(player, input.aim) : input.move].find(isTilted);
  if (way) world.set(player.id, Player, { aim: atan2(way.y, way.x) });
}

/** Turns the eyes and the weapon to the aim, and picks the cube's animation. */
export function posePlayer(world: World, { input }: HoldoutTick): void {
  const id = findPlayer(world)?.id;
  const player = id && world.get(id, Player);
  if (!id || !player?.arm || !player.gun || !player.eyes) return;
  const weapon = items.active(world, id);
  world.set(player.arm, Transform, { rotation: player.aim });
  world.set(player.eyes, Transform, pointAt({ x: 0, y: -5 }, player.aim, 3.5));
  // Mirrored when it points left, so that the grip stays down.
  world.set(player.gun, Sprite, {
    name: weapon?.kind ?? "pistol",
    visible: weapon !== undefined,
    scaleY: cos(player.aim) < 0 ? -1 : 1,
  });
  animate(world, id, isTilted(input.move) ? "player-walk" : "player");
}
