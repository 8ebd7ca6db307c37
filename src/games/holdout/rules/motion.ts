// Where bodies are, and how they are moved.
import {
  applyImpulse,
  atan2,
  Body,
  clamp,
  distance,
  type Id,
  lerp,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";

export const ZERO: Vec = { x: 0, y: 0 };

/** Where an entity is now. It is a copy, which stays put when the entity moves or goes. */
export function placeOf(world: World, id: Id): Vec {
  const { x, y } = world.need(id, Transform);
  return { x, y };
}

/** How far a body reaches from its centre, near enough. */
export function radiusOf(world: World, id: Id): number {
  const { shape } = world.need(id, Body);
  return shape.kind === "circle" ? shape.radius : 18;
}

export const angleTo = (from: Vec, to: Vec): number => atan2(to.y - from.y, to.x - from.x);

export function nearest<T extends Vec>(from: Vec, list: readonly T[]): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const each of list) {
    const away = distance(from, each);
    if (!best || away < least) [best, least] = [each, away];
  }
  return best;
}

export function distanceToSegment(point: Vec, from: Vec, to: Vec): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = clamp(along, 0, 1);
  return distance(point, { x: from.x + dx * share, y: from.y + dy * share });
}

/** An entity, and where it was when this was made. */
export interface Placed extends Vec {
  readonly id: Id;
}

export function placed(world: World, ids: Iterable<Id>): Placed[] {
  return Array.from(ids, (id) => {
    const { x, y } = world.need(id, Transform);
    return { id, x, y };
  });
}

/** `grip` is the share of the way to the wanted velocity that one tick covers. */
export function steer(world: World, id: Id, heading: Vec, speed: number, grip: number): void {
  const velocity = world.need(id, Velocity);
  velocity.x = lerp(velocity.x, heading.x * speed, grip);
  velocity.y = lerp(velocity.y, heading.y * speed, grip);
}

export function shove(world: World, id: Id, heading: Vec, momentum: number): void {
  if (world.has(id, Body))
    applyImpulse(world, id, { x: heading.x * momentum, y: heading.y * momentum });
}
