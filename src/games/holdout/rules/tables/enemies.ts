export const ENEMY_KINDS = [
  "biter",
  "spitter",
  "bomber",
  "ram",
  "scavenger",
  "mimic",
  "warden",
  "core",
] as const;
export type EnemyKind = (typeof ENEMY_KINDS)[number];

interface Timing {
  /** It begins when the player is this near and, unless it is `blind`, in sight. */
  readonly range: number;
  readonly blind?: boolean;
  /** The warning, the attack itself, and the pause after it. */
  readonly warnTicks: number;
  readonly ticks: number;
  readonly restTicks: number;
}

export type Attack = Timing &
  (
    | { readonly kind: "lunge"; readonly speed: number; readonly damage: number }
    /** Every `gapTicks` it fires `count` shots over `spread`, and then turns by `turn`, or else after the player. */
    | {
        readonly kind: "volley";
        readonly count: number;
        readonly spread: number;
        readonly speed: number;
        readonly damage: number;
        readonly gapTicks: number;
        readonly turn?: number;
      }
    | { readonly kind: "detonate"; readonly radius: number; readonly damage: number }
    /** Every `gapTicks` it marks the player's place for a blast. */
    | {
        readonly kind: "mortar";
        readonly radius: number;
        readonly damage: number;
        readonly gapTicks: number;
      }
    | { readonly kind: "summon"; readonly what: EnemyKind; readonly count: number }
    /** It fires the weapon that it holds, and cannot without one. */
    | { readonly kind: "weapon" }
  );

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
  /** A boss has a name, and rests half as long once it is below half health. */
  readonly boss?: string;
}

const TURN = 2 * Math.PI;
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

/** Each kind has the sprites NAME, NAME-warn and NAME-flash. */
export const ENEMIES: Readonly<Record<EnemyKind, EnemyEntry>> = {
  biter: { health: 30, radius: 13, mass: 1, speed: 168, score: 10, attacks: [BITE] },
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
  warden: {
    boss: "The Warden",
    health: 2000,
    radius: 36,
    mass: 60,
    speed: 85,
    score: 500,
    attacks: [
      {
        kind: "volley",
        range: 520,
        warnTicks: 45,
        ticks: 90,
        restTicks: 50,
        count: 14,
        spread: TURN,
        speed: 200,
        damage: 12,
        gapTicks: 30,
        turn: TURN / 28,
      },
      {
        kind: "lunge",
        range: 520,
        warnTicks: 55,
        ticks: 55,
        restTicks: 80,
        speed: 580,
        damage: 30,
      },
      {
        kind: "summon",
        range: 2000,
        blind: true,
        warnTicks: 35,
        ticks: 1,
        restTicks: 60,
        what: "biter",
        count: 3,
      },
      {
        kind: "volley",
        range: 520,
        warnTicks: 40,
        ticks: 66,
        restTicks: 60,
        count: 5,
        spread: 0.9,
        speed: 290,
        damage: 12,
        gapTicks: 22,
      },
    ],
  },
  core: {
    boss: "The Core",
    health: 4000,
    radius: 38,
    mass: 200,
    speed: 60,
    score: 2000,
    keepsAway: 220,
    attacks: [
      {
        kind: "volley",
        range: 620,
        warnTicks: 50,
        ticks: 200,
        restTicks: 60,
        count: 4,
        spread: TURN,
        speed: 190,
        damage: 12,
        gapTicks: 10,
        turn: 0.27,
      },
      {
        kind: "mortar",
        range: 2000,
        blind: true,
        warnTicks: 35,
        ticks: 150,
        restTicks: 50,
        radius: 80,
        damage: 90,
        gapTicks: 30,
      },
      {
        kind: "summon",
        range: 2000,
        blind: true,
        warnTicks: 35,
        ticks: 1,
        restTicks: 40,
        what: "bomber",
        count: 3,
      },
      {
        kind: "volley",
        range: 620,
        warnTicks: 40,
        ticks: 100,
        restTicks: 70,
        count: 7,
        spread: 1.4,
        speed: 280,
        damage: 12,
        gapTicks: 25,
      },
      {
        kind: "summon",
        range: 2000,
        blind: true,
        warnTicks: 35,
        ticks: 1,
        restTicks: 40,
        what: "spitter",
        count: 2,
      },
    ],
  },
};
