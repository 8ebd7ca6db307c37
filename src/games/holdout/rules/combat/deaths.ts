import { type Id, Inventory, type Vec, type World } from "byvalue";
import type { HoldoutTick, Lasting } from "../actions.ts";
import { Enemy } from "../enemies/enemy.ts";
import { ENEMIES, type EnemyKind } from "../enemies/kinds.ts";
import { Barrel, Crate } from "../level/props.ts";
import { setOffPowers } from "../perks/deeds.ts";
import { Triggered, trigger } from "../perks/holding.ts";
import { wreckPlayer } from "../player/cube.ts";
import { Player } from "../player/player.ts";
import { friendsIn } from "../player/seats.ts";
import { scoreKill } from "../run/score.ts";
import { earnTime, killTime, Meter } from "../time/meter.ts";
import { freeze } from "../time/pace.ts";
import { items } from "../weapons/arsenal.ts";
import { spill } from "../weapons/loot.ts";
import { leaveLoot } from "../weapons/supplies.ts";
import { lightFuse } from "./blasts.ts";
import { type Cause, type Credit, Killed } from "./health.ts";

const BARREL = { radius: 115, damage: 110 };
/** The pause between the links of a chain of blasts. */
const CHAIN_TICKS = 9;

type Death = Vec & Credit & { readonly victim: Id; readonly cause: Cause };

function rewardKill(world: World, timeline: Lasting, death: Death, kind: EnemyKind): void {
  const { by, via, cause } = death;
  const { deathBlast, boss, mass, score } = ENEMIES[kind];
  scoreKill(world, kind, death);
  if (deathBlast) lightFuse(world, death, { ...deathBlast, by }, CHAIN_TICKS);
  // Among friends, everyone's kills would make the game stutter.
  if (boss || (by && via === "hand" && mass >= 1 && friendsIn(world) === 0))
    freeze(world, boss ? 24 : mass >= 3 ? 4 : 2);
  // An echo leaves no loot, so a rewind never makes items or rounds.
  if (via !== "echo") leaveLoot(world, death, kind, cause === "melee" && via === "hand");
  if (!by || !world.has(by, Player)) return;
  earnTime(timeline, killTime(score, via));
  trigger(world, by, "kill", death);
  if (via !== "perk") trigger(world, by, via === "echo" ? "echoKill" : "ownKill", death);
}

function bury(world: World, { scenes, timeline }: HoldoutTick, death: Death): void {
  const { victim, by } = death;
  if (world.has(victim, Inventory))
    for (const item of items.contents(world, victim)) items.drop(world, victim, item.id);
  if (world.has(victim, Player)) {
    wreckPlayer(world, victim);
    if (world.query(Player).count() > 0) return;
    timeline.setResource(Meter, { fallen: true });
    scenes.push("over");
    return;
  }
  const kind = world.read(victim, Enemy, "kind");
  if (kind) rewardKill(world, timeline, death, kind);
  if (world.has(victim, Barrel))
    lightFuse(world, death, { ...BARREL, by }, CHAIN_TICKS, "barrel-flash");
  spill(world, death, world.read(victim, Crate, "contents") ?? []);
  world.despawn(victim);
}

/** Runs after all that hurts or triggers. A kill may set off a perk that kills again, so both lists grow meanwhile. */
export function buryDeadAndSetOffPerks(world: World, tick: HoldoutTick): void {
  for (let [deaths, triggers] = [0, 0]; ; ) {
    const death = world.events(Killed).at(deaths);
    const due = world.events(Triggered).at(triggers);
    if (death) {
      deaths++;
      bury(world, tick, death);
    } else if (due) {
      triggers++;
      setOffPowers(world, due.player, due.on, due);
    } else return;
  }
}
