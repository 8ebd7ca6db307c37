// What perks and the traits of rare weapons are made of.
import type { WeaponKind } from "../weapons/kinds.ts";

/** Figures that rules ask for. Each is 0 without a power, and those of all powers add up. */
export type Stat =
  /** Of a player's shots: the share of damage that is added, and more bodies pierced and bounces. */
  | "damage"
  | "pierce"
  | "bounces"
  /** Of echoes: more passes, the share of damage added, free aim, and what their tether burns for. */
  | "encores"
  | "echoDamage"
  | "seeks"
  | "tether"
  /** Of a weapon left behind: the share of its damage that it fires with, and the damage of its burst. */
  | "sentry"
  | "trap"
  /** The share that is added to the chance of a weapon, and of its being rare. */
  | "finding"
  | "dashDamage"
  | "parry"
  | "health";

export const TRIGGERS = [
  /** A rewind has left an echo, and an echo has come to the end of its steps. */
  "release",
  "echoEnd",
  /** Any kill of a player's; one of their echo's; one by their own hand. It happens where the enemy fell. */
  "kill",
  "echoKill",
  "ownKill",
  /** A weapon that no player has held before. */
  "take",
  "switch",
  "shot",
  /** The last round has left the weapon. */
  "empty",
  "dash",
  "hurt",
] as const;
export type Trigger = (typeof TRIGGERS)[number];

/** Something that is done. Its `amount` is multiplied by how often the perk has been taken. */
export type Deed = {
  readonly amount: number;
} /** Damage: in a burst; to each of the `count` nearest enemies. */ & (
  | { readonly kind: "blast"; readonly radius: number }
  | { readonly kind: "arc"; readonly count: number }
  /** A share of a weapon's damage: in `count` shots over `spread` about the aim, of `weapon` or else of the one in hand. */
  | {
      readonly kind: "fan";
      readonly count: number;
      readonly spread: number;
      readonly weapon?: WeaponKind;
    }
  /** A share of the damage of the weapon that is not in hand. */
  | { readonly kind: "offhand" }
  /** Pixels within which hostile shots are wiped out. */
  | { readonly kind: "sweep" }
  /** Ticks: of slow enemies; of rewind; of double damage; of a standing echo that fires. */
  | { readonly kind: "slow" | "time" | "frenzy" | "afterimage" }
  /** Points of health. */
  | { readonly kind: "heal" }
  /** Rounds put into the weapon in hand: from the player's own, or for nothing. */
  | { readonly kind: "reload" | "refund" }
);

export interface Power {
  readonly name: string;
  readonly text: string;
  readonly stats?: Readonly<Partial<Record<Stat, number>>>;
  readonly on?: Trigger;
  readonly does?: readonly Deed[];
  /** It is set off with this chance, and then not again for so many ticks. */
  readonly chance?: number;
  readonly restTicks?: number;
}
