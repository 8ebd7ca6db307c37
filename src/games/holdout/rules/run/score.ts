import { event, resource, type Vec, type World } from "byvalue";
import { type Credit, Hurt } from "../combat/health.ts";
import { Enemy, isBoss } from "../enemies/enemy.ts";
import { ENEMIES, type EnemyKind } from "../enemies/kinds.ts";
import { scalesOf } from "./setup.ts";

/** A chain ends after so many ticks of fighting with no kill. Each so many links add one to the multiplier. */
export const CHAIN = { ticks: 200, links: 8, most: 8 };

export const Tally = resource("tally", {
  score: 0,
  kills: 0,
  echoKills: 0,
  longestChain: 0,
  ticks: 0,
  weaponsTaken: 0,
  damageTaken: 0,
  projectiles: 0,
  hits: 0,
});

export const Chain = resource("chain", { links: 0, ticks: 0 });

export const Scored = event("scored", { x: 0, y: 0, points: 0, links: 0 });
/** A chain that multiplied the score has run out, or been halved by a wound. */
export const ChainBroke = event("chainBroke", { links: 0 });

export function tally(world: World, name: keyof NonNullable<typeof Tally.value>, amount = 1): void {
  world.setResource(Tally, { [name]: world.resource(Tally)[name] + amount });
}

export function multiplierOf(links: number): number {
  return Math.min(CHAIN.most, 1 + Math.floor(links / CHAIN.links));
}

export function scoreKill(world: World, kind: EnemyKind, { x, y, via }: Vec & Credit): void {
  const links = world.resource(Chain).links + 1;
  const points = Math.round(ENEMIES[kind].score * scalesOf(world).score) * multiplierOf(links);
  world.setResource(Chain, { links, ticks: CHAIN.ticks });
  world.setResource(Tally, { longestChain: Math.max(links, world.resource(Tally).longestChain) });
  tally(world, "kills");
  tally(world, "score", points);
  if (via === "echo") tally(world, "echoKills");
  world.emit(Scored({ x, y, points, links }));
}

/** It waits while there is nobody to kill, and hits on a boss keep it alive. */
export function wearOffChain(world: World): void {
  const { links, ticks } = world.resource(Chain);
  if (links === 0 || world.query(Enemy).count() === 0) return;
  const wounds = world.events(Hurt);
  const wounded = wounds.some(({ what }) => what === "player");
  const left = wounds.some(({ victim }) => isBoss(world, victim)) ? CHAIN.ticks : ticks - 1;
  const kept = left <= 0 ? 0 : wounded ? Math.floor(links / 2) : links;
  world.setResource(Chain, { links: kept, ticks: left });
  if (kept < links && multiplierOf(links) > 1) world.emit(ChainBroke({ links }));
}
