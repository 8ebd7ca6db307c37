import type { Attack } from "./attack.ts";
import type { EnemyEntry, EnemyKind } from "./kinds.ts";

const TURN = 2 * Math.PI;

type Volley = Attack & { kind: "volley" };

const volley = (
  shape: Pick<Volley, "count" | "spread" | "speed" | "ticks" | "gapTicks" | "turn">,
): Attack => ({
  kind: "volley",
  range: 620,
  warnTicks: 45,
  restTicks: 55,
  damage: 8,
  ...shape,
});
const ANYWHERE = { range: 2000, blind: true, warnTicks: 35, restTicks: 45 };
const summon = (what: EnemyKind, count: number): Attack => ({
  kind: "summon",
  ...ANYWHERE,
  ticks: 1,
  what,
  count,
});
const mortar = (ticks: number, gapTicks: number): Attack => ({
  kind: "mortar",
  ...ANYWHERE,
  ticks,
  gapTicks,
  radius: 80,
  damage: 48,
});
const CHARGE = {
  kind: "lunge",
  range: 520,
  warnTicks: 55,
  ticks: 55,
  restTicks: 70,
  speed: 580,
  damage: 18,
} as const;

export const WARDEN: EnemyEntry = {
  boss: "The Warden",
  health: 2200,
  radius: 36,
  mass: 60,
  speed: 85,
  score: 500,
  attacks: [
    volley({ count: 14, spread: TURN, speed: 200, ticks: 90, gapTicks: 30, turn: TURN / 28 }),
    CHARGE,
    summon("biter", 3),
    volley({ count: 5, spread: 0.9, speed: 290, ticks: 66, gapTicks: 22 }),
  ],
  rage: [
    { ...CHARGE, warnTicks: 40, restTicks: 20, trail: 9 },
    // A wall of shots, to be dashed through.
    volley({ count: 22, spread: TURN * 0.45, speed: 210, ticks: 100, gapTicks: 50 }),
    summon("bulwark", 2),
    { ...CHARGE, warnTicks: 40, restTicks: 50, trail: 9 },
    mortar(100, 25),
  ],
};

export const CORE: EnemyEntry = {
  boss: "The Core",
  health: 3500,
  radius: 38,
  mass: 200,
  speed: 60,
  score: 2000,
  keepsAway: 220,
  attacks: [
    volley({ count: 4, spread: TURN, speed: 190, ticks: 200, gapTicks: 10, turn: 0.27 }),
    mortar(150, 30),
    summon("bomber", 3),
    volley({ count: 7, spread: 1.4, speed: 280, ticks: 100, gapTicks: 25 }),
    summon("spitter", 2),
  ],
  rage: [
    { kind: "beam", ...ANYWHERE, warnTicks: 70, ticks: 200, count: 3, turn: 0.009, damage: 11 },
    summon("stalker", 1),
    volley({ count: 6, spread: TURN, speed: 170, ticks: 180, gapTicks: 15, turn: -0.19 }),
    { kind: "beam", ...ANYWHERE, warnTicks: 70, ticks: 200, count: 4, turn: -0.007, damage: 11 },
    summon("mite", 6),
  ],
};
