import { type Id, TICKS_PER_SECOND, type World } from "byvalue";
import type { Power } from "../rules/perks/power.ts";
import { TRAITS } from "../rules/perks/traits.ts";
import { type ItemKind, items } from "../rules/weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../rules/weapons/kinds.ts";
import { Rare } from "../rules/weapons/loot.ts";

export function nameOf(kind: string): string {
  return kind.replaceAll("-", " ");
}

export function titleOf(kind: string): string {
  return kind[0].toUpperCase() + nameOf(kind).slice(1);
}

/** "3 shells", "1 shell", "2 grenades". */
export function amountOf(kind: string, count: number): string {
  return `${count} ${kind.replace(/s$/, "")}${count === 1 ? "" : "s"}`;
}

export function traitOf(world: World, weapon: Id): Power | undefined {
  const trait = world.read(weapon, Rare, "trait");
  return trait && TRAITS[trait];
}

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly text: string;
}

/** What a weapon is compared by. In each, more is better. */
export function figuresOf(kind: ItemKind): Figure[] {
  const { weapon } = items.kinds[kind];
  if (!weapon) return [];
  const { pellets, projectile, ticksPerShot, magazine } = weapon;
  const damage = projectile.damage + ((isWeaponKind(kind) && WEAPONS[kind].blast?.damage) || 0);
  const rate = TICKS_PER_SECOND / ticksPerShot;
  return [
    {
      name: "Damage",
      value: pellets * damage,
      text: `${pellets > 1 ? `${pellets}×` : ""}${damage}`,
    },
    { name: "Rate", value: rate, text: `${Number(rate.toFixed(1))}/s` },
    { name: "Rounds", value: magazine, text: String(magazine) },
    { name: "Range", value: projectile.range, text: String(Math.round(projectile.range / 40)) },
  ];
}
