import type { World } from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items, SUPPLIES, WEAPON_SLOTS } from "./arsenal.ts";
import { Switched } from "./events.ts";
import { showHalos } from "./loot.ts";
import { Player } from "./state.ts";

/** How near the cube must come to supplies to collect them. */
const COLLECT_RADIUS = 30;

/** Runs before anything moves, so E takes the very weapon that the last tick prompted. */
export function handleWeapons(world: World, { pressed }: HoldoutTick): void {
  for (const id of world.query(Player)) {
    const prompt = world.read(id, Player, "prompt");
    if (pressed.take && prompt) items.take(world, id, prompt);

    const active = items.active(world, id);
    const wanted = WEAPON_SLOTS.find(
      (slot) => slot !== active?.slot && (pressed[slot] || pressed.switch),
    );
    if (wanted && items.equip(world, id, wanted).ok) world.emit(Switched());
    else if (pressed.drop && active)
      items.drop(world, id, active.id, { angle: world.read(id, Player, "aim") });
  }
}

export function collectSupplies(world: World): void {
  for (const id of world.query(Player)) {
    for (const item of items.inReach(world, id, { types: SUPPLIES, within: COLLECT_RADIUS }))
      items.take(world, id, item);
  }
}

/** Runs after everything has moved. */
export function promptWeapon(world: World): void {
  const id = world.query(Player).first();
  const prompt = (id && items.inReach(world, id, { types: WEAPON_SLOTS })[0]) ?? null;
  if (id) world.set(id, Player, { prompt });
  showHalos(world, prompt);
}
