import { rectAround } from "../math/rect.ts";
import type { Vec } from "../math/vec.ts";
import { Body } from "../physics/body.ts";
import { isConvex } from "../physics/shapes/outline.ts";
import type { Shape } from "../physics/shapes/shape.ts";
import { Transform } from "../scene/transform.ts";
import type { World } from "../world/world.ts";
import { isUprightBox, type Solid } from "./solids.ts";

/** Where a solid part of a map is in the world, and its shape there. */
export function wallOf({ outline }: Solid, scale: number): { at: Vec; shape: Shape } | undefined {
  const box = rectAround(outline);
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const points = outline.map(({ x, y }) => ({
    x: (x - centre.x) * scale,
    y: (y - centre.y) * scale,
  }));
  // A flip or a stretch to nothing can flatten a shape, and a flat one stops nothing.
  if (!isConvex(points)) return undefined;
  return {
    at: { x: centre.x * scale, y: centre.y * scale },
    shape: isUprightBox(points)
      ? { kind: "box", width: box.width * scale, height: box.height * scale }
      : { kind: "polygon", points },
  };
}

/** `scope` is the scene that is to own it. */
export function spawnSolid(
  world: World,
  solid: Solid,
  scale: number,
  layer: string,
  scope = world.core.scenes.length,
): void {
  const wall = wallOf(solid, scale);
  if (!wall) return;
  const { oneWay } = solid;
  const id = world.spawn(
    Transform(wall.at),
    Body({ kind: "static", shape: wall.shape, layer, oneWay }),
  );
  if (scope !== world.core.scenes.length) world.core.rescope(id, scope);
}
