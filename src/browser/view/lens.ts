import type { Rect, Size } from "../../engine/math/rect.ts";
import { clamp, type Vec } from "../../engine/math/vec.ts";
import { activeCamera, Camera } from "../../engine/scene/camera.ts";
import type { World } from "../../engine/world/world.ts";
import type { Poses } from "./poses.ts";

/** How the world lies in the window: the part that shows, and CSS pixels per world pixel. */
export interface Lens extends Rect {
  readonly scale: number;
}

/** The near edge of a view round `centre`, kept inside the limits, or centred on limits too small for it. */
function edge(centre: number, view: number, start = -Infinity, length = Infinity): number {
  if (length === Infinity) return centre - view / 2;
  return view >= length
    ? start + (length - view) / 2
    : clamp(centre - view / 2, start, start + length - view);
}

/** Without a camera, the world's origin is the window's top left corner and a pixel is a pixel. */
export function lensOf(
  world: World,
  poses: Poses,
  blend: number,
  window: Size,
  ahead: Vec = { x: 0, y: 0 },
): Lens {
  const id = activeCamera(world);
  const camera = id && world.get(id, Camera);
  const centre = id && poses.at(id, blend);
  if (!camera || !centre)
    return { x: 0, y: 0, width: window.width, height: window.height, scale: 1 };
  const scale = Math.min(window.width / camera.width, window.height / camera.height) * camera.zoom;
  const width = window.width / scale;
  const height = window.height / scale;
  const { limits } = camera;
  return {
    x: edge(centre.x, width, limits?.x, limits?.width) + ahead.x,
    y: edge(centre.y, height, limits?.y, limits?.height) + ahead.y,
    width,
    height,
    scale,
  };
}

export function toWorld(lens: Lens, point: Vec): Vec {
  return { x: lens.x + point.x / lens.scale, y: lens.y + point.y / lens.scale };
}

export function toScreen(lens: Lens, point: Vec): Vec {
  return { x: (point.x - lens.x) * lens.scale, y: (point.y - lens.y) * lens.scale };
}
