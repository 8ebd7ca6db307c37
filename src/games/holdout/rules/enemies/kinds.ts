import type { Attack } from "./attack.ts";
import { CORE, WARDEN } from "./bosses.ts";

export const ENEMY_KINDS = [
  "biter",
  "mite",
  "spitter",
  "bomber",
  "ram",
  "scavenger",
  "mimic",
  "bulwark",
  "stalker",
  "warden",
  "core",
] as const;
export type EnemyKind = (typeof ENEMY_KINDS)[number];

export interface EnemyEntry {
  readonly health: number;
  readonly radius: number;
  readonly mass: number;
  readonly speed: number;
  readonly score: number;
  /** With the player in sight it stays about this far off. An enemy that takes weapons does so only when armed. */
  readonly keepsAway?: number;
  /** Used in turn. One that takes weapons uses its first when armed, and its second when not. */
  readonly attacks: readonly Attack[];
  readonly takesWeapons?: boolean;
  /** It bursts when it is killed, which hurts its own kind too. */
  readonly deathBlast?: { readonly radius: number; readonly damage: number };
  /** It carries a shield, and turns to an echo before a player. */
  readonly shielded?: boolean;
  /** A rewind neither moves it nor heals it. */
  readonly timeless?: boolean;
  /** A boss's name, and the attacks that it changes to at half health. */
  readonly boss?: string;
  readonly rage?: readonly Attack[];
}

const BITE: Attack = {
  kind: "lunge",
  range: 85,
  warnTicks: 22,
  ticks: 13,
  restTicks: 30,
  speed: 500,
  damage: 13,
};
const SHOOT: Attack = { kind: "weapon", range: 400, warnTicks: 36, ticks: 24, restTicks: 55 };

/** Each kind has the sprites NAME, NAME-warn and NAME-attack, and a boss the same three of NAME-rage. */
export const ENEMIES: Readonly<Record<EnemyKind, EnemyEntry>> = {
  biter: { health: 30, radius: 13, mass: 1, speed: 168, score: 10, attacks: [BITE] },
  mite: {
    health: 10,
    radius: 9,
    mass: 0.4,
    speed: 140,
    score: 4,
    attacks: [{ ...BITE, range: 60, ticks: 10, speed: 400, damage: 6 }],
  },
  spitter: {
    health: 45,
    radius: 15,
    mass: 1.2,
    speed: 95,
    score: 20,
    keepsAway: 290,
    attacks: [
      {
        kind: "volley",
        range: 420,
        warnTicks: 38,
        ticks: 1,
        restTicks: 80,
        count: 3,
        spread: 0.6,
        speed: 270,
        damage: 12,
        gapTicks: 1,
      },
    ],
  },
  bomber: {
    health: 18,
    radius: 13,
    mass: 0.8,
    speed: 195,
    score: 15,
    deathBlast: { radius: 85, damage: 60 },
    attacks: [
      {
        kind: "detonate",
        range: 70,
        warnTicks: 38,
        ticks: 1,
        restTicks: 0,
        radius: 100,
        damage: 100,
      },
    ],
  },
  ram: {
    health: 150,
    radius: 19,
    mass: 6,
    speed: 80,
    score: 40,
    attacks: [
      {
        kind: "lunge",
        range: 380,
        warnTicks: 48,
        ticks: 48,
        restTicks: 70,
        speed: 620,
        damage: 24,
      },
    ],
  },
  scavenger: {
    health: 60,
    radius: 14,
    mass: 1.4,
    speed: 165,
    score: 30,
    keepsAway: 240,
    takesWeapons: true,
    attacks: [SHOOT, BITE],
  },
  mimic: {
    health: 130,
    radius: 18,
    mass: 3,
    speed: 120,
    score: 60,
    keepsAway: 190,
    takesWeapons: true,
    attacks: [SHOOT, BITE],
  },
  bulwark: {
    health: 70,
    radius: 18,
    mass: 7,
    speed: 90,
    score: 40,
    shielded: true,
    attacks: [{ ...BITE, range: 120, warnTicks: 30, ticks: 18, restTicks: 55, damage: 18 }],
  },
  stalker: {
    health: 170,
    radius: 16,
    mass: 4,
    speed: 105,
    score: 60,
    timeless: true,
    attacks: [
      { ...BITE, range: 150, warnTicks: 30, ticks: 20, damage: 18 },
      {
        kind: "volley",
        range: 380,
        warnTicks: 36,
        ticks: 30,
        restTicks: 40,
        count: 1,
        spread: 0,
        speed: 320,
        damage: 12,
        gapTicks: 10,
      },
    ],
  },
  warden: WARDEN,
  core: CORE,
};
