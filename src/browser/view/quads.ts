import { type Container, Texture } from "pixi.js";
import type { LookValue } from "../../engine/looks/look.ts";
import type { Vec } from "../../engine/math/vec.ts";

/** What a quad is filled with: its picture, its tint wherever the picture is, or a rounded box of its tint. */
export const PICTURE = 0;
export const SILHOUETTE = 1;
export const ROUNDED = 2;

/** Where a frame lies: its trimmed box from the pivot, and its corner and two axes in the texture. */
export interface FrameLayout {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly uvs: Float64Array;
}

const layouts = new WeakMap<Texture, FrameLayout>();

export function layoutOf(texture: Texture): FrameLayout {
  const known = layouts.get(texture);
  if (known) return known;
  const { orig, trim, uvs, defaultAnchor } = texture;
  const layout = {
    left: (trim?.x ?? 0) - (defaultAnchor?.x ?? 0.5) * orig.width,
    top: (trim?.y ?? 0) - (defaultAnchor?.y ?? 0.5) * orig.height,
    width: (trim ?? orig).width,
    height: (trim ?? orig).height,
    uvs: Float64Array.of(
      uvs.x0,
      uvs.y0,
      uvs.x1 - uvs.x0,
      uvs.y1 - uvs.y0,
      uvs.x3 - uvs.x0,
      uvs.y3 - uvs.y0,
    ),
  };
  layouts.set(texture, layout);
  return layout;
}

/** One parallelogram on its way to a list. It is filled in again for each, so that listing allocates nothing. */
export class Quad {
  /** The slot in the pose table that it follows, or 0 if it has a pose of its own. */
  slot = 0;
  x = 0.5;
  y = 0.5;
  rotation = 0.5;
  scale = 0.5;

  /** Its first corner and its two sides, before the pose. */
  left = 0.5;
  top = 0.5;
  acrossX = 0.5;
  acrossY = 0.5;
  downX = 0.5;
  downY = 0.5;
  /** Whether it is only the half at its first corner. */
  triangle = false;

  fill = PICTURE;
  texture = Texture.EMPTY;
  layout = layoutOf(Texture.EMPTY);
  /** The part of the frame that it shows, in shares: a corner and two sides, like its own. */
  readonly part = Float64Array.of(0, 0, 1, 0, 0, 1);
  /** Of a rounded box: its corners' radius, and the width of its rim if it is hollow. */
  radius = 0.5;
  rim = 0.5;
  tint = 0xffffff;
  opacity = 0.5;
  blend: LookValue["blend"] = "normal";

  stand(x: number, y: number, rotation: number, scale: number): void {
    this.slot = 0;
    this.x = x;
    this.y = y;
    this.rotation = rotation;
    this.scale = scale;
  }

  /** Makes it the whole of a frame, round the frame's own pivot unless another is given. */
  show(texture: Texture, scaleX: number, scaleY: number, pivot?: Vec | null): void {
    if (texture !== this.texture) this.layout = layoutOf(texture);
    this.texture = texture;
    this.fill = PICTURE;
    this.crop(0, 0, 1, 1);
    let { left, top } = this.layout;
    if (pivot) {
      left += ((texture.defaultAnchor?.x ?? 0.5) - pivot.x) * texture.orig.width;
      top += ((texture.defaultAnchor?.y ?? 0.5) - pivot.y) * texture.orig.height;
    }
    this.box(left * scaleX, top * scaleY, this.layout.width * scaleX, this.layout.height * scaleY);
  }

  /** Makes it an upright rectangle. */
  box(left: number, top: number, width: number, height: number): void {
    this.left = left;
    this.top = top;
    this.acrossX = width;
    this.acrossY = this.downX = 0;
    this.downY = height;
    this.triangle = false;
  }

  corners(first: Vec, second: Vec, third: Vec): void {
    this.box(first.x, first.y, second.x - first.x, third.y - first.y);
    this.acrossY = second.y - first.y;
    this.downX = third.x - first.x;
    this.triangle = true;
  }

  crop(left: number, top: number, width: number, height: number): void {
    const { part } = this;
    part[0] = left;
    part[1] = top;
    part[2] = width;
    part[3] = part[4] = 0;
    part[5] = height;
  }
}

/** Takes quads in the order in which they are drawn. */
export interface QuadSink {
  add(quad: Quad): void;
}

/** Pictures that are drawn in the order listed, until they are listed anew. */
export interface Quads extends QuadSink {
  readonly container: Container;
  /** Whether its quads may follow the pose table. */
  readonly follows: boolean;
  /** Puts an object of pixi.js at this place in the order. */
  addObject(object: Container): void;
  /** Ends the list. The next `add` begins another. */
  finish(): void;
}

/** Gives a container exactly these children. If it has them already, pixi.js need not plan its drawing anew. */
export function setChildren(container: Container, children: readonly Container[]): void {
  const old = container.children;
  if (old.length === children.length && old.every((each, index) => each === children[index]))
    return;
  if (old.length > 0) container.removeChildren();
  for (const child of children) container.addChild(child);
}
