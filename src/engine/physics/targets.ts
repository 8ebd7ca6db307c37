import { type Boxed, SpatialIndex } from "../math/spatial-index.ts";
import type { Vec } from "../math/vec.ts";
import type { Collider } from "./collider.ts";
import { cross, isEarlier, type Nearest } from "./intersect.ts";
import type { Space } from "./space.ts";

/** The ground that a body covered in this tick. */
interface Sweep extends Boxed {
  readonly collider: Collider;
}

/** A body that went no further than this, in pixels, is found by searching a little wider. */
const SHORT_MOVE = 8;
const SWEEP_CELL_SIZE = 64;
const STILL: Vec = { x: 0, y: 0 };

/** The bodies as they moved in this tick, for projectiles to meet. */
export class Targets {
  readonly #space: Space;
  readonly #moved: ReadonlyMap<Collider, Vec>;
  readonly #sweeps: SpatialIndex<Sweep> | undefined;
  readonly #margin: Vec;
  /** Empty between searches, most of which find nothing and so allocate nothing. */
  readonly #near: Collider[] = [];

  constructor(space: Space, moved: ReadonlyMap<Collider, Vec>) {
    const margin = { x: 0, y: 0 };
    for (const [collider, { x, y }] of moved) {
      if (Math.abs(x) <= SHORT_MOVE && Math.abs(y) <= SHORT_MOVE) {
        margin.x = Math.max(margin.x, Math.abs(x));
        margin.y = Math.max(margin.y, Math.abs(y));
        continue;
      }
      this.#sweeps ??= new SpatialIndex(SWEEP_CELL_SIZE);
      this.#sweeps.place({
        collider,
        left: collider.left - Math.max(x, 0),
        top: collider.top - Math.max(y, 0),
        right: collider.right - Math.min(x, 0),
        bottom: collider.bottom - Math.min(y, 0),
      });
    }
    this.#space = space;
    this.#moved = moved;
    this.#margin = margin;
  }

  /**
   * The first body met on the way from (x, y) along (dx, dy), flown between two moments of the tick.
   * The path is tested in each body's own frame, so the two cannot slip past each other at any speed.
   */
  first(
    x: number,
    y: number,
    dx: number,
    dy: number,
    from: number,
    to: number,
    counts: (collider: Collider) => boolean,
  ): Nearest | undefined {
    const left = x + Math.min(dx, 0) - this.#margin.x;
    const top = y + Math.min(dy, 0) - this.#margin.y;
    const right = x + Math.max(dx, 0) + this.#margin.x;
    const bottom = y + Math.max(dy, 0) + this.#margin.y;
    const near = this.#space.index.within(left, top, right, bottom, this.#near);
    if (this.#sweeps)
      for (const { collider } of this.#sweeps.within(left, top, right, bottom)) near.push(collider);
    let best: Nearest | undefined;
    for (let collider = near.pop(); collider; collider = near.pop()) {
      if (!counts(collider)) continue;
      const by = this.#moved.get(collider) ?? STILL;
      const found = cross(
        collider,
        x + by.x * (1 - from),
        y + by.y * (1 - from),
        dx - by.x * (to - from),
        dy - by.y * (to - from),
      );
      if (found && isEarlier(found, collider, best)) best = { ...found, collider };
    }
    return best;
  }
}
