import {
  Body,
  childrenOf,
  component,
  type Id,
  Inventory,
  Light,
  Name,
  Parent,
  type Part,
  Sprite,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { Health } from "../combat/health.ts";
import { LAYER, ORDER, SHINING } from "../layers.ts";
import { Perks } from "../perks/holding.ts";
import { Buffered, Player } from "./player.ts";
import { Away, nameOfSeat, seatOf } from "./seats.ts";

const LANTERN = { color: 0xc8f0ff, radius: 230, strength: 0.7 };

/** A wreck, and for how long a friend has been mending it. */
export const Fallen = component("fallen", { mendTicks: 0 });

export function spawnPlayer(world: World, at: Vec, name: string): Id {
  const id = world.spawn(Name({ name }), Health(), Perks(), Inventory());
  raiseCube(world, id, at);
  return id;
}

/** Stands a player's cube up: a new one, a wreck, or one that has been away. */
export function raiseCube(world: World, id: Id, { x, y }: Vec): void {
  world.remove(id, Fallen, Away);
  world.add(
    id,
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius: 14 }, layer: LAYER.player, mass: 3 }),
    Sprite({ name: spriteOf(world, id), order: ORDER.actor }),
    // Over the pickups, which shine too.
    SHINING,
    Light(LANTERN),
    Buffered(),
  );
  const eyes = world.spawn(Parent({ id }), Transform(), Sprite({ name: "eyes" }));
  const arm = world.spawn(Parent({ id }), Transform());
  const gun = world.spawn(
    Parent({ id: arm }),
    Transform({ x: 25 }),
    Sprite({ name: "pistol", visible: false }),
  );
  world.add(id, Player({ arm, gun, eyes }));
}

export function spriteOf(world: World, cube: Id, pose = ""): string {
  return `${nameOfSeat(seatOf(world, cube))}${pose}`;
}

/** Leaves only what is the player's own, beside these parts. */
export function stripCube(world: World, id: Id, ...parts: readonly Part[]): void {
  const own = [Health(world.get(id, Health)), Perks(world.get(id, Perks))];
  for (const child of childrenOf(world, id)) world.despawn(child);
  world.morph(id, ...own, ...parts);
}

/** Leaves a wreck under the same ID. A perk that was on offer is still owed. */
export function wreckPlayer(world: World, id: Id): void {
  const sprite = Sprite({ name: spriteOf(world, id, "-wreck"), order: ORDER.mark });
  stripCube(world, id, sprite, Light(LANTERN), Fallen());
  world.need(id, Perks).offer = [];
}
