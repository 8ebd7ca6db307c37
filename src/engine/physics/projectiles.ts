import type { Box } from "../math/spatial-index.ts";
import { atan2 } from "../math/trig.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { Transform } from "../scene/transform.ts";
import type { Block } from "../world/block.ts";
import { component, event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import { type ColumnsOf, columnsOf } from "../world/query.ts";
import type { World } from "../world/world.ts";
import { Velocity } from "./body.ts";
import { Crossing } from "./casts.ts";
import type { Collider } from "./collider.ts";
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

/** How far off a wall a bouncing projectile sets out again, in pixels. */
const BOUNCE_GAP = 0.01;

/** The projectiles of one block, and the one of them that is in flight. */
class Flight {
  readonly #world: World;
  readonly #space: Space;
  readonly #at: ColumnsOf<typeof Transform>;
  readonly #velocity: ColumnsOf<typeof Velocity>;
  readonly #shot: ColumnsOf<typeof Projectile>;
  readonly #ids: readonly Id[];
  readonly #crossing = new Crossing();
  readonly #path: Box = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  readonly #near: Collider[] = [];

  constructor(world: World, space: Space, block: Block) {
    this.#world = world;
    this.#space = space;
    this.#at = columnsOf(block, Transform);
    this.#velocity = columnsOf(block, Velocity);
    this.#shot = columnsOf(block, Projectile);
    this.#ids = block.ids;
  }

  flyAll(count: number): void {
    const { x, y } = this.#at;
    const { x: speedX, y: speedY } = this.#velocity;
    const { range } = this.#shot;
    const near = this.#near;
    for (let row = 0; row < count; row++) {
      const dx = speedX[row] / TICKS_PER_SECOND;
      const dy = speedY[row] / TICKS_PER_SECOND;
      const stride =
        Math.sqrt(speedX[row] * speedX[row] + speedY[row] * speedY[row]) / TICKS_PER_SECOND;
      const lasts = stride < range[row];
      // Most have nothing near their path.
      if (lasts && this.#look(x[row], y[row], dx, dy).length === 0) {
        x[row] += dx;
        y[row] += dy;
        range[row] -= stride;
        continue;
      }
      near.length = 0;
      const flies = this.#fly(row, lasts || stride === 0 ? 1 : range[row] / stride);
      if (flies && lasts) range[row] -= stride;
      else this.#world.despawn(this.#ids[row]);
    }
  }

  #look(x: number, y: number, dx: number, dy: number): Collider[] {
    const path = this.#path;
    path.left = dx < 0 ? x + dx : x;
    path.top = dy < 0 ? y + dy : y;
    path.right = dx < 0 ? x : x + dx;
    path.bottom = dy < 0 ? y : y + dy;
    return this.#space.solids(path, this.#near);
  }

  /** Flies until `end`, the moment of the tick at which its range runs out. Gives whether it gets there. */
  #fly(row: number, end: number): boolean {
    const at = this.#at;
    const crossing = this.#crossing;
    const { owner, layers, pierced } = this.#shot;
    for (let time = 0; ; ) {
      const dx = (this.#velocity.x[row] / TICKS_PER_SECOND) * (end - time);
      const dy = (this.#velocity.y[row] / TICKS_PER_SECOND) * (end - time);
      const near = this.#look(at.x[row], at.y[row], dx, dy);
      crossing.collider = undefined;
      for (let body = near.pop(); body; body = near.pop()) {
        if (body.id === owner[row] || layers[row]?.includes(body.body.layer) === false) continue;
        if (pierced[row].includes(body.id)) continue;
        // In the body's own frame, so that the two cannot slip past each other at any speed.
        crossing.try(
          body,
          at.x[row] + body.dx * (1 - time),
          at.y[row] + body.dy * (1 - time),
          dx - body.dx * (end - time),
          dy - body.dy * (end - time),
        );
      }
      const share = crossing.collider ? crossing.share : 1;
      at.x[row] += dx * share;
      at.y[row] += dy * share;
      time += (end - time) * share;
      if (!crossing.collider) return true;
      if (!this.#strike(row, crossing.collider)) return false;
    }
  }

  /** Gives whether the projectile flies on. */
  #strike(row: number, { id: target, body }: Collider): boolean {
    const [world, at, velocity, shot] = [this.#world, this.#at, this.#velocity, this.#shot];
    const normal = Object.freeze({ x: this.#crossing.normalX, y: this.#crossing.normalY });
    const before = Object.freeze({ x: velocity.x[row], y: velocity.y[row] });
    world.core.post(Hit, {
      damage: shot.damage[row],
      normal,
      owner: shot.owner[row],
      point: Object.freeze({ x: at.x[row], y: at.y[row] }),
      source: shot.source[row],
      target,
      velocity: before,
    });
    if (body.kind === "dynamic") {
      if (shot.pierce[row] === 0) return false;
      world.set(this.#ids[row], Projectile, {
        pierce: shot.pierce[row] - 1,
        pierced: [...shot.pierced[row], target],
      });
      return true;
    }
    if (shot.bounces[row] === 0) return false;
    world.set(this.#ids[row], Projectile, { bounces: shot.bounces[row] - 1, pierced: [] });
    const into = 2 * (before.x * normal.x + before.y * normal.y);
    world.set(this.#ids[row], Velocity, {
      x: before.x - into * normal.x,
      y: before.y - into * normal.y,
    });
    at.x[row] += normal.x * BOUNCE_GAP;
    at.y[row] += normal.y * BOUNCE_GAP;
    at.rotation[row] = atan2(velocity.y[row], velocity.x[row]);
    return true;
  }
}

/** Flies every projectile for one tick. Each collider's box must still cover the way that it went in it. */
export function flyProjectiles(world: World, space: Space): void {
  const { core } = world;
  core.holdingRows(() => {
    for (const { scope, blocks } of core.select([Transform, Velocity, Projectile], []).tables) {
      for (const block of scope === core.scenes.length ? blocks : []) {
        new Flight(world, space, block).flyAll(block.ids.length);
        block.of(Transform).allWritten();
        block.of(Projectile).allWritten();
      }
    }
  });
}
