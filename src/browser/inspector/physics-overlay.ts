import type { Vec } from "../../engine/math/vec.ts";
import { findManifold, Manifold } from "../../engine/physics/collide/manifold.ts";
import { Axis, separate } from "../../engine/physics/collide/separation.ts";
import type { Collider } from "../../engine/physics/collider.ts";
import { contactsOf } from "../../engine/physics/contacts.ts";
import { Joint } from "../../engine/physics/joints/joint.ts";
import { CORNER, type Piece } from "../../engine/physics/shapes/piece.ts";
import { type Space, spaceOf } from "../../engine/physics/space.ts";
import { Asleep } from "../../engine/physics/state.ts";
import { applyPose } from "../../engine/scene/transform.ts";
import type { World } from "../../engine/world/world.ts";
import type { Lens } from "../view/lens.ts";

const COLORS = {
  dynamic: "#5cf2a0",
  asleep: "#7f93c4",
  static: "#ffc94d",
  sensor: "#d08cff",
  contact: "#ff5c7a",
  joint: "#4de1ff",
};
export const PHYSICS_LEGEND =
  "Green is awake, grey asleep, amber static, violet a sensor; red a contact, blue a joint.";

function tracePiece(
  context: CanvasRenderingContext2D,
  { x, y }: Collider,
  { corners, radius }: Piece,
): void {
  for (let at = 0; at < corners.length; at += CORNER) {
    // Each corner is rounded from the normal of the edge before it to that of the edge after.
    const before = (at + corners.length - CORNER) % corners.length;
    const from = Math.atan2(corners[before + 3], corners[before + 2]);
    const to =
      corners.length === CORNER ? from + 2 * Math.PI : Math.atan2(corners[at + 3], corners[at + 2]);
    context.arc(x + corners[at], y + corners[at + 1], radius, from, to);
  }
  context.closePath();
}

/** Where two bodies that touch are nearest. The world keeps no points, so they are found again. */
function pointsBetween(a: Collider, b: Collider, reach: number): Vec[] {
  const [axis, manifold] = [new Axis(), new Manifold()];
  const points: Vec[] = [];
  for (const own of a.pieces) {
    for (const other of b.pieces) {
      separate(own, other, a.x - b.x, a.y - b.y, axis);
      if (axis.gap > reach) continue;
      findManifold(own, other, a.x - b.x, a.y - b.y, axis.x, axis.y, axis.gap, manifold);
      for (let at = 0; at < 3 * manifold.count; at += 3)
        if (manifold.points[at + 2] <= reach)
          points.push({ x: b.x + manifold.points[at], y: b.y + manifold.points[at + 1] });
    }
  }
  return points;
}

function jointEnds(world: World, space: Space): Vec[][] {
  return [...world.query(Joint)].flatMap((id) => {
    const joint = world.get(id, Joint);
    const [a, b] = [joint && space.get(joint.a), joint && space.get(joint.b)];
    if (!joint || !a || !b) return [];
    const on = ({ x, y, rotation }: Collider, anchor: Vec): Vec =>
      applyPose({ x, y, rotation, scale: 1 }, anchor);
    return [[on(a, joint.anchorA), joint.kind === "pull" ? joint.to : on(b, joint.anchorB)]];
  });
}

/** Draws the shapes that show, where they touch, and the joints. The context is in the world's pixels. */
export function drawPhysics(context: CanvasRenderingContext2D, world: World, lens: Lens): void {
  const space = spaceOf(world);
  const box = {
    left: lens.x,
    top: lens.y,
    right: lens.x + lens.width,
    bottom: lens.y + lens.height,
  };
  const shown = space.sensor.within(box, space.solids(box));
  const asleep = new Set(world.resource(Asleep).islands.flatMap(({ ids }) => ids));
  const stroke = (color: string, trace: () => void): void => {
    context.beginPath();
    trace();
    context.strokeStyle = color;
    context.stroke();
  };
  const mark = (color: string, { x, y }: Vec, size: number): void =>
    stroke(color, () => context.arc(x, y, size / lens.scale, 0, 2 * Math.PI));
  const line = (color: string, from: Vec, to: Vec): void =>
    stroke(color, () => {
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
    });
  for (const collider of shown) {
    const color = asleep.has(collider.id) ? COLORS.asleep : COLORS[collider.body.kind];
    for (const piece of collider.pieces) stroke(color, () => tracePiece(context, collider, piece));
  }
  for (const body of shown.filter((each) => each.body.kind === "dynamic")) {
    for (const { other: id, normal } of contactsOf(world, body.id)) {
      const other = space.get(id);
      if (!other || other.body.kind === "sensor" || (other.body.kind === "dynamic" && id < body.id))
        continue;
      for (const point of pointsBetween(body, other, 1)) {
        const length = 8 / lens.scale;
        mark(COLORS.contact, point, 1.5);
        line(COLORS.contact, point, {
          x: point.x + normal.x * length,
          y: point.y + normal.y * length,
        });
      }
    }
  }
  for (const [from, to] of jointEnds(world, space)) {
    line(COLORS.joint, from, to);
    for (const end of [from, to]) mark(COLORS.joint, end, 4);
  }
}
