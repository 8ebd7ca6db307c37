import { defineItems, field } from "byvalue";
import { LAYER } from "../layers.ts";
import {
  AMMO,
  AMMO_AMOUNTS,
  type AmmoKind,
  WEAPON_KINDS,
  WEAPONS,
  type WeaponKind,
} from "./kinds.ts";

export const PACK_SIZE = 4;
export const WEAPON_SLOTS = ["primary", "secondary"] as const;
export type WeaponSlot = (typeof WEAPON_SLOTS)[number];
export type SlotName = WeaponSlot | AmmoKind | "pack";
export type ItemKind = WeaponKind | AmmoKind | "medkit" | "grenade";

function byKey<K extends string, V>(keys: readonly K[], valueFor: (key: K) => V): Record<K, V> {
  return Object.fromEntries(keys.map((key) => [key, valueFor(key)])) as Record<K, V>;
}

/** Each kind of ammunition is its own type, with a slot of the same name. */
export const items = defineItems<ItemKind, SlotName>({
  reach: 56,
  walls: [LAYER.wall],
  slots: {
    ...byKey(WEAPON_SLOTS, (slot) => ({
      accepts: [slot],
      whenFull: "swap" as const,
      wielded: true,
    })),
    ...byKey(AMMO, (kind) => ({ accepts: [kind] })),
    pack: { accepts: ["gear"], size: PACK_SIZE },
  },
  kinds: {
    ...byKey(WEAPON_KINDS, (kind) => ({ type: WEAPONS[kind].slot, weapon: WEAPONS[kind].rules })),
    ...byKey(AMMO, (kind) => ({ type: kind, stack: AMMO_AMOUNTS[kind].most })),
    medkit: { type: "gear" },
    grenade: { type: "gear", stack: 3 },
  },
});

/** The item types that are taken by walking over them. */
export const SUPPLIES = [...AMMO, "gear"];

export const ITEM_KINDS: readonly [ItemKind, ...ItemKind[]] = [
  "medkit",
  "grenade",
  ...AMMO,
  ...WEAPON_KINDS,
];

export interface Stock {
  readonly kind: ItemKind;
  readonly count: number;
}

export const STOCK = field.list({ kind: field.oneOf(...ITEM_KINDS), count: 1 });

/** Reads "rail gun", "30 bullets" or "2 grenades". A medkit may also be called "first aid". */
export function parseStock(text: string): Stock {
  const [, count = "1", name] = /^(?:(\d+) +)?(.*)$/s.exec(text.toLowerCase()) ?? [];
  const wanted = name === "first aid" ? "medkit" : name.replaceAll(" ", "-");
  const kind = ITEM_KINDS.find(
    (each) => each === wanted || `${each}s` === wanted || each === `${wanted}s`,
  );
  if (kind) return { kind, count: Number(count) };
  throw new Error(`"${text}" is not an item. There are: ${ITEM_KINDS.join(", ")}`);
}
