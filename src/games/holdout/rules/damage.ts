import { direction, Hit, type Id, type World } from "byvalue";
import { placeOf, scalesOf, shove, tally, ZERO } from "./common.ts";
import { Hurt, Killed } from "./events.ts";
import { Barrel, Crate, Disguised, Enemy, Health, Player } from "./state.ts";

const PLAYER_GRACE_TICKS = 40;
/** The speed, in pixels per second, that one point of damage gives a mass of 1. */
const KNOCKBACK = 8;

function whatIs(world: World, id: Id): string {
  if (world.has(id, Player)) return "player";
  return (
    world.read(id, Enemy, "kind") ??
    (world.has(id, Crate) || world.has(id, Disguised)
      ? "crate"
      : world.has(id, Barrel)
        ? "barrel"
        : "target")
  );
}

/** Returns whether it did any harm. */
export function hurt(
  world: World,
  victim: Id,
  damage: number,
  cause: "shot" | "blast" | "melee",
): boolean {
  if (!world.has(victim, Health)) return false;
  const health = world.need(victim, Health);
  if (health.points === 0 || health.safeTicks > 0) return false;
  const what = whatIs(world, victim);
  const taken = Math.max(
    1,
    Math.round(what === "player" ? damage * scalesOf(world).damage : damage),
  );
  // A disguise always comes off before its wearer dies.
  const points = Math.max(world.has(victim, Disguised) ? 1 : 0, health.points - taken);
  if (what === "player") {
    tally(world, "damageTaken", health.points - points);
    health.safeTicks = PLAYER_GRACE_TICKS;
  }
  health.points = points;
  world.emit((points === 0 ? Killed : Hurt)({ victim, what, cause, ...placeOf(world, victim) }));
  return true;
}

export function applyHits(world: World): void {
  for (const { target, owner, damage, velocity } of world.events(Hit)) {
    if (!hurt(world, target, damage, "shot")) continue;
    shove(world, target, direction(ZERO, velocity), Math.min(600, damage * KNOCKBACK));
    if (owner && world.has(owner, Player)) tally(world, "hits");
  }
}

export function wearOffSafety(world: World): void {
  world.query(Health, Player).each((health) => {
    if (health.safeTicks > 0) health.safeTicks--;
  });
}
