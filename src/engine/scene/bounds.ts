import { centredCorners, type Rect, rectAround } from "../math/rect.ts";
import type { Vec } from "../math/vec.ts";
import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { childrenOf, worldTransform } from "./hierarchy.ts";
import { applyPose, composePoses, ORIGIN, type Pose, Transform } from "./transform.ts";

/** The room that an entity takes up: a rectangle centred on it, before rotation and scale. */
export const Extent = component("byvalue.extent", {
  width: field.number(0, { min: 0 }),
  height: field.number(0, { min: 0 }),
});

/**
 * The upright rectangle in the world round an entity and all its descendants, or undefined if it has
 * no Transform. One without an Extent counts as a point. Nothing is cached to go stale.
 */
export function boundsOf(world: World, id: Id): Rect | undefined {
  const root = worldTransform(world, id);
  if (!root) return undefined;
  const points: Vec[] = [];
  const nodes: [Id, Pose][] = [[id, root]];
  for (const [node, pose] of nodes) {
    const { width, height } = world.get(node, Extent) ?? { width: 0, height: 0 };
    for (const corner of centredCorners(width, height)) points.push(applyPose(pose, corner));
    for (const child of childrenOf(world, node))
      nodes.push([child, composePoses(pose, world.get(child, Transform) ?? ORIGIN)]);
  }
  return rectAround(points);
}
