import {
  Body,
  childrenOf,
  type Id,
  Inventory,
  Light,
  Name,
  Parent,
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

const LANTERN = { color: 0xc8f0ff, radius: 230, strength: 0.7 };

export function spawnPlayer(world: World, { x, y }: Vec, name: string): Id {
  const id = world.spawn(
    Name({ name }),
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius: 14 }, layer: LAYER.player, mass: 3 }),
    Sprite({ name: "player", order: ORDER.actor }),
    // Over the pickups, which shine too.
    SHINING,
    Light(LANTERN),
    Health(),
    Buffered(),
    Perks(),
    Inventory(),
  );
  const eyes = world.spawn(Parent({ id }), Transform(), Sprite({ name: "eyes" }));
  const arm = world.spawn(Parent({ id }), Transform());
  const gun = world.spawn(
    Parent({ id: arm }),
    Transform({ x: 25 }),
    Sprite({ name: "pistol", visible: false }),
  );
  world.add(id, Player({ arm, gun, eyes }));
  return id;
}

/** Leaves a wreck under the same ID. It keeps its perks, for the last screen to list. */
export function wreckPlayer(world: World, id: Id): void {
  const perks = Perks({ ...world.get(id, Perks), offer: [] });
  for (const child of childrenOf(world, id)) world.despawn(child);
  world.morph(
    id,
    Sprite({ name: "player-wreck", order: ORDER.mark }),
    Health({ points: 0 }),
    Light(LANTERN),
    perks,
  );
}
