import { childrenOf, type Id, Sprite, type World } from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { lightFuse } from "./blasts.ts";
import { findPlayer, scalesOf, tally } from "./common.ts";
import { Killed } from "./events.ts";
import { freeze } from "./freeze.ts";
import { ORDER } from "./layers.ts";
import { spill } from "./loot.ts";
import { Barrel, Crate, Enemy, Health, Player } from "./state.ts";
import { leaveLoot } from "./supplies.ts";
import { ENEMIES } from "./tables/enemies.ts";

const BARREL = { radius: 115, damage: 110 };
/** The pause between the links of a chain of blasts. */
const CHAIN_TICKS = 9;

function dropEverything(world: World, id: Id): void {
  for (const item of items.contents(world, id)) items.drop(world, id, item.id);
}

/** Leaves a wreck under the same ID, with all that it carried on the floor round it. */
function killPlayer(world: World, id: Id): void {
  dropEverything(world, id);
  for (const child of childrenOf(world, id)) world.despawn(child);
  world.morph(id, Sprite({ name: "player-wreck", order: ORDER.mark }), Health({ points: 0 }));
}

export function buryDead(world: World, { scenes }: HoldoutTick): void {
  for (const killed of world.events(Killed)) {
    const { victim, cause } = killed;
    const kind = world.read(victim, Enemy, "kind");
    if (world.has(victim, Player)) {
      killPlayer(world, victim);
      scenes.push("over");
      continue;
    }
    if (kind) {
      const { score, deathBlast, boss, mass } = ENEMIES[kind];
      tally(world, "kills");
      tally(world, "score", Math.round(score * scalesOf(world).score));
      freeze(world, boss ? 24 : mass >= 3 ? 4 : 2);
      dropEverything(world, victim);
      if (findPlayer(world)) leaveLoot(world, killed, kind, cause === "melee");
      if (deathBlast) lightFuse(world, killed, deathBlast, CHAIN_TICKS);
    }
    if (world.has(victim, Barrel)) lightFuse(world, killed, BARREL, CHAIN_TICKS, "barrel-flash");
    spill(world, killed, world.read(victim, Crate, "contents") ?? []);
    world.despawn(victim);
  }
}
