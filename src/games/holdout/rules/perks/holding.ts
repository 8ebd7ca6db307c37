import { component, event, field, type Id, type Vec, type World } from "byvalue";
import { Health, heal } from "../combat/health.ts";
import { placeOf } from "../motion.ts";
import { Player } from "../player/player.ts";
import { items } from "../weapons/arsenal.ts";
import { Rare } from "../weapons/loot.ts";
import { PERK_NAMES, PERKS, type PerkName } from "./perks.ts";
import { type Power, type Stat, TRIGGERS, type Trigger } from "./power.ts";
import { TRAITS } from "./traits.ts";

const perkNames = field.list(field.oneOf("encore", ...PERK_NAMES));

export const Perks = component("perks", {
  /** In the order taken. One that was taken twice is here twice. */
  taken: perkNames,
  /** Those to choose from now, and how many choices are due, counting this one. */
  offer: perkNames,
  owed: 0,
  /** For how long friends have waited for this choice. */
  waitedTicks: 0,
  /** By a power's name, the world tick from which it can be set off again. */
  readyAt: field.dictionary(0),
  /** Ticks of double damage. */
  frenzyTicks: 0,
});

/** A player's perks and the trait of the weapon in hand, each with how often it counts. */
export function powersOf(world: World, player: Id): Map<Power, number> {
  const powers = new Map<Power, number>();
  if (!world.has(player, Player)) return powers;
  for (const name of world.need(player, Perks).taken)
    powers.set(PERKS[name], (powers.get(PERKS[name]) ?? 0) + 1);
  const weapon = items.active(world, player);
  const trait = weapon && world.read(weapon.id, Rare, "trait");
  return trait ? powers.set(TRAITS[trait], 1) : powers;
}

export function statOf(world: World, player: Id, stat: Stat): number {
  let sum = 0;
  for (const [{ stats }, times] of powersOf(world, player)) sum += (stats?.[stat] ?? 0) * times;
  return sum;
}

export function givePerk(world: World, player: Id, name: PerkName): void {
  const perks = world.need(player, Perks);
  const points = PERKS[name].stats?.health ?? 0;
  perks.taken = [...perks.taken, name];
  world.need(player, Health).most += points;
  heal(world, player, points);
}

export function wearOffFrenzy(world: World): void {
  world.query(Perks).each((perks) => {
    if (perks.frenzyTicks > 0) perks.frenzyTicks--;
  });
}

export const Triggered = event("triggered", {
  player: field.id(),
  on: field.oneOf(...TRIGGERS),
  x: 0,
  y: 0,
});

/** Says that something has happened which a power may wait for, at a place or else where the player is. */
export function trigger(world: World, player: Id, on: Trigger, where?: Vec): void {
  const { x, y } = where ?? placeOf(world, player);
  world.emit(Triggered({ player, on, x, y }));
}
