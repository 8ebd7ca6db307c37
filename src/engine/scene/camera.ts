import { clamp, lerp } from "../math/vec.ts";
import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Field } from "../world/field-type.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { worldTransform } from "./hierarchy.ts";
import { inTopScene, scopeOf } from "./scope.ts";
import { Transform } from "./transform.ts";

/** Makes an entity's Transform the centre of the picture. */
export const Camera = component("byvalue.camera", {
  /** The entity that it keeps in the middle. */
  follow: field.optional(field.id()),
  /** The share of the way to its target that it covers each tick: 1 sticks to it. */
  stiffness: field.number(1, { above: 0, max: 1 }),
  /** At 2, all is twice as large. */
  zoom: field.number(1, { above: 0 }),
  /** The part of the world that every window shows whole at zoom 1. Other shapes of window see more. */
  width: field.number(960, { above: 0 }),
  height: field.number(540, { above: 0 }),
  /** The picture stays inside this rectangle, where it fits. */
  limits: field.optional({ x: 0, y: 0, width: 0, height: 0 }),
});

const share = (initial: number): Field<number> => field.number(initial, { min: 0, max: 1 });

/** Gives a Camera a part of the window, beside the other cameras of its scene, and more ways to move. */
export const Viewport = component("byvalue.viewport", {
  /** In shares of the window. */
  x: share(0),
  y: share(0),
  width: share(1),
  height: share(1),
  /** Shows the camera's `width` and `height` and no more, with bars of the background beside them. */
  letterbox: false,
  /** The layers that it shows: those that a Look names, and "default". Null is all. */
  layers: field.optional(field.list("")),
  /** Whether darkness and lights show in it. */
  lit: true,
  /** Whether the picture turns with the camera's Transform. */
  turns: false,
  /** The camera stays while what it follows is within this box round its centre. */
  deadZone: { width: field.number(0, { min: 0 }), height: field.number(0, { min: 0 }) },
});

/** The cameras that show, back to front: in the topmost scene that has any, the first plain one and all with a Viewport, largest first. */
export function activeCameras(world: World): Id[] {
  const all = [...world.query(Camera, Transform)];
  const scope = all.reduce((most, id) => Math.max(most, scopeOf(world, id)), 0);
  const own = all.filter((id) => scopeOf(world, id) === scope);
  const plain = own.find((id) => !world.has(id, Viewport));
  const areaOf = (id: Id): number =>
    world.need(id, Viewport).width * world.need(id, Viewport).height;
  const parts = own
    .filter((id) => world.has(id, Viewport))
    .sort((a, b) => areaOf(b) - areaOf(a) || a - b);
  return plain ? [plain, ...parts] : parts;
}

export function followWithCameras(world: World): void {
  world.query(Camera, Transform).each(({ follow, stiffness }, at, id) => {
    const target = follow && inTopScene(world, id) && worldTransform(world, follow);
    if (!target) return;
    const { width = 0, height = 0 } = world.read(id, Viewport, "deadZone") ?? {};
    at.x = lerp(at.x, clamp(at.x, target.x - width / 2, target.x + width / 2), stiffness);
    at.y = lerp(at.y, clamp(at.y, target.y - height / 2, target.y + height / 2), stiffness);
  });
}
