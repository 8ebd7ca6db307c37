import {
  Body,
  component,
  field,
  type Part,
  Sprite,
  spawnGameObject,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { Health } from "../combat/health.ts";
import { Content } from "../content.ts";
import { LAYER, ORDER, STANDING } from "../layers.ts";
import { parseStock, STOCK, type Stock } from "../weapons/arsenal.ts";

export const Crate = component("crate", { contents: STOCK });
export const Barrel = component("barrel");

/** What a crate has in common with the enemy that passes for one. */
export function boxParts({ x, y }: Vec, sprite: string, points: number): Part[] {
  return [
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "box", width: 36, height: 36 }, layer: LAYER.prop, mass: 4, drag: 0.2 }),
    Sprite({ name: sprite, order: ORDER.actor }),
    STANDING,
    Health({ points, most: points }),
  ];
}

function crateParts(at: Vec, contents: readonly Stock[]): Part[] {
  return [
    Crate({ contents }),
    ...boxParts(at, contents.length > 0 ? "supply-crate" : "crate", contents.length > 0 ? 30 : 60),
  ];
}

/** Spawns the crate of that name in objects/crates.txt, or an empty one for no name. */
export function spawnCrate(world: World, at: Vec, name: string): void {
  const { crates } = world.resource(Content);
  const crate =
    name === ""
      ? { name, type: "Crate", variables: [] }
      : crates.find((each) => each.name === name);
  if (!crate)
    throw new Error(
      `No crate is named "${name}". There are: ${crates.map((each) => each.name).join(", ")}`,
    );
  spawnGameObject(world, crate, {
    Crate: (object) =>
      crateParts(at, object.read({ Contents: field.list("") }).Contents.map(parseStock)),
  });
}

export function spawnBarrel(world: World, { x, y }: Vec): void {
  world.spawn(
    Barrel(),
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius: 15 }, layer: LAYER.prop, mass: 3, drag: 0.15 }),
    Sprite({ name: "barrel", order: ORDER.actor }),
    STANDING,
    Health({ points: 25, most: 25 }),
  );
}
