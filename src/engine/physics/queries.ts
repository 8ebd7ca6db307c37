import { boxAround, grown } from "../math/spatial-index.ts";
import { distance, lerp, type Vec } from "../math/vec.ts";
import { expectValue, mustBe } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import { acceptAs } from "../world/field-type.ts";
import { byId, type Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { Body, type BodyValue } from "./body.ts";
import { bumpsOf, Crossing } from "./casts.ts";
import { overlap } from "./collide/overlap.ts";
import { cross } from "./collide/ray.ts";
import { Axis } from "./collide/separation.ts";
import { Collider } from "./collider.ts";
import { type Shape, shapeField } from "./shapes/shape.ts";
import { spaceOf } from "./space.ts";

export interface RayOptions {
  /** Only bodies on these layers count. By default all do. */
  readonly layers?: readonly string[] | null;
  /** A body to pass through, such as the one that looks. */
  readonly ignore?: Id | null;
  /** Whether sensors count too. */
  readonly sensors?: boolean;
}

export interface RayHit {
  readonly id: Id;
  readonly point: Vec;
  /** Of length 1, pointing out of the body. */
  readonly normal: Vec;
  readonly distance: number;
}

export interface ShapeHit extends RayHit {
  /** Where the shape stops. */
  readonly at: Vec;
}

/** A place, and for a shape that is not upright its clockwise rotation. A Transform is one. */
export interface Placement extends Vec {
  readonly rotation?: number;
}

const OPTIONS = ["layers", "ignore", "sensors"];

/** The colliders that count, among those whose boxes touch the one round two points and a border. */
function candidates(
  world: World,
  operation: string,
  from: Vec,
  to: Vec,
  border: number,
  options: RayOptions,
): Collider[] {
  if (!Number.isFinite(distance(from, to))) {
    throw from === to
      ? mustBe(from, "a point with finite x and y", `${operation}: the place`)
      : mustBe([from, to], "two points with finite x and y", `${operation}: the ray`);
  }
  warnOfUnknownKeys(operation, options, OPTIONS);
  const { layers, ignore, sensors } = options;
  const space = spaceOf(world);
  const box = grown(boxAround(from, to), border);
  const near = space.solids(box, [], layers);
  if (sensors) space.sensor.within(box, near);
  return near.filter(({ id, body }) => id !== ignore && (layers?.includes(body.layer) ?? true));
}

function hitOf(
  { collider, share, normalX, normalY }: Crossing,
  from: Vec,
  to: Vec,
): RayHit | undefined {
  if (!collider) return undefined;
  const point = { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
  return {
    id: collider.id,
    point,
    normal: { x: normalX, y: normalY },
    distance: distance(from, to) * share,
  };
}

function firstOf(colliders: readonly Collider[], from: Vec, to: Vec): RayHit | undefined {
  const crossing = new Crossing();
  for (const collider of colliders)
    crossing.try(collider, from.x, from.y, to.x - from.x, to.y - from.y);
  return hitOf(crossing, from, to);
}

/** The first solid body on the way from one point to another. One that holds `from` is hit at once. */
export function raycast(
  world: World,
  from: Vec,
  to: Vec,
  options: RayOptions = {},
): RayHit | undefined {
  return firstOf(candidates(world, "raycast", from, to, 0, options), from, to);
}

/** Where the ray enters each solid body on its way, nearest first. */
export function raycastAll(world: World, from: Vec, to: Vec, options: RayOptions = {}): RayHit[] {
  return candidates(world, "raycastAll", from, to, 0, options)
    .flatMap((collider) => firstOf([collider], from, to) ?? [])
    .sort((p, q) => p.distance - q.distance || p.id - q.id);
}

const idsOf = (colliders: readonly Collider[]): Id[] => colliders.map(({ id }) => id).sort(byId);

const PROBE = Body.type.toRecord(
  Body({ kind: "sensor", shape: { kind: "circle", radius: 1 } }).values,
) as BodyValue;

/** The latest ones, since a game asks with the same few shapes again and again. */
const probes: Collider[] = [];
const MOST_PROBES = 6;

/** A collider that belongs to no entity, and how far it reaches from its place. */
function probeOf(
  operation: string,
  shape: Shape,
  { x, y, rotation = 0 }: Placement,
): [Collider, number] {
  expectValue(Number.isFinite(rotation), `${operation}: rotation`, rotation, "a finite number");
  let probe = probes.find(({ body }) => equal(body.shape, shape));
  if (!probe) {
    const accepted = acceptAs(`${operation}: shape`, shapeField, shape);
    probe = new Collider(0 as Id, { ...PROBE, shape: accepted });
    if (probes.unshift(probe) > MOST_PROBES) probes.pop();
  }
  probe.moveTo(x, y, rotation, 1);
  return [probe, Math.max(x - probe.left, probe.right - x, y - probe.top, probe.bottom - y)];
}

/** The solid bodies that hold a point, or that overlap a `shape` which is put there, in the order of their IDs. */
export function bodiesAt(
  world: World,
  at: Placement,
  options: RayOptions & { readonly shape?: Shape } = {},
): Id[] {
  const { shape, ...which } = options;
  const [probe, border] = shape ? probeOf("bodiesAt", shape, at) : [undefined, 0];
  const axis = new Axis();
  const meets = ({ pieces, x, y }: Collider): boolean =>
    pieces.some((piece) =>
      probe
        ? probe.pieces.some((own) => overlap(own, piece, at.x - x, at.y - y))
        : cross(piece, at.x - x, at.y - y, 0, 0, axis),
    );
  return idsOf(candidates(world, "bodiesAt", at, at, border, which).filter(meets));
}

/** The first solid body that a shape runs into on its way. It slides along what it only touches. */
export function shapeCast(
  world: World,
  shape: Shape,
  from: Placement,
  to: Vec,
  options: RayOptions = {},
): ShapeHit | undefined {
  const [probe, border] = probeOf("shapeCast", shape, from);
  const near = candidates(world, "shapeCast", from, to, border, options);
  const [bump] = bumpsOf(probe, from, to.x - from.x, to.y - from.y, near);
  if (!bump) return undefined;
  const { collider, share, point, normal } = bump;
  const at = { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
  return { id: collider.id, point, normal, distance: distance(from, to) * share, at };
}
