import { distance, type Vec } from "../../engine/math/vec.ts";
import { bodiesAt } from "../../engine/physics/queries.ts";
import { boundsOf } from "../../engine/scene/bounds.ts";
import { worldTransform } from "../../engine/scene/hierarchy.ts";
import { Transform } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import { type Lens, toScreen } from "../view/lens.ts";
import { drawPhysics } from "./physics-overlay.ts";

const PICK_RADIUS = 24;

/** The body under a point of the world, or else the entity nearest to it. */
export function entityAt(world: World, point: Vec, lens: Lens): Id | undefined {
  const near = [...world.query(Transform)].map((id) => ({
    id,
    away: distance(worldTransform(world, id) ?? point, point) * lens.scale,
  }));
  return (
    bodiesAt(world, point, { sensors: true })[0] ??
    near.filter(({ away }) => away < PICK_RADIUS).sort((a, b) => a.away - b.away)[0]?.id
  );
}

export function drawOutlines(
  canvas: HTMLCanvasElement,
  world: World,
  lens: Lens,
  colliders: boolean,
  selected: Id | undefined,
): void {
  const scale = lens.scale * devicePixelRatio;
  // Setting the size clears it too.
  Object.assign(canvas, {
    width: Math.round(canvas.clientWidth * devicePixelRatio),
    height: Math.round(canvas.clientHeight * devicePixelRatio),
  });
  const context = canvas.getContext("2d");
  if (!context) return;
  const origin = toScreen(lens, { x: 0, y: 0 });
  context.setTransform(
    scale,
    0,
    0,
    scale,
    origin.x * devicePixelRatio,
    origin.y * devicePixelRatio,
  );
  context.rotate(-lens.rotation);
  context.lineWidth = 1.5 / lens.scale;
  if (colliders) drawPhysics(context, world, lens);
  const bounds = selected && boundsOf(world, selected);
  if (!bounds) return;
  const margin = PICK_RADIUS / lens.scale;
  context.strokeStyle = "#fff";
  context.setLineDash([margin / 4]);
  context.strokeRect(
    bounds.x - margin,
    bounds.y - margin,
    bounds.width + 2 * margin,
    bounds.height + 2 * margin,
  );
}
