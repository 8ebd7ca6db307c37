import type { Draft } from "byvalue";
import { ORDER } from "./layers.ts";

/** From before echoes and perks. The run goes on in its own maps, and is owed a perk for each wave that it has cleared. */
function fromVersion1({ entities, resources, spared, scenes }: Draft): void {
  const { run = {}, lesson = {} } = resources;
  const cleared = Number(run.wave ?? 0) - Number(run.phase === "fight");
  resources.pace = { freezeTicks: run.freezeTicks ?? 0 };
  lesson.ticks = lesson.walked ?? 0;
  delete lesson.walked;
  delete run.freezeTicks;
  delete run.packTicks;
  spared.meter = { ...spared.meter, fallen: scenes.includes("over") };
  for (const { components } of entities) {
    const { enemy, "byvalue.transform": place, "byvalue.sprite": sprite } = components;
    if (components["byvalue.name"]?.name === "player") components.perks = { owed: cleared };
    if (components["byvalue.weapon"] && components["byvalue.held"]) components.handled = {};
    if (components["byvalue.body"] && sprite) {
      sprite.order = ORDER.actor;
      components["byvalue.look"] = components.player ? { lit: false } : { sortsByY: true };
    }
    // Enemies were turned to face. Now they stand upright, and are mirrored.
    if (enemy) {
      enemy.facing = place.rotation;
      place.rotation = 0;
    }
  }
}

export const MIGRATIONS = { 1: fromVersion1 };
