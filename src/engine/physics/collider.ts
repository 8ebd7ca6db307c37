import type { Boxed } from "../math/spatial-index.ts";
import { cos, sin } from "../math/trig.ts";
import type { Vec } from "../math/vec.ts";
import type { Id } from "../world/id.ts";
import type { BodyValue } from "./body.ts";
import { cornersOf } from "./shape.ts";

/** A body where it stands in the world. It is derived from the components and holds no state. */
export class Collider implements Boxed {
  readonly id: Id;
  readonly body: BodyValue;
  /** Relative to (x, y), turned and scaled, clockwise. */
  corners: readonly Vec[] = [];
  x = 0;
  y = 0;
  rotation = Number.NaN;
  scale = Number.NaN;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  #reach: Boxed = { left: 0, top: 0, right: 0, bottom: 0 };

  constructor(id: Id, body: BodyValue) {
    this.id = id;
    this.body = body;
  }

  /** The radius, if the shape is a circle. */
  get radius(): number | undefined {
    return this.body.shape.kind === "circle"
      ? this.body.shape.radius * Math.abs(this.scale)
      : undefined;
  }

  /** Returns whether anything changed. */
  moveTo(x: number, y: number, rotation: number, scale: number): boolean {
    const { kind, rotates, shape } = this.body;
    const turned = shape.kind === "circle" || (kind === "dynamic" && !rotates) ? 0 : rotation;
    if (turned !== this.rotation || scale !== this.scale) this.#reshape(turned, scale);
    else if (Object.is(x, this.x) && Object.is(y, this.y)) return false;
    this.x = x;
    this.y = y;
    this.left = x + this.#reach.left;
    this.top = y + this.#reach.top;
    this.right = x + this.#reach.right;
    this.bottom = y + this.#reach.bottom;
    return true;
  }

  #reshape(rotation: number, scale: number): void {
    if (scale === 0) throw new Error(`Entity ${this.id} has a Body, so its scale cannot be 0`);
    this.rotation = rotation;
    this.scale = scale;
    const across = cos(rotation + 0) * scale;
    const along = sin(rotation + 0) * scale;
    this.corners = cornersOf(this.body.shape).map(({ x, y }) => ({
      x: x * across - y * along,
      y: x * along + y * across,
    }));
    const { radius } = this;
    const xs = radius ? [-radius, radius] : this.corners.map(({ x }) => x);
    const ys = radius ? [-radius, radius] : this.corners.map(({ y }) => y);
    this.#reach = {
      left: Math.min(...xs),
      top: Math.min(...ys),
      right: Math.max(...xs),
      bottom: Math.max(...ys),
    };
  }
}

export function mayTouch(a: BodyValue, b: BodyValue): boolean {
  return !a.ignores.includes(b.layer) && !b.ignores.includes(a.layer);
}
