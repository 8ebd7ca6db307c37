import type { Id } from "../world/id.ts";
import { perWorld } from "../world/mirror.ts";
import type { World } from "../world/world.ts";

/** How far tweens have moved and turned a Transform in this tick. Unlike a `set`, that is a movement. */
export interface Glide {
  x: number;
  y: number;
  rotation: number;
}

const NONE: ReadonlyMap<Id, Glide> = new Map();

// They are not state: like events, they last from the start of a tick to its end at the most.
const notes = perWorld(() => ({ glides: new Map<Id, Glide>(), restores: 0 }));

export function noteGlide(world: World, id: Id, by: Glide): void {
  const noted = notes(world);
  const { x = 0, y = 0, rotation = 0 } = noted.glides.get(id) ?? {};
  noted.restores = world.core.restores;
  noted.glides.set(id, { x: x + by.x, y: y + by.y, rotation: rotation + by.rotation });
}

/** The glides since the last call, by entity. */
export function takeGlides(world: World): ReadonlyMap<Id, Glide> {
  const noted = notes(world);
  const { glides } = noted;
  if (glides.size === 0) return NONE;
  noted.glides = new Map();
  return noted.restores === world.core.restores ? glides : NONE;
}
