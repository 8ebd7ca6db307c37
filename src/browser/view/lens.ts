import { centredCorners, type Rect, rectAround, type Size } from "../../engine/math/rect.ts";
import { clamp, type Vec } from "../../engine/math/vec.ts";
import { activeCameras, Camera, Viewport } from "../../engine/scene/camera.ts";
import { applyPose } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import type { Poses } from "./poses.ts";

/** How the world lies in one camera's part of the window. As a rectangle, it is round all that shows. */
export interface Lens extends Rect {
  /** CSS pixels per world pixel, and the same at zoom 1. */
  readonly scale: number;
  readonly fit: number;
  readonly rotation: number;
  /** Its part of the window, in CSS pixels. */
  readonly area: Rect;
  readonly layers: readonly string[] | null;
  readonly lit: boolean;
}

/** What a view has asked of the first camera. */
export interface Framing {
  readonly ahead?: Vec;
  readonly zoom?: number;
  readonly within?: Rect;
  readonly centre?: Vec;
}

const ZERO: Vec = { x: 0, y: 0 };
const WHOLE = {
  x: 0,
  y: 0,
  width: 1,
  height: 1,
  layers: null,
  lit: true,
  turns: false,
  letterbox: false,
};

/** The near edge of a view round `centre`, kept inside the limits, or centred on limits too small for it. */
function edge(centre: number, view: number, start = -Infinity, length = Infinity): number {
  if (length === Infinity) return centre - view / 2;
  return view >= length
    ? start + (length - view) / 2
    : clamp(centre - view / 2, start, start + length - view);
}

/** The largest rectangle of a shape, in whole pixels, in the middle of another. */
function middleOf(part: Rect, shape: Size): Rect {
  const fit = Math.min(part.width / shape.width, part.height / shape.height);
  const [width, height] = [Math.round(shape.width * fit), Math.round(shape.height * fit)];
  const x = part.x + Math.floor((part.width - width) / 2);
  return { x, y: part.y + Math.floor((part.height - height) / 2), width, height };
}

function lensOf(
  world: World,
  id: Id,
  poses: Poses,
  blend: number,
  window: Size,
  { ahead = ZERO, zoom = 1, within, centre: wanted }: Framing,
): Lens[] {
  const camera = world.need(id, Camera);
  const { limits } = camera;
  const own = poses.at(id, blend);
  const centre = own && { ...own, ...wanted };
  const port = world.get(id, Viewport) ?? WHOLE;
  const [x, y] = [Math.round(port.x * window.width), Math.round(port.y * window.height)];
  const part = {
    x,
    y,
    width: Math.round((port.x + port.width) * window.width) - x,
    height: Math.round((port.y + port.height) * window.height) - y,
  };
  const area = port.letterbox ? middleOf(part, camera) : part;
  if (!centre || area.width === 0 || area.height === 0) return [];
  const fit = Math.min(area.width / camera.width, area.height / camera.height);
  const scale = fit * camera.zoom * zoom;
  const rotation = port.turns ? centre.rotation : 0;
  const upright = { width: area.width / scale, height: area.height / scale };
  const { width, height } =
    rotation === 0
      ? upright
      : rectAround(
          centredCorners(upright.width, upright.height).map((corner) =>
            applyPose({ x: 0, y: 0, rotation, scale: 1 }, corner),
          ),
        );
  const clear = within ?? area;
  const clearWidth = width - (area.width - clear.width) / scale;
  const clearHeight = height - (area.height - clear.height) / scale;
  const left = edge(centre.x, clearWidth, limits?.x, limits?.width) - (clear.x - area.x) / scale;
  const top = edge(centre.y, clearHeight, limits?.y, limits?.height) - (clear.y - area.y) / scale;
  return [
    {
      x: left + ahead.x,
      y: top + ahead.y,
      width,
      height,
      scale,
      fit,
      rotation,
      area,
      layers: port.layers,
      lit: port.lit,
    },
  ];
}

/**
 * One for each camera that shows, back to front. The first takes the `framing`. Without a camera, the
 * world's origin is the window's top left corner and a pixel is a pixel.
 */
export function lensesOf(
  world: World,
  poses: Poses,
  blend: number,
  window: Size,
  framing: Framing = {},
): Lens[] {
  const lenses = activeCameras(world).flatMap((id, index) =>
    lensOf(world, id, poses, blend, window, index === 0 ? framing : {}),
  );
  const area = { x: 0, y: 0, width: window.width, height: window.height };
  return lenses.length > 0
    ? lenses
    : [{ ...area, scale: 1, fit: 1, rotation: 0, area, layers: null, lit: true }];
}

/** The one in front at a point of the window, or else the first. */
export function lensAt(lenses: readonly Lens[], { x, y }: Vec): Lens {
  const holds = ({ area }: Lens): boolean =>
    x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
  return lenses.findLast(holds) ?? lenses[0];
}

function between(from: Rect, to: Rect, rotation: number, scale: number, { x, y }: Vec): Vec {
  const middle = { x: to.x + to.width / 2, y: to.y + to.height / 2, rotation, scale };
  return applyPose(middle, { x: x - from.x - from.width / 2, y: y - from.y - from.height / 2 });
}

export function toWorld(lens: Lens, point: Vec): Vec {
  return between(lens.area, lens, lens.rotation, 1 / lens.scale, point);
}

export function toScreen(lens: Lens, point: Vec): Vec {
  return between(lens, lens.area, -lens.rotation, lens.scale, point);
}
