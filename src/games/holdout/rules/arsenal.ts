import { defineItems } from "byvalue";
import { LAYER } from "./layers.ts";

export const items = defineItems({
  reach: 56,
  walls: [LAYER.wall],
  slots: {
    primary: { accepts: ["primary"], whenFull: "swap", wielded: true },
    secondary: { accepts: ["secondary"], whenFull: "swap", wielded: true },
    bullets: { accepts: ["bullets"] },
    shells: { accepts: ["shells"] },
  },
  kinds: {
    pistol: {
      type: "secondary",
      weapon: {
        ammo: "bullets",
        magazine: 12,
        ticksPerShot: 9,
        reloadTicks: 55,
        spread: 0.04,
        muzzle: 32,
        projectile: { speed: 1100, range: 800, damage: 16 },
      },
    },
    rifle: {
      type: "primary",
      weapon: {
        ammo: "bullets",
        magazine: 30,
        ticksPerShot: 6,
        reloadTicks: 85,
        automatic: true,
        spread: 0.09,
        muzzle: 46,
        projectile: { speed: 1400, range: 1000, damage: 14 },
      },
    },
    shotgun: {
      type: "primary",
      weapon: {
        ammo: "shells",
        magazine: 6,
        ticksPerShot: 40,
        reloadTicks: 95,
        pellets: 8,
        spread: 0.4,
        muzzle: 44,
        projectile: { speed: 1000, range: 340, damage: 10 },
      },
    },
    bullets: { type: "bullets", stack: 180 },
    shells: { type: "shells", stack: 32 },
  },
});

export type ItemKind = keyof typeof items.kinds;

export const WEAPON_SLOTS = ["primary", "secondary"] as const;
export type WeaponSlot = (typeof WEAPON_SLOTS)[number];

/** The item types that are taken by walking over them. */
export const SUPPLIES = ["bullets", "shells"] as const;

export function isItemKind(name: string): name is ItemKind {
  return Object.hasOwn(items.kinds, name);
}

export const ITEM_KINDS = Object.keys(items.kinds).filter(isItemKind) as [ItemKind, ...ItemKind[]];

export interface Stock {
  readonly kind: ItemKind;
  readonly count: number;
}

/** Reads "rifle" or "30 bullets". */
export function parseStock(text: string): Stock {
  const [, count = "1", kind] = /^(?:(\d+) +)?(.*)$/s.exec(text.toLowerCase()) ?? [];
  if (isItemKind(kind)) return { kind, count: Number(count) };
  throw new Error(`"${text}" is not an item. There are: ${ITEM_KINDS.join(", ")}`);
}
