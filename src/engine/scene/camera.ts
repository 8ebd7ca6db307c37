import { lerp } from "../math/vec.ts";
import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { worldTransform } from "./hierarchy.ts";
import { inTopScene, scopeOf } from "./scope.ts";
import { Transform } from "./transform.ts";

/** Makes an entity's Transform the centre of the picture. */
export const Camera = component("byvalue.camera", {
  follow: field.optional(field.id()),
  /** The share of the way to its target that it covers each tick: 1 sticks to it. */
  stiffness: field.number(1, { above: 0, max: 1 }),
  zoom: field.number(1, { above: 0 }),
  /** The part of the world that every window shows whole at zoom 1. Other shapes of window see more. */
  width: field.number(960, { above: 0 }),
  height: field.number(540, { above: 0 }),
  /** The picture stays inside this rectangle, where it fits. */
  limits: field.optional({ x: 0, y: 0, width: 0, height: 0 }),
});

/** The camera of the topmost scene that has one. */
export function activeCamera(world: World): Id | undefined {
  let best: Id | undefined;
  for (const id of world.query(Camera, Transform)) {
    if (best === undefined || scopeOf(world, id) > scopeOf(world, best)) best = id;
  }
  return best;
}

export function followWithCameras(world: World): void {
  world.query(Camera, Transform).each(({ follow, stiffness }, at, id) => {
    const target = follow && inTopScene(world, id) && worldTransform(world, follow);
    if (!target) return;
    at.x = lerp(at.x, target.x, stiffness);
    at.y = lerp(at.y, target.y, stiffness);
  });
}
