import { Fired, Taken, Weapon, type World } from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { findPlayer, tally } from "./common.ts";
import { Dashed } from "./events.ts";
import { Lesson } from "./state.ts";

const WALK_TICKS = 25;

/** Moves on to the next lesson when the player has done what this one asks, or has run ahead of it. */
export function teach(world: World, { input }: HoldoutTick): void {
  const player = findPlayer(world);
  if (!player) return;
  for (const { holder, item } of world.events(Taken))
    if (holder === player.id && world.has(item, Weapon)) tally(world, "weaponsTaken");
  const { step, walked } = world.resource(Lesson);
  if (step === "done") return;
  if (step === "move" && (input.move.x !== 0 || input.move.y !== 0))
    world.setResource(Lesson, { walked: walked + 1 });
  if (step === "move" && walked >= WALK_TICKS) world.setResource(Lesson, { step: "take" });
  if ((step === "move" || step === "take") && items.active(world, player.id))
    world.setResource(Lesson, { step: "fire" });
  if (step === "fire" && world.events(Fired).some(({ holder }) => holder === player.id))
    world.setResource(Lesson, { step: "dash" });
  if (step === "dash" && world.events(Dashed).length > 0)
    world.setResource(Lesson, { step: "done" });
}
