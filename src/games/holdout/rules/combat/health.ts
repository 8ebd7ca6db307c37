import { clamp, component, event, field, type Id, type World } from "byvalue";

export const Health = component("health", {
  points: 100,
  most: 100,
  /** Ticks for which it cannot be hurt. */
  safeTicks: 0,
});

/** The fields that say whom a blow is owed to: a player, and whether by their own hand, their echo or a perk. */
export const CREDIT = { by: field.optional(field.id()), via: field.oneOf("hand", "echo", "perk") };

export interface Credit {
  readonly by: Id | null;
  readonly via: "hand" | "echo" | "perk";
}

export const NOBODY: Credit = { by: null, via: "hand" };
export type Cause = "shot" | "blast" | "melee" | "burn";

const harm = {
  victim: field.id(),
  /** An enemy's kind, or "player", "crate", "barrel" or "target". */
  what: "",
  x: 0,
  y: 0,
  points: 0,
  cause: field.oneOf("shot", "blast", "melee", "burn"),
  /** The way that the blow went, where it had one. */
  angle: field.optional(0),
  ...CREDIT,
};

export const Hurt = event("hurt", harm);
export const Killed = event("killed", harm);

/** Gives the points that it did restore. */
export function heal(world: World, id: Id, points: number): number {
  const health = world.need(id, Health);
  const gained = health.points === 0 ? 0 : clamp(health.most - health.points, 0, points);
  health.points += gained;
  return gained;
}

export function protect(world: World, id: Id, ticks: number): void {
  const health = world.need(id, Health);
  health.safeTicks = Math.max(health.safeTicks, ticks);
}

export function wearOffSafety(world: World): void {
  world.query(Health).each((health) => {
    if (health.safeTicks > 0) health.safeTicks--;
  });
}
