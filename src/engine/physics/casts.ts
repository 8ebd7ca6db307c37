// Rays and shapes against the colliders of a space, for the step and for the public questions alike.
import type { Vec } from "../math/vec.ts";
import { findManifold, Manifold } from "./collide/manifold.ts";
import { cross } from "./collide/ray.ts";
import { Axis, brushes, sweep } from "./collide/separation.ts";
import { type Collider, NEAR } from "./collider.ts";

const axis = new Axis();
const manifold = new Manifold();

/** Where a ray first is in a collider. It is filled in, so that a ray which misses makes nothing. */
export class Crossing {
  collider: Collider | undefined;
  /** How far along the ray, from 0 to 1. */
  share = 0.5;
  /** Of length 1, pointing out of the collider. */
  normalX = 0.5;
  normalY = 0.5;

  /** Takes this collider if the ray meets it sooner. A tie goes to the lower ID, in whatever order they come. */
  try(collider: Collider, x: number, y: number, dx: number, dy: number): void {
    const { pieces, body } = collider;
    for (let index = 0; index < pieces.length; index++) {
      if (!cross(pieces[index], x - collider.x, y - collider.y, dx, dy, axis)) continue;
      if (
        body.oneWay &&
        body.kind === "static" &&
        (axis.gap < 0 || !collider.stopsAt(axis.x, axis.y))
      )
        continue;
      const best = this.collider;
      if (
        best &&
        (axis.share > this.share || (axis.share === this.share && collider.id >= best.id))
      )
        continue;
      this.collider = collider;
      this.share = axis.share;
      this.normalX = axis.x;
      this.normalY = axis.y;
    }
  }
}

export interface Bump {
  readonly collider: Collider;
  readonly share: number;
  readonly point: Vec;
  /** Of length 1, pointing out of the collider. */
  readonly normal: Vec;
}

/**
 * Each piece of `others` that a shape would run into on its way from a point, soonest first. What it
 * only touches, and slides along or leaves, is not in its way. What it is well inside of is, at once.
 */
export function bumpsOf(
  shape: Collider,
  from: Vec,
  dx: number,
  dy: number,
  others: readonly Collider[],
): Bump[] {
  const bumps: Bump[] = [];
  for (const collider of others) {
    const [x, y] = [from.x - collider.x, from.y - collider.y];
    const isOneWay = collider.body.oneWay && collider.body.kind === "static";
    for (const own of shape.pieces) {
      for (const piece of collider.pieces) {
        if (!sweep(own, piece, x, y, dx, dy, 0, axis)) continue;
        const { share } = axis;
        const [atX, atY] = [x + dx * share, y + dy * share];
        const passes =
          axis.gap < -NEAR * shape.slop
            ? isOneWay
            : axis.x * dx + axis.y * dy > -1e-9 ||
              !collider.stopsAt(axis.x, axis.y) ||
              brushes(own, piece, atX, atY, dx * (1 - share), dy * (1 - share), axis, shape.slop);
        if (passes) continue;
        findManifold(own, piece, atX, atY, axis.x, axis.y, axis.gap, manifold);
        const { x: pointX, y: pointY } = manifold.middle(shape.slop);
        const point = { x: collider.x + pointX, y: collider.y + pointY };
        bumps.push({ collider, share, point, normal: { x: axis.x, y: axis.y } });
      }
    }
  }
  return bumps.sort((p, q) => p.share - q.share || p.collider.id - q.collider.id);
}
