import { distance, lerp, type Vec } from "../math/vec.ts";
import { expectValue } from "../values/bad-value.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import type { BodyValue } from "./body.ts";
import type { Collider } from "./collider.ts";
import { cross, earliest, type Nearest } from "./intersect.ts";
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

function alongSegment(space: Space, from: Vec, to: Vec): Collider[] {
  return space.index.within(
    Math.min(from.x, to.x),
    Math.min(from.y, to.y),
    Math.max(from.x, to.x),
    Math.max(from.y, to.y),
  );
}

export function castIn(
  space: Space,
  from: Vec,
  to: Vec,
  counts: (collider: Collider) => boolean,
): Nearest | undefined {
  return earliest(alongSegment(space, from, to), (collider) =>
    counts(collider) ? cross(collider, from.x, from.y, to.x - from.x, to.y - from.y) : undefined,
  );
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
