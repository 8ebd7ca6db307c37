import { atan2 } from "../math/trig.ts";
import { magnitude, type Vec } from "../math/vec.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { Transform } from "../scene/transform.ts";
import { component, event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { World } from "../world/world.ts";
import { Velocity } from "./body.ts";
import type { Collider } from "./collider.ts";
import type { Nearest } from "./intersect.ts";
import { stopsRays } from "./raycast.ts";
import type { Space } from "./space.ts";
import { Targets } from "./targets.ts";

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

/** How far off a wall a bouncing projectile sets out again, in pixels. */
const BOUNCE_GAP = 0.01;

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
