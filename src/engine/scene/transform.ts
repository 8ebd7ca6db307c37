import { cos, sin } from "../math/trig.ts";
import type { Vec } from "../math/vec.ts";
import { component } from "../world/definitions.ts";
import { field } from "../world/field.ts";

/** A place, a clockwise rotation in radians, and a scale that is the same both ways. */
export interface Pose extends Vec {
  readonly rotation: number;
  readonly scale: number;
}

/** An entity's pose: relative to its parent if it has one, and in the world if not. */
export const Transform = component(
  "byvalue.transform",
  {
    x: field.number(0),
    y: field.number(0),
    /** In radians, clockwise. */
    rotation: field.number(0),
    /** Of its picture, its body and its children. */
    scale: field.number(1),
  },
  { survivesMorph: true },
);

export const ORIGIN: Pose = Object.freeze({ x: 0, y: 0, rotation: 0, scale: 1 });

/** Where a point given relative to `pose` lies outside it. */
export function applyPose(pose: Pose, point: Vec): Vec {
  const across = cos(pose.rotation) * pose.scale;
  const along = sin(pose.rotation) * pose.scale;
  return {
    x: pose.x + point.x * across - point.y * along,
    y: pose.y + point.x * along + point.y * across,
  };
}

export function composePoses(outer: Pose, inner: Pose): Pose {
  const { x, y } = applyPose(outer, inner);
  return { x, y, rotation: outer.rotation + inner.rotation, scale: outer.scale * inner.scale };
}

/** The pose that, composed with `outer`, gives `pose`. */
export function relativePose(outer: Pose, pose: Pose): Pose {
  const inverse = { x: 0, y: 0, rotation: -outer.rotation, scale: 1 / outer.scale };
  const { rotation, scale } = pose;
  return composePoses(inverse, { x: pose.x - outer.x, y: pose.y - outer.y, rotation, scale });
}
