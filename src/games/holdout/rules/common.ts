// What many systems ask of the world.
import {
  applyImpulse,
  Body,
  type Id,
  lerp,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { Player, Setup, Tally } from "./state.ts";
import { SCALES } from "./tables/waves.ts";

export const ZERO: Vec = { x: 0, y: 0 };

/** The living player, and where. */
export function findPlayer(world: World): (Vec & { readonly id: Id }) | undefined {
  const id = world.query(Player).first();
  return id && { id, ...placeOf(world, id) };
}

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

export function scalesOf(world: World): (typeof SCALES)["normal"] {
  return SCALES[world.resource(Setup).difficulty];
}

export function tally(world: World, name: keyof NonNullable<typeof Tally.value>, amount = 1): void {
  world.setResource(Tally, { [name]: world.resource(Tally)[name] + amount });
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
