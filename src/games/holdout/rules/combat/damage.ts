import { direction, Hit, type Id, type World } from "byvalue";
import { Disguised, Enemy } from "../enemies/enemy.ts";
import { blocks } from "../enemies/shields.ts";
import { Barrel, Crate } from "../level/props.ts";
import { angleTo, placeOf, shove, ZERO } from "../motion.ts";
import { trigger } from "../perks/holding.ts";
import { Player } from "../player/player.ts";
import { Run } from "../run/run.ts";
import { tally } from "../run/score.ts";
import { scalesOf } from "../run/setup.ts";
import { growthIn } from "../run/waves.ts";
import { type Cause, type Credit, Health, Hurt, Killed, NOBODY } from "./health.ts";
import { creditFor } from "./shots.ts";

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

/** Returns whether it did any harm. A shield stops a shot or a strike that comes at it along `angle`. */
export function hurt(
  world: World,
  victim: Id,
  damage: number,
  cause: Cause,
  { by, via }: Credit = NOBODY,
  angle: number | null = null,
): boolean {
  if (!world.has(victim, Health)) return false;
  const health = world.need(victim, Health);
  if (health.points === 0 || health.safeTicks > 0) return false;
  if (cause !== "blast" && angle !== null && blocks(world, victim, angle)) return false;
  const what = whatIs(world, victim);
  const times =
    what === "player" ? scalesOf(world).damage * growthIn(world.resource(Run).wave, "damage") : 1;
  const taken = Math.round(damage * times);
  // A disguise always comes off before its wearer dies.
  const points = Math.min(Math.max(1, taken), health.points - Number(world.has(victim, Disguised)));
  health.points -= points;
  const harm = { victim, what, cause, points, angle, by, via, ...placeOf(world, victim) };
  world.emit((health.points === 0 ? Killed : Hurt)(harm));
  if (what !== "player") return true;
  tally(world, "damageTaken", points);
  world.need(victim, Player).wounded = true;
  health.safeTicks = PLAYER_GRACE_TICKS;
  if (health.points > 0) trigger(world, victim, "hurt");
  return true;
}

export function applyHits(world: World): void {
  for (const hit of world.events(Hit)) {
    const { target, damage, velocity } = hit;
    const credit = creditFor(hit);
    if (!hurt(world, target, damage, "shot", credit, angleTo(ZERO, velocity))) continue;
    shove(world, target, direction(ZERO, velocity), Math.min(600, damage * KNOCKBACK));
    if (credit.by && credit.via === "hand") tally(world, "hits");
  }
}
