import type { EnemyKind } from "./enemies.ts";

export interface Wave {
  /** Its place in the list of arenas. */
  readonly arena: number;
  /** The time over which its enemies come, if the player does not hurry them by killing all. */
  readonly seconds: number;
  /** How many come through a gate together. */
  readonly pack: number;
  readonly enemies: Readonly<Partial<Record<EnemyKind, number>>>;
}

const WAVES: readonly Wave[] = [
  { arena: 0, seconds: 36, pack: 2, enemies: { biter: 18 } },
  { arena: 0, seconds: 46, pack: 3, enemies: { biter: 24, spitter: 6 } },
  { arena: 0, seconds: 52, pack: 3, enemies: { biter: 22, spitter: 6, bomber: 8, mimic: 1 } },
  { arena: 1, seconds: 56, pack: 3, enemies: { biter: 24, spitter: 6, ram: 4, scavenger: 5 } },
  { arena: 1, seconds: 40, pack: 2, enemies: { warden: 1, biter: 10 } },
  {
    arena: 1,
    seconds: 54,
    pack: 5,
    enemies: { biter: 28, spitter: 8, bomber: 11, scavenger: 5, mimic: 2 },
  },
  { arena: 2, seconds: 54, pack: 5, enemies: { biter: 32, spitter: 10, ram: 6, bomber: 8 } },
  {
    arena: 2,
    seconds: 56,
    pack: 6,
    enemies: { biter: 34, spitter: 9, scavenger: 8, ram: 4, bomber: 10, mimic: 2 },
  },
  {
    arena: 2,
    seconds: 58,
    pack: 7,
    enemies: { biter: 48, spitter: 12, ram: 6, bomber: 14, scavenger: 5 },
  },
  { arena: 2, seconds: 60, pack: 2, enemies: { core: 1, biter: 16 } },
];

export const LAST_WAVE = WAVES.length;

/** Wave 1 is the first. Past the last, the later five come round again, each time with more enemies. */
export function waveNumbered(number: number): Wave {
  if (number <= LAST_WAVE) return WAVES[Math.max(1, number) - 1];
  const past = number - LAST_WAVE - 1;
  const wave = WAVES[5 + (past % 5)];
  const growth = 1.2 + past * 0.08;
  const enemies = Object.fromEntries(
    Object.entries(wave.enemies).map(([kind, count]) => [
      kind,
      Math.max(count, Math.floor(count * growth)),
    ]),
  );
  return {
    ...wave,
    arena: Math.floor(past / 3),
    pack: wave.pack + 1 + Math.floor(past / 5),
    enemies,
  };
}

export const DIFFICULTIES = ["easy", "normal", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** What each difficulty multiplies. */
export const SCALES: Readonly<
  Record<
    Difficulty,
    {
      readonly damage: number;
      readonly health: number;
      readonly speed: number;
      readonly loot: number;
      readonly score: number;
    }
  >
> = {
  easy: { damage: 0.55, health: 0.85, speed: 0.88, loot: 1.3, score: 0.5 },
  normal: { damage: 1, health: 1, speed: 1, loot: 1, score: 1 },
  hard: { damage: 1.4, health: 1.15, speed: 1.12, loot: 0.9, score: 2 },
};
