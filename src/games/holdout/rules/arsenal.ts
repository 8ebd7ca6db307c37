import { defineItems } from "byvalue";
import { LAYER } from "./layers.ts";

export const PACK_SIZE = 4;

export const items = defineItems({
  reach: 56,
  walls: [LAYER.wall],
  slots: {
    primary: { accepts: ["primary"], whenFull: "swap", wielded: true },
    secondary: { accepts: ["secondary"], whenFull: "swap", wielded: true },
    bullets: { accepts: ["bullets"] },
    shells: { accepts: ["shells"] },
    pack: { accepts: ["gear"], size: PACK_SIZE },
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
    medkit: { type: "gear", stack: 2 },
    grenade: { type: "gear", stack: 3 },
  },
});

export type ItemKind = keyof typeof items.kinds;

export const WEAPON_SLOTS = ["primary", "secondary"] as const;
export type WeaponSlot = (typeof WEAPON_SLOTS)[number];

/** Each is a kind of item, its type, and the slot that holds it. */
export const AMMO = ["bullets", "shells"] as const;
export type SlotName = WeaponSlot | (typeof AMMO)[number] | "pack";

/** The item types that are taken by walking over them. */
export const SUPPLIES = [...AMMO, "gear"];

export function isItemKind(name: string): name is ItemKind {
  return Object.hasOwn(items.kinds, name);
}

export const ITEM_KINDS = Object.keys(items.kinds).filter(isItemKind) as [ItemKind, ...ItemKind[]];

export interface Stock {
  readonly kind: ItemKind;
  readonly count: number;
}

/** Reads "rifle", "30 bullets" or "2 grenades". A medkit may also be called "first aid". */
export function parseStock(text: string): Stock {
  const [, count = "1", kind] = /^(?:(\d+) +)?(.*)$/s.exec(text.toLowerCase()) ?? [];
  const found =
    kind === "first aid"
      ? "medkit"
      : ITEM_KINDS.find((each) => each === kind || `${each}s` === kind);
  if (found) return { kind: found, count: Number(count) };
  throw new Error(`"${text}" is not an item. There are: ${ITEM_KINDS.join(", ")}`);
}
