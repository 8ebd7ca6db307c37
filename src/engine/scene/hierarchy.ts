import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { composePoses, ORIGIN, type Pose, relativePose, Transform } from "./transform.ts";

/** Makes an entity a child: it moves with its parent and despawns with it. */
export const Parent = component("byvalue.parent", { id: field.owner() }, { survivesMorph: true });

export function parentOf(world: World, id: Id): Id | undefined {
  return world.read(id, Parent, "id");
}

/** The entity's children, by ID. They are derived from `Parent`, so the two cannot disagree. */
export function childrenOf(world: World, id: Id): readonly Id[] {
  return world.owned(id, Parent);
}

/** These entities and all below them, each once. */
export function withDescendants(world: World, roots: Iterable<Id>): Set<Id> {
  const ids = new Set(roots);
  for (const id of ids) for (const child of childrenOf(world, id)) ids.add(child);
  return ids;
}

/** The entity's ancestors from the root down, then the entity itself. */
export function lineageOf(world: World, id: Id): Id[] {
  const lineage = [id];
  for (let above = parentOf(world, id); above !== undefined; above = parentOf(world, above))
    lineage.push(above);
  return lineage.reverse();
}

function poseThrough(world: World, id: Id): Pose {
  return lineageOf(world, id)
    .map((each): Pose => world.get(each, Transform) ?? ORIGIN)
    .reduce(composePoses);
}

/** The entity's pose in the world, or undefined if it has no Transform. Nothing is cached to go stale. */
export function worldTransform(world: World, id: Id): Pose | undefined {
  const local = world.get(id, Transform);
  return local && world.has(id, Parent) ? poseThrough(world, id) : local;
}

/** The pose of an entity that must have one. */
export function expectPose(world: World, operation: string, id: Id): Pose {
  world.core.living(operation, id);
  const pose = worldTransform(world, id);
  if (!pose) throw new Error(`${operation}: entity ${id} has no Transform`);
  return pose;
}

/** Gives an entity another parent, or none, and keeps its pose in the world. A cycle is refused. */
export function setParent(world: World, id: Id, parent: Id | null): void {
  world.core.living("setParent", id);
  const pose = worldTransform(world, id);
  if (parent === null) {
    world.remove(id, Parent);
    if (pose) world.add(id, Transform(pose));
    return;
  }
  const outer = poseThrough(world, parent);
  if (pose && outer.scale === 0)
    throw new Error(`setParent: entity ${parent} has scale 0, so no pose under it can be kept`);
  world.add(id, Parent({ id: parent }), ...(pose ? [Transform(relativePose(outer, pose))] : []));
}
