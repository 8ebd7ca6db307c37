import type { Box } from "../../math/spatial-index.ts";
import { magnitude } from "../../math/vec.ts";
import type { Convex } from "./convex.ts";

/** The numbers that each corner has in `Piece.corners`: x, y and the outward normal of the next edge. */
export const CORNER = 4;

/** A convex piece of a body, scaled and turned, and measured from the body's place. */
export class Piece implements Box {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  radius = 0.5;
  readonly corners: number[] = [];
  /** The corners before they were turned. */
  #upright: readonly number[] = [];

  static of({ corners, radius }: Convex, scale: number): Piece {
    const upright: number[] = [];
    for (const [index, from] of corners.entries()) {
      const to = corners[(index + 1) % corners.length];
      const length = magnitude(to.x - from.x, to.y - from.y) * Math.sign(scale) || 1;
      upright.push(
        from.x * scale,
        from.y * scale,
        (to.y - from.y) / length,
        (from.x - to.x) / length,
      );
    }
    const piece = new Piece();
    piece.#upright = upright;
    piece.radius = radius * Math.abs(scale);
    return piece.turn(1, 0);
  }

  /** Its least width. */
  thickness(): number {
    const corners = this.#upright;
    if (this.radius > 0) return 2 * this.radius;
    let least = Infinity;
    for (let edge = 0; edge < corners.length; edge += CORNER) {
      let width = 0;
      for (let at = 0; at < corners.length; at += CORNER) {
        const behindX = (corners[edge] - corners[at]) * corners[edge + 2];
        width = Math.max(
          width,
          behindX + (corners[edge + 1] - corners[at + 1]) * corners[edge + 3],
        );
      }
      least = Math.min(least, width);
    }
    return least;
  }

  /** How far its corners are from a point of the upright body, at the most. */
  reachFrom(x: number, y: number): number {
    const corners = this.#upright;
    let most = 0;
    for (let at = 0; at < corners.length; at += CORNER)
      most = Math.max(most, magnitude(corners[at] - x, corners[at + 1] - y));
    return most;
  }

  /** Becomes a copy of another piece, which is to be turned next. */
  copy(other: Piece): this {
    this.#upright = other.#upright;
    this.radius = other.radius;
    if (this.corners.length > other.corners.length) this.corners.length = other.corners.length;
    return this;
  }

  /** Sets its angle from upright, given as that angle's cosine and sine. */
  turn(cos: number, sin: number): this {
    const { corners, radius } = this;
    const upright = this.#upright;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let at = 0; at < upright.length; at += CORNER) {
      const x = upright[at] * cos - upright[at + 1] * sin;
      const y = upright[at] * sin + upright[at + 1] * cos;
      corners[at] = x;
      corners[at + 1] = y;
      corners[at + 2] = upright[at + 2] * cos - upright[at + 3] * sin + 0;
      corners[at + 3] = upright[at + 2] * sin + upright[at + 3] * cos + 0;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    this.left = left - radius;
    this.top = top - radius;
    this.right = right + radius;
    this.bottom = bottom + radius;
    return this;
  }

  /** How far it extends in a direction of length 1. */
  extent(x: number, y: number): number {
    const { corners } = this;
    let most = corners[0] * x + corners[1] * y;
    for (let at = CORNER; at < corners.length; at += CORNER) {
      const along = corners[at] * x + corners[at + 1] * y;
      if (along > most) most = along;
    }
    return most + this.radius;
  }
}
