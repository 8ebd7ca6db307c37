import type { Power } from "./power.ts";

/** What a rare weapon can have. It works while the weapon is in hand, and its name goes before the weapon's. */
const TABLE = {
  frugal: {
    name: "Frugal",
    text: "A kill puts a round back in it.",
    on: "ownKill",
    does: [{ kind: "refund", amount: 1 }],
  },
  vampiric: {
    name: "Vampiric",
    text: "Half of its kills heal you.",
    on: "ownKill",
    does: [{ kind: "heal", amount: 1 }],
    chance: 0.5,
  },
  volatile: {
    name: "Volatile",
    text: "Its kills explode.",
    on: "ownKill",
    does: [{ kind: "blast", amount: 30, radius: 75 }],
  },
  forked: {
    name: "Forked",
    text: "Fires two weaker shots beside each.",
    on: "shot",
    does: [{ kind: "fan", amount: 0.35, count: 2, spread: 0.7 }],
  },
  arcing: {
    name: "Arcing",
    text: "Its kills arc to three more enemies.",
    on: "ownKill",
    does: [{ kind: "arc", amount: 14, count: 3 }],
  },
  clockwork: {
    name: "Clockwork",
    text: "Its kills win twice the rewind.",
    on: "ownKill",
    does: [{ kind: "time", amount: 8 }],
  },
  haunted: { name: "Haunted", text: "Your echoes do double damage.", stats: { echoDamage: 1 } },
  savage: {
    name: "Savage",
    text: "Hits harder, and goes through an enemy.",
    stats: { damage: 0.25, pierce: 1 },
  },
} as const satisfies Readonly<Record<string, Power>>;

export type TraitName = keyof typeof TABLE;

export const TRAITS: Readonly<Record<TraitName, Power>> = TABLE;
export const TRAIT_NAMES = Object.keys(TRAITS).filter((name): name is TraitName => name in TABLE);
