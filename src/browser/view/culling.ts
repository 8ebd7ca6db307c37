import type { Rect } from "../../engine/math/rect.ts";
import { POSE, type PoseTable, SCALE, X, Y } from "./pose-table.ts";
import type { Quad } from "./quads.ts";

/** The margin round the picture, as a share of its longer side. */
const MARGIN = 0.25;

/** The part of the world in which sprites are listed. It has a margin, so it seldom has to move. */
export class Culling {
  #left = 0.5;
  #top = 0.5;
  #right = -0.5;
  #bottom = -0.5;

  /** Makes it hold what shows, and gives whether it had to change for that. */
  follow({ x, y, width, height }: Rect): boolean {
    const margin = MARGIN * Math.max(width, height);
    const holds =
      x >= this.#left && y >= this.#top && x + width <= this.#right && y + height <= this.#bottom;
    if (holds && this.#right - this.#left <= 2 * (width + 2 * margin)) return false;
    this.#left = x - margin;
    this.#top = y - margin;
    this.#right = x + width + margin;
    this.#bottom = y + height + margin;
    return true;
  }

  /** Whether a picture that reaches so far from its pivot can be in it, anywhere between a slot's two poses. */
  keepsSlot({ from, now }: PoseTable, slot: number, reach: number): boolean {
    const at = slot * POSE;
    const border = reach * Math.max(Math.abs(from[at + SCALE]), Math.abs(now[at + SCALE]));
    return (
      Math.max(now[at + X], from[at + X]) + border > this.#left &&
      Math.min(now[at + X], from[at + X]) - border < this.#right &&
      Math.max(now[at + Y], from[at + Y]) + border > this.#top &&
      Math.min(now[at + Y], from[at + Y]) - border < this.#bottom
    );
  }

  /** The same for a quad that has a pose of its own. */
  keeps({ x, y, scale }: Quad, reach: number): boolean {
    const border = reach * Math.abs(scale);
    return (
      x + border > this.#left &&
      x - border < this.#right &&
      y + border > this.#top &&
      y - border < this.#bottom
    );
  }
}
