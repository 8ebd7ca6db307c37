import { rectAround } from "../math/rect.ts";
import { Body } from "../physics/body.ts";
import { isConvex } from "../physics/shapes/outline.ts";
import { Transform } from "../scene/transform.ts";
import type { World } from "../world/world.ts";
import { isUprightBox, type Solid } from "./solids.ts";

/** Gives a solid part of a map a static body. */
export function spawnSolid(
  world: World,
  { outline, oneWay }: Solid,
  scale: number,
  layer: string,
  scope = world.core.scenes.length,
): void {
  const box = rectAround(outline);
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const points = outline.map(({ x, y }) => ({
    x: (x - centre.x) * scale,
    y: (y - centre.y) * scale,
  }));
  // A flip or a stretch to nothing can flatten a shape, and a flat one stops nothing.
  if (!isConvex(points)) return;
  const shape = isUprightBox(points)
    ? ({ kind: "box", width: box.width * scale, height: box.height * scale } as const)
    : ({ kind: "polygon", points } as const);
  const id = world.spawn(
    Transform({ x: centre.x * scale, y: centre.y * scale }),
    Body({ kind: "static", shape, layer, oneWay }),
  );
  if (scope !== world.core.scenes.length) world.core.rescope(id, scope);
}
