// The only file that knows matter-js. It finds the overlaps and resolves them.
//
// Engine.update is not used. It keeps hidden state from step to step (cached impulses, vertices
// that move by increments, the detector's order), so a restored world would drift, and it turns
// bodies with Math.sin. Here every step starts from the components, and pairs come in ID order.
import Matter from "matter-js";
import { magnitude, type Vec } from "../math/vec.ts";
import { TICK_MS } from "../scene/ticks.ts";
import type { Collider } from "./collider.ts";

const { Body, Collision, Pair, Resolver, Vertices } = Matter;

const POSITION_PASSES = 10;
const VELOCITY_PASSES = 6;

/** How a body moves in this tick, in pixels and radians per tick. The solver corrects it in place. */
export interface Motion {
  x: number;
  y: number;
  rotation: number;
  dx: number;
  dy: number;
  spin: number;
}

export interface Overlap {
  readonly a: Collider;
  readonly b: Collider;
  /** Points from b to a. */
  readonly normal: Vec;
}

/** The parts of a matter-js body that its published types leave out. */
interface MatterBody extends Matter.Body {
  positionPrev: Matter.Vector;
  positionImpulse: Matter.Vector;
  anglePrev: number;
  inverseMass: number;
  inverseInertia: number;
}

interface Twin {
  readonly body: MatterBody;
  /** The collider's corners when the body was made. */
  readonly corners: readonly Vec[];
}

const twins = new WeakMap<Collider, Twin>();

/** The outward normals of the edges. Opposite edges of a box or a circle share one axis. */
function axesOf({ corners, body }: Collider): Matter.Vector[] {
  const edges = body.shape.kind === "polygon" ? corners.length : corners.length / 2;
  return corners.slice(0, edges).map((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const length = magnitude(to.x - from.x, to.y - from.y);
    return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  });
}

function twinOf(collider: Collider): MatterBody {
  const known = twins.get(collider);
  if (known?.corners === collider.corners) return known.body;
  const { kind, mass, friction, bounce, rotates } = collider.body;
  const corners = collider.corners.map(({ x, y }) => ({ x, y }));
  const body = known?.body ?? (Body.create({}) as MatterBody);
  const dynamic = kind === "dynamic";
  Object.assign(body, {
    id: collider.id,
    vertices: corners.map((corner, index) => ({ ...corner, index, body, isInternal: false })),
    axes: axesOf(collider),
    isStatic: !dynamic,
    friction,
    restitution: bounce,
    inverseMass: dynamic ? 1 / mass : 0,
    // matter-js tunes its solver for four times the true inertia.
    inverseInertia: dynamic && rotates ? 1 / (4 * Vertices.inertia(corners, mass)) : 0,
  });
  twins.set(collider, { body, corners: collider.corners });
  return body;
}

function load(collider: Collider, motion: Motion | undefined): MatterBody {
  const body = twinOf(collider);
  const { x, y, corners } = collider;
  for (let index = 0; index < corners.length; index++) {
    body.vertices[index].x = x + corners[index].x;
    body.vertices[index].y = y + corners[index].y;
  }
  body.position.x = x;
  body.position.y = y;
  body.positionPrev.x = x - (motion?.dx ?? 0);
  body.positionPrev.y = y - (motion?.dy ?? 0);
  body.positionImpulse.x = 0;
  body.positionImpulse.y = 0;
  body.angle = 0;
  body.anglePrev = collider.body.rotates && motion ? -motion.spin : 0;
  return body;
}

function reachAlong({ vertices }: MatterBody, axis: Vec): number {
  return Math.max(...vertices.map(({ x, y }) => x * axis.x + y * axis.y));
}

/**
 * matter-js picks the sign of a normal from the two positions. That is right for boxes and circles,
 * but beside the thin end of a slope it would pull a body in. The shallower way out is the right one.
 */
function faceOutwards(collision: Matter.Collision, a: MatterBody, b: MatterBody): void {
  const { normal, tangent } = collision;
  const back = { x: -normal.x, y: -normal.y };
  if (reachAlong(b, normal) + reachAlong(a, back) <= reachAlong(b, back) + reachAlong(a, normal))
    return;
  collision.normal = back;
  collision.tangent = { x: -tangent.x, y: -tangent.y };
}

interface Touch {
  readonly collision: Matter.Collision;
  readonly wall: MatterBody;
  /** 1 if the collision's normal points out of the wall, and -1 if into it. */
  readonly side: number;
}

const FLUSH = 0.01;

/**
 * A body that slides along a wall made of pieces meets the corner of the next piece, and the shortest
 * way out of that piece is backwards: it snags. Where the push from another piece clears this one too,
 * the two are flush, and that push is used for both.
 */
function smoothSeams(body: MatterBody, touches: readonly Touch[]): void {
  const deepestFirst = touches.toSorted((a, b) => b.collision.depth - a.collision.depth);
  for (const [rank, touch] of deepestFirst.entries()) {
    for (const { collision, side } of deepestFirst.slice(0, rank)) {
      const out = { x: collision.normal.x * side, y: collision.normal.y * side };
      const depth = reachAlong(touch.wall, out) + reachAlong(body, { x: -out.x, y: -out.y });
      if (depth > collision.depth + FLUSH) continue;
      const normal = { x: out.x * touch.side, y: out.y * touch.side };
      Object.assign(touch.collision, { normal, tangent: { x: -normal.y, y: normal.x }, depth });
      break;
    }
  }
}

/** The speed at which a pair's bodies close in, in pixels per tick. */
function approachOf({ bodyA, bodyB, collision: { normal } }: Matter.Pair): number {
  const along = ({ position, positionPrev }: MatterBody): number =>
    (position.x - positionPrev.x) * normal.x + (position.y - positionPrev.y) * normal.y;
  return along(bodyB as MatterBody) - along(bodyA as MatterBody);
}

/**
 * matter-js takes any slow contact for a resting one, and its later passes take a bounce back. Here
 * only what is slower than `restingSpeed` rests, and the rest keeps no impulse to take back.
 */
function solveVelocities(pairs: Matter.Pair[], restingSpeed: number): void {
  for (const pair of pairs) if (approachOf(pair) <= restingSpeed) pair.restitution = 0;
  const bouncing = pairs.filter(({ restitution }) => restitution > 0);
  for (let pass = 0; pass < VELOCITY_PASSES; pass++) {
    Resolver.solveVelocity(pairs, TICK_MS);
    for (const { contacts } of bouncing) for (const contact of contacts) contact.normalImpulse = 0;
  }
}

/**
 * Finds which of the candidate pairs overlap, and pushes the solid ones apart by changing `motions`.
 * Each pair has its lower ID first. Nothing bounces at `restingSpeed`, in pixels per tick, or less.
 */
export function solve(
  candidates: readonly (readonly [Collider, Collider])[],
  motions: ReadonlyMap<Collider, Motion>,
  restingSpeed: number,
): Overlap[] {
  const bodies = new Map<Collider, MatterBody>();
  const bodyOf = (collider: Collider): MatterBody => {
    const body = bodies.get(collider) ?? load(collider, motions.get(collider));
    bodies.set(collider, body);
    return body;
  };
  const found: { a: Collider; b: Collider; collision: Matter.Collision }[] = [];
  const onWalls = new Map<MatterBody, Touch[]>();
  for (const [a, b] of candidates) {
    const collision = Collision.collides(bodyOf(a), bodyOf(b));
    if (!collision) continue;
    if (a.body.shape.kind === "polygon" || b.body.shape.kind === "polygon")
      faceOutwards(collision, bodyOf(a), bodyOf(b));
    found.push({ a, b, collision });
    if (a.body.kind !== "static" && b.body.kind !== "static") continue;
    const [body, wall, side] =
      b.body.kind === "static" ? [bodyOf(a), bodyOf(b), 1] : [bodyOf(b), bodyOf(a), -1];
    onWalls.set(body, [...(onWalls.get(body) ?? []), { collision, wall, side }]);
  }
  for (const [body, touches] of onWalls) if (touches.length > 1) smoothSeams(body, touches);

  const solid = found.filter(({ a, b }) => a.body.kind !== "sensor" && b.body.kind !== "sensor");
  const pairs = solid.map(({ collision }) => Pair.create(collision, 0));
  const pushed = new Set(solid.flatMap(({ a, b }) => [a, b]));
  Resolver.preSolvePosition(pairs);
  for (let pass = 0; pass < POSITION_PASSES; pass++) Resolver.solvePosition(pairs, TICK_MS);
  Resolver.postSolvePosition(Array.from(pushed, bodyOf));
  solveVelocities(pairs, restingSpeed);

  for (const collider of pushed) {
    const motion = motions.get(collider);
    if (!motion || collider.body.kind !== "dynamic") continue;
    const { position, positionPrev, anglePrev } = bodyOf(collider);
    motion.x = position.x;
    motion.y = position.y;
    motion.dx = position.x - positionPrev.x;
    motion.dy = position.y - positionPrev.y;
    if (collider.body.rotates) motion.spin = -anglePrev;
  }
  return found.map(({ a, b, collision }) => ({ a, b, normal: collision.normal }));
}
