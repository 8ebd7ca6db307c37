import { type Boxed, SpatialIndex } from "../math/spatial-index.ts";
import { atan2 } from "../math/trig.ts";
import { magnitude, type Vec } from "../math/vec.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { Transform } from "../scene/transform.ts";
import { component, event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { World } from "../world/world.ts";
import { Velocity } from "./body.ts";
import type { Collider } from "./collider.ts";
import { cross, earliest, type Nearest } from "./intersect.ts";
import { stopsRays } from "./raycast.ts";
import type { Space } from "./space.ts";

/** Makes an entity with a Transform and a Velocity fly as a point, until it hits a body. */
export const Projectile = component("byvalue.projectile", {
  /** Who fired it. It passes through that body. */
  owner: field.optional(field.id()),
  /** What fired it, for the game's own use. */
  source: "",
  damage: 0,
  /** The pixels that it may still fly. */
  range: field.number(1000, { min: 0 }),
  /** The layers that it hits, or null for all. */
  layers: field.optional(field.list("")),
  /** How many dynamic bodies it may still pass through, hitting each. */
  pierce: field.number(0, { min: 0, whole: true }),
  /** How many times it may still bounce off a static body. */
  bounces: field.number(0, { min: 0, whole: true }),
  /** The bodies that it has pierced since its last bounce, and does not hit again. */
  pierced: field.list(field.id()),
});

const vec = { x: 0, y: 0 };

/** A projectile hit a body. Unless it pierced or bounced, it has despawned. */
export const Hit = event("byvalue.hit", {
  target: field.id(),
  owner: field.optional(field.id()),
  source: "",
  damage: 0,
  point: vec,
  normal: vec,
  /** The projectile's, in pixels per second. */
  velocity: vec,
});

/** The ground that a body covered in this tick. */
interface Sweep extends Boxed {
  readonly collider: Collider;
}

const SWEEP_CELL_SIZE = 64;
const STILL: Vec = { x: 0, y: 0 };

function indexSweeps(moved: ReadonlyMap<Collider, Vec>): SpatialIndex<Sweep> {
  const sweeps = new SpatialIndex<Sweep>(SWEEP_CELL_SIZE);
  for (const [collider, { x, y }] of moved) {
    sweeps.place({
      collider,
      left: collider.left - Math.max(x, 0),
      top: collider.top - Math.max(y, 0),
      right: collider.right - Math.min(x, 0),
      bottom: collider.bottom - Math.min(y, 0),
    });
  }
  return sweeps;
}

/** How far off a wall a bouncing projectile sets out again, in pixels. */
const BOUNCE_GAP = 0.01;

/** The bodies as they moved in this tick. */
class Targets {
  readonly #space: Space;
  readonly #moved: ReadonlyMap<Collider, Vec>;
  readonly #sweeps: SpatialIndex<Sweep>;
  /** Empty between searches, most of which find nothing and so allocate nothing. */
  readonly #standing: Collider[] = [];
  readonly #passing: Sweep[] = [];

  constructor(space: Space, moved: ReadonlyMap<Collider, Vec>) {
    this.#space = space;
    this.#moved = moved;
    this.#sweeps = indexSweeps(moved);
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
    const left = Math.min(x, x + dx);
    const top = Math.min(y, y + dy);
    const right = Math.max(x, x + dx);
    const bottom = Math.max(y, y + dy);
    const standing = this.#space.index.within(left, top, right, bottom, this.#standing);
    const passing = this.#sweeps.within(left, top, right, bottom, this.#passing);
    if (standing.length + passing.length === 0) return undefined;
    const near: Collider[] = [];
    for (let each = passing.pop(); each; each = passing.pop()) near.push(each.collider);
    for (let each = standing.pop(); each; each = standing.pop())
      if (!this.#moved.has(each)) near.push(each);
    return this.#earliest(near, x, y, dx, dy, from, to, counts);
  }

  #earliest(
    near: readonly Collider[],
    x: number,
    y: number,
    dx: number,
    dy: number,
    from: number,
    to: number,
    counts: (collider: Collider) => boolean,
  ): Nearest | undefined {
    return earliest(near, (collider) => {
      if (!counts(collider)) return undefined;
      const by = this.#moved.get(collider) ?? STILL;
      return cross(
        collider,
        x + by.x * (1 - from),
        y + by.y * (1 - from),
        dx - by.x * (to - from),
        dy - by.y * (to - from),
      );
    });
  }
}

/** Flies every projectile for one tick. `moved` is how far each body went in the same tick. */
export function flyProjectiles(
  world: World,
  space: Space,
  moved: ReadonlyMap<Collider, Vec>,
): void {
  const flying = world.query(Transform, Velocity, Projectile);
  if (flying.first() === undefined) return;
  const targets = new Targets(space, moved);
  flying.columns((count, at, velocity, shot, ids) => {
    let row = 0;
    const counts = ({ id, body }: Collider): boolean =>
      id !== shot.owner[row] &&
      stopsRays(body, shot.layers[row]) &&
      !shot.pierced[row].includes(id);

    /** Returns whether the projectile flies on. */
    const strike = ({ collider, normal }: Nearest): boolean => {
      const before = { x: velocity.x[row], y: velocity.y[row] };
      const point = { x: at.x[row], y: at.y[row] };
      world.emit(
        Hit({
          target: collider.id,
          owner: shot.owner[row],
          source: shot.source[row],
          damage: shot.damage[row],
          point,
          normal,
          velocity: before,
        }),
      );
      if (collider.body.kind === "dynamic") {
        if (shot.pierce[row] === 0) return false;
        world.set(ids[row], Projectile, {
          pierce: shot.pierce[row] - 1,
          pierced: [...shot.pierced[row], collider.id],
        });
        return true;
      }
      if (shot.bounces[row] === 0) return false;
      world.set(ids[row], Projectile, { bounces: shot.bounces[row] - 1, pierced: [] });
      const into = 2 * (before.x * normal.x + before.y * normal.y);
      velocity.x[row] -= into * normal.x;
      velocity.y[row] -= into * normal.y;
      at.x[row] += normal.x * BOUNCE_GAP;
      at.y[row] += normal.y * BOUNCE_GAP;
      at.rotation[row] = atan2(velocity.y[row], velocity.x[row]);
      return true;
    };

    for (; row < count; row++) {
      const stride = magnitude(velocity.x[row], velocity.y[row]) / TICKS_PER_SECOND;
      let flies = stride < shot.range[row];
      // The moment of the tick at which its range runs out.
      const end = flies || stride === 0 ? 1 : shot.range[row] / stride;
      for (let time = 0; ; ) {
        const dx = (velocity.x[row] / TICKS_PER_SECOND) * (end - time);
        const dy = (velocity.y[row] / TICKS_PER_SECOND) * (end - time);
        const hit = targets.first(at.x[row], at.y[row], dx, dy, time, end, counts);
        const share = hit?.share ?? 1;
        at.x[row] += dx * share;
        at.y[row] += dy * share;
        time += (end - time) * share;
        if (!hit) break;
        if (strike(hit)) continue;
        flies = false;
        break;
      }
      if (flies) shot.range[row] -= stride;
      else world.despawn(ids[row]);
    }
  });
}
