import { distance, lerp, type Vec } from "../math/vec.ts";
import { expectValue } from "../values/bad-value.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import type { BodyValue } from "./body.ts";
import type { Collider } from "./collider.ts";
import { cross, isEarlier, type Nearest } from "./intersect.ts";
import { type Space, spaceOf } from "./space.ts";

export interface RayOptions {
  /** Only bodies on these layers count. By default all do. */
  readonly layers?: readonly string[] | null;
  /** A body to pass through, such as the one that looks. */
  readonly ignore?: Id | null;
}

export interface RayHit {
  readonly id: Id;
  readonly point: Vec;
  /** Of length 1, pointing out of the body. */
  readonly normal: Vec;
  readonly distance: number;
}

export function stopsRays(body: BodyValue, layers: RayOptions["layers"]): boolean {
  return body.kind !== "sensor" && (layers?.includes(body.layer) ?? true);
}

export function castIn(
  space: Space,
  from: Vec,
  to: Vec,
  counts: (collider: Collider) => boolean,
): Nearest | undefined {
  const { x, y } = from;
  const near = space.index.within(
    Math.min(x, to.x),
    Math.min(y, to.y),
    Math.max(x, to.x),
    Math.max(y, to.y),
  );
  let best: Nearest | undefined;
  for (const collider of near) {
    const found = counts(collider) && cross(collider, x, y, to.x - x, to.y - y);
    if (found && isEarlier(found, collider, best)) best = { ...found, collider };
  }
  return best;
}

/** The first solid body on the way from one point to another. One that holds `from` is hit at once. */
export function raycast(
  world: World,
  from: Vec,
  to: Vec,
  options: RayOptions = {},
): RayHit | undefined {
  const length = distance(from, to);
  expectValue(
    Number.isFinite(length),
    "raycast: the ray",
    [from, to],
    "two points with finite x and y",
  );
  const hit = castIn(
    spaceOf(world),
    from,
    to,
    ({ id, body }) => id !== options.ignore && stopsRays(body, options.layers),
  );
  if (!hit) return undefined;
  const point = { x: lerp(from.x, to.x, hit.share), y: lerp(from.y, to.y, hit.share) };
  return { id: hit.collider.id, point, normal: hit.normal, distance: length * hit.share };
}
