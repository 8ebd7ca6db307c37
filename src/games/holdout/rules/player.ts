import {
  animate,
  atan2,
  Body,
  cos,
  direction,
  type Id,
  Inventory,
  lerp,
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
import { LAYER, ORDER } from "./layers.ts";
import { Health, Player } from "./state.ts";

const SPEED = 230;
/** The share of the way to the wanted velocity that one tick covers. */
const GRIP = 0.3;
/** From the cube's centre to the middle of the weapon that it holds. */
export const GUN_DISTANCE = 25;

export function spawnPlayer(world: World, { x, y }: Vec): Id {
  const id = world.spawn(
    Name({ name: "player" }),
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius: 14 }, layer: LAYER.player, mass: 3 }),
    Sprite({ name: "player", order: ORDER.player }),
    Health(),
    Inventory(),
  );
  const eyes = world.spawn(Parent({ id }), Transform(), Sprite({ name: "eyes" }));
  const arm = world.spawn(Parent({ id }), Transform());
  const gun = world.spawn(
    Parent({ id: arm }),
    Transform({ x: GUN_DISTANCE }),
    Sprite({ name: "pistol", order: 1, visible: false }),
  );
  world.add(id, Player({ arm, gun, eyes }));
  return id;
}

export function steer(world: World, id: Id, heading: Vec, speed: number, grip: number): void {
  const { x, y } = world.get(id, Velocity) ?? { x: 0, y: 0 };
  world.set(id, Velocity, {
    x: lerp(x, heading.x * speed, grip),
    y: lerp(y, heading.y * speed, grip),
  });
}

export function movePlayer(world: World, { input }: HoldoutTick): void {
  for (const id of world.query(Player)) steer(world, id, input.move, SPEED, GRIP);
}

/** A stick or the aiming keys come first, then the mouse. With neither, the cube aims the way it walks. */
export function aimPlayer(world: World, { input }: HoldoutTick): void {
  for (const id of world.query(Player)) {
    const at = world.get(id, Transform);
    const pointed = at && input.aim ? direction(at, input.aim) : input.move;
    const way = [input.look, pointed].find(({ x, y }) => x !== 0 || y !== 0);
    if (way) world.set(id, Player, { aim: atan2(way.y, way.x) });
  }
}

/** Turns the eyes and the weapon to the aim, and picks the cube's animation. */
export function posePlayer(world: World, { input }: HoldoutTick): void {
  for (const id of world.query(Player)) {
    const player = world.get(id, Player);
    if (!player?.arm || !player.gun || !player.eyes) continue;
    const weapon = items.active(world, id);
    world.set(player.arm, Transform, { rotation: player.aim });
    world.set(player.eyes, Transform, pointAt({ x: 0, y: -5 }, player.aim, 3.5));
    // Mirrored when it points left, so that the grip stays down.
    world.set(player.gun, Sprite, {
      name: weapon?.kind ?? "pistol",
      visible: weapon !== undefined,
      scaleY: cos(player.aim) < 0 ? -1 : 1,
    });
    const walking = input.move.x !== 0 || input.move.y !== 0;
    animate(
      world,
      id,
      world.read(id, Health, "hurtTicks") ? "player-hurt" : walking ? "player-walk" : "player",
    );
  }
}
