import { grown } from "../../math/spatial-index.ts";
import { magnitude, type Vec } from "../../math/vec.ts";
import { mayTouch } from "../body.ts";
import { type Bump, bumpsOf, Crossing } from "../casts.ts";
import { type Collider, NEAR } from "../collider.ts";
import { STEEPEST_GROUND } from "../contacts.ts";
import { ROW, SPIN, VX, VY } from "../solver/bodies.ts";
import { isCarriedBy } from "../step/pairs.ts";
import type { PhysicsTick } from "../step/tick.ts";

/** A side whose normal has less of up in it than this is a plain wall, which nothing could climb. */
const SHEER = 0.05;

export const dot = (a: Vec, b: Vec): number => a.x * b.x + a.y * b.y;
export const along = (from: Vec, way: Vec, length: number): Vec => ({
  x: from.x + way.x * length,
  y: from.y + way.y * length,
});

/** Something to stand on. */
export interface Footing extends Bump {
  /** How far below the feet it is. */
  readonly depth: number;
  /** The normal of its top. A round foot on a corner meets it at another. */
  readonly surface: Vec;
}

/** What one walker can feel of its surroundings. */
export class Feet {
  readonly body: Collider;
  /** Against gravity, and a quarter turn clockwise from that. */
  readonly up: Vec;
  readonly right: Vec;
  readonly stepHeight: number;
  /** How far below its feet something may be, and still be stood on. */
  readonly near: number;
  readonly #tick: PhysicsTick;

  constructor(tick: PhysicsTick, body: Collider, stepHeight: number) {
    const pull = tick.gravityStrength * Math.sign(body.body.gravityScale);
    this.#tick = tick;
    this.body = body;
    this.up =
      pull === 0 ? { x: 0, y: -1 } : { x: -tick.gravity.x / pull + 0, y: -tick.gravity.y / pull };
    this.right = { x: -this.up.y, y: this.up.x };
    this.stepHeight = stepHeight;
    this.near = NEAR * body.slop;
  }

  /** The ground within `reach` beneath a place, nearest first. */
  footings(from: Vec, reach: number): Footing[] {
    const found: Footing[] = [];
    let blockedAt = Infinity;
    for (const bump of this.#bumps(from, this.up, -reach)) {
      const depth = bump.share * reach;
      const surface = this.#surfaceOf(bump, along(from, this.up, -depth));
      if (depth > blockedAt) break;
      if (surface) found.push({ ...bump, depth, surface });
      else if (dot(bump.normal, this.up) > SHEER)
        blockedAt = Math.min(blockedAt, depth + this.near);
    }
    return found;
  }

  /** The first thing in a stride's way that cannot be walked on. */
  obstacle(from: Vec, way: Vec, length: number): Bump | undefined {
    return this.#bumps(from, way, length).find(
      (bump) => !this.#surfaceOf(bump, along(from, way, length * bump.share)),
    );
  }

  /** Whether pushing against it would take the walker up it. */
  isClimbable({ normal }: Bump): boolean {
    return dot(normal, this.up) > SHEER;
  }

  /** Where it would stand after going `length` to the right over a low ledge, and on what. */
  stepOver(length: number): { readonly at: Vec; readonly footing: Footing } | undefined {
    const { body, up, right } = this;
    const most = this.stepHeight + body.slop;
    const height = most * (this.#bumps(body, up, most)[0]?.share ?? 1);
    const above = along(body, up, height);
    if (this.#bumps(above, right, length).length > 0) return undefined;
    const beyond = along(above, right, length);
    const [footing] = this.footings(beyond, height);
    if (!footing || dot(footing.point, up) - this.#soleAt(body) > most) return undefined;
    return { at: along(beyond, up, -footing.depth), footing };
  }

  /** How fast the ground moves where it is stood on. */
  speedOf({ collider, point }: Footing): Vec {
    const { bodies } = this.#tick;
    const at = collider.slot * ROW;
    const spin = bodies[at + SPIN];
    return {
      x: bodies[at + VX] - spin * (point.y - collider.y - collider.centreY),
      y: bodies[at + VY] + spin * (point.x - collider.x - collider.centreX),
    };
  }

  /** How high, along `up`, its lowest point is when it stands at a place. */
  #soleAt(place: Vec): number {
    const { x, y } = this.up;
    return dot(place, this.up) - Math.max(...this.body.pieces.map((piece) => piece.extent(-x, -y)));
  }

  /** The normal of the ground that a bump is on, if it can be stood on from this place. */
  #surfaceOf({ collider, point, normal }: Bump, place: Vec): Vec | undefined {
    const { up, right, near } = this;
    const upward = dot(normal, up);
    if (upward > STEEPEST_GROUND) return normal;
    if (upward <= SHEER || dot(point, up) - this.#soleAt(place) > this.stepHeight + this.body.slop)
      return undefined;
    // A round foot meets the corner of a ledge steeply, so look at the top just beyond it.
    const from = along(along(point, right, -Math.sign(dot(normal, right)) * near * 0.25), up, near);
    const crossing = new Crossing();
    crossing.try(collider, from.x, from.y, -up.x * 2 * near, -up.y * 2 * near);
    const surface = { x: crossing.normalX, y: crossing.normalY };
    return crossing.collider && crossing.share > 0 && dot(surface, up) > STEEPEST_GROUND
      ? surface
      : undefined;
  }

  #bumps(from: Vec, way: Vec, length: number): Bump[] {
    const { body } = this;
    const [dx, dy] = [way.x * length, way.y * length];
    const border = magnitude(from.x - body.x, from.y - body.y) + magnitude(dx, dy);
    const others = this.#tick.space
      .solids(grown(body, border))
      .filter(
        (other) =>
          other !== body &&
          mayTouch(body.body, other.body) &&
          !isCarriedBy(this.#tick, other, body),
      );
    return bumpsOf(body, from, dx, dy, others);
  }
}
