import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";

/** The depth in the stack of the scene that owns a living entity. */
export function scopeOf(world: World, id: Id): number {
  return world.core.living("scopeOf", id).table.scope;
}

export function inTopScene(world: World, id: Id): boolean {
  return scopeOf(world, id) === world.core.scenes.length;
}
