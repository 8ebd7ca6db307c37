import { event, pointAt, TICKS_PER_SECOND, type World } from "byvalue";
import { Fuse } from "../combat/blasts.ts";
import { hurt } from "../combat/damage.ts";
import { Killed, NOBODY, protect } from "../combat/health.ts";
import { sweepShots } from "../combat/shots.ts";
import { enemiesNear, Portal } from "../enemies/enemy.ts";
import { angleTo } from "../motion.ts";
import { livingPlayers, Player } from "../player/player.ts";
import { EASING_TICKS, slowEnemies } from "../time/pace.ts";
import { Run } from "./run.ts";

export const FINALE_TICKS = 5 * TICKS_PER_SECOND;
/** When the Core's last burst comes, counted back from the end. */
export const LAST_BURST_TICKS = 100;

/** A harmless explosion. The last is the largest. */
export const FinaleBurst = event("finaleBurst", { x: 0, y: 0, last: false });

export function beginFinale(world: World): void {
  const { x, y } =
    world.events(Killed).find(({ what }) => what === "core") ?? livingPlayers(world)[0];
  world.setResource(Run, {
    phase: "finale",
    waitTicks: FINALE_TICKS,
    queue: [],
    finaleAt: { x, y },
  });
  for (const id of [...world.query(Fuse), ...world.query(Portal)]) world.despawn(id);
}

/** While the Core comes apart nothing can harm the players, and what is left of its army falls one by one. */
export function playFinale(world: World): void {
  const { phase, waitTicks, finaleAt } = world.resource(Run);
  if (phase !== "finale") return;
  for (const id of world.query(Player)) protect(world, id, 2);
  for (const id of world.query(Portal)) world.despawn(id);
  sweepShots(world, finaleAt, Infinity);
  if (waitTicks < LAST_BURST_TICKS) return;
  slowEnemies(world, EASING_TICKS);
  const last = waitTicks === LAST_BURST_TICKS;
  if (!last && waitTicks % 10 !== 0) return;
  const { random } = world;
  const at = last ? finaleAt : pointAt(finaleAt, random.between(0, 7), random.between(20, 110));
  world.emit(FinaleBurst({ ...at, last }));
  for (const foe of enemiesNear(world, finaleAt, Infinity).slice(0, last ? Infinity : 1))
    hurt(world, foe.id, 1e6, "blast", NOBODY, angleTo(finaleAt, foe));
}
