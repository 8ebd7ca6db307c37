import type { PerkName } from "../perks/perks.ts";
import type { TraitName } from "../perks/traits.ts";
import type { Stock } from "../weapons/arsenal.ts";

export interface Kit {
  readonly name: string;
  readonly text: string;
  /** What one run must reach to earn it, and that in words. */
  readonly earnedBy?: {
    readonly text: string;
    readonly count: "wave" | "echoKills" | "weaponsTaken";
    readonly least: number;
  };
  readonly stock: readonly Stock[];
  readonly perks: readonly PerkName[];
  /** Of its weapons. */
  readonly trait?: TraitName;
}

export const KIT_NAMES = ["plain", "breacher", "medium", "magpie"] as const;
export type KitName = (typeof KIT_NAMES)[number];

export const KITS: Readonly<Record<KitName, Kit>> = {
  plain: { name: "Empty hands", text: "Take what you find.", stock: [], perks: [] },
  breacher: {
    name: "Breacher",
    text: "A shotgun, two grenades, and a dash that hurts.",
    earnedBy: { text: "Reach wave 4", count: "wave", least: 4 },
    stock: [
      { kind: "shotgun", count: 1 },
      { kind: "shells", count: 16 },
      { kind: "grenade", count: 2 },
    ],
    perks: ["battering-ram"],
  },
  medium: {
    name: "Medium",
    text: "A revolver, and a burning tether to your echo.",
    earnedBy: { text: "Have echoes make 25 kills in a run", count: "echoKills", least: 25 },
    stock: [
      { kind: "revolver", count: 1 },
      { kind: "bullets", count: 24 },
    ],
    perks: ["tether"],
  },
  magpie: {
    name: "Magpie",
    text: "A rare machine pistol. Weapons that you leave fight on.",
    earnedBy: { text: "Take 20 weapons in a run", count: "weaponsTaken", least: 20 },
    stock: [{ kind: "machine-pistol", count: 1 }],
    perks: ["sentry"],
    trait: "frugal",
  },
};
