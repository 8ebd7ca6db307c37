import { type Boxed, SpatialIndex } from "../math/spatial-index.ts";
import { magnitude, type Vec } from "../math/vec.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { Transform } from "../scene/transform.ts";
import { component, event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { World } from "../world/world.ts";
import { Velocity } from "./body.ts";
import type { Collider } from "./collider.ts";
import { cross, earliest } from "./intersect.ts";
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
});

const vec = { x: 0, y: 0 };

/** A projectile hit a body, and has despawned. */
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

/**
 * Flies every projectile for one tick. `moved` is how far each body went in the same tick: a path is
 * tested in the frame of the body, so the two cannot slip past each other at any speed.
 */
export function flyProjectiles(
  world: World,
  space: Space,
  moved: ReadonlyMap<Collider, Vec>,
): void {
  const flying = world.query(Transform, Velocity, Projectile);
  if (flying.first() === undefined) return;
  const sweeps = indexSweeps(moved);
  flying.columns((count, at, velocity, shot, ids) => {
    for (let row = 0; row < count; row++) {
      const x = at.x[row];
      const y = at.y[row];
      const stride = magnitude(velocity.x[row], velocity.y[row]) / TICKS_PER_SECOND;
      const spent = stride >= shot.range[row];
      // The share of the tick for which it still flies.
      const time = spent && stride > 0 ? shot.range[row] / stride : 1;
      const dx = (velocity.x[row] / TICKS_PER_SECOND) * time;
      const dy = (velocity.y[row] / TICKS_PER_SECOND) * time;
      const box = [
        Math.min(x, x + dx),
        Math.min(y, y + dy),
        Math.max(x, x + dx),
        Math.max(y, y + dy),
      ] as const;
      const near = space.index.within(...box).filter((collider) => !moved.has(collider));
      for (const { collider } of sweeps.within(...box)) near.push(collider);
      const hit = earliest(near, (collider) => {
        if (collider.id === shot.owner[row] || !stopsRays(collider.body, shot.layers[row]))
          return undefined;
        const by = moved.get(collider) ?? STILL;
        return cross(collider, x + by.x, y + by.y, dx - by.x * time, dy - by.y * time);
      });
      if (hit) {
        world.emit(
          Hit({
            target: hit.collider.id,
            owner: shot.owner[row],
            source: shot.source[row],
            damage: shot.damage[row],
            point: { x: x + dx * hit.share, y: y + dy * hit.share },
            normal: hit.normal,
            velocity: { x: velocity.x[row], y: velocity.y[row] },
          }),
        );
      }
      if (hit || spent) world.despawn(ids[row]);
      else {
        at.x[row] += dx;
        at.y[row] += dy;
        shot.range[row] -= stride;
      }
    }
  });
}
