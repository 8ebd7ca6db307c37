import {
  Body,
  field,
  type Part,
  pointAt,
  Sprite,
  spawnGameObject,
  Transform,
  type Vec,
  type World,
} from "byvalue";
import { parseStock } from "./arsenal.ts";
import { Content } from "./content.ts";
import { Killed } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { spawnItem } from "./loot.ts";
import { Crate, Foe, Health } from "./state.ts";

function crateParts({ x, y }: Vec, contents: readonly string[]): Part[] {
  const look = contents.length > 0 ? "supply-crate" : "crate";
  return [
    Crate({ contents: contents.map(parseStock) }),
    Transform({ x, y }),
    Body({ shape: { kind: "box", width: 36, height: 36 }, layer: LAYER.crate, mass: 4, drag: 0.2 }),
    Sprite({ name: look, order: ORDER.crate }),
    Health({ points: 45, most: 45 }),
    Foe({ look }),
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
    Crate: (object) => crateParts(at, object.read({ Contents: field.list("") }).Contents),
  });
}

export function spillCrates(world: World): void {
  for (const killed of world.events(Killed)) {
    const contents = world.read(killed.victim, Crate, "contents") ?? [];
    for (const [index, { kind, count }] of contents.entries()) {
      // No farther out than the crate itself stood, so nothing lands in a wall.
      spawnItem(
        world,
        kind,
        pointAt(killed, (index * 2 * Math.PI) / contents.length + 1, contents.length > 1 ? 16 : 0),
        count,
      );
    }
  }
}
