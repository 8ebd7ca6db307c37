import { clamp, type Random } from "byvalue";
import type { EnemyKind } from "../enemies/kinds.ts";

export interface Wave {
  /** Its place in the list of arenas. */
  readonly arena: number;
  /** What its enemies may cost in all, where a biter costs 1. */
  readonly budget: number;
  /** With fewer than this about, the next pack hurries. With twice as many, it waits. */
  readonly crowd: number;
  /** How many come through a gate together. */
  readonly pack: number;
  /** It opens with so many mites. */
  readonly swarm?: number;
  /** Those that it holds whatever the seed. */
  readonly sure?: readonly EnemyKind[];
}

const WAVES: readonly Wave[] = [
  { arena: 0, budget: 24, crowd: 14, pack: 7, swarm: 14, sure: ["bulwark"] },
  { arena: 0, budget: 42, crowd: 12, pack: 5, sure: ["spitter", "bulwark"] },
  { arena: 0, budget: 60, crowd: 14, pack: 6, sure: ["stalker", "mimic"] },
  { arena: 1, budget: 76, crowd: 17, pack: 7, sure: ["ram", "scavenger"] },
  { arena: 1, budget: 44, crowd: 7, pack: 4, sure: ["warden"] },
  { arena: 1, budget: 104, crowd: 22, pack: 9, sure: ["mimic", "stalker"] },
  { arena: 2, budget: 120, crowd: 25, pack: 10, sure: ["stalker", "bulwark"] },
  { arena: 2, budget: 136, crowd: 28, pack: 11, sure: ["mimic", "stalker"] },
  { arena: 2, budget: 152, crowd: 31, pack: 12, sure: ["stalker", "stalker"] },
  { arena: 2, budget: 44, crowd: 6, pack: 3, sure: ["core"] },
];

const MOST_CROWD = 50;
export const LAST_WAVE = WAVES.length;

/** The kinds that the seed draws from: the first wave of each, its cost, its share of the draw, and how many come at once. */
const ROSTER: readonly (readonly [
  EnemyKind,
  from: number,
  cost: number,
  weight: number,
  many?: number,
])[] = [
  ["biter", 1, 1, 8],
  ["mite", 1, 1.6, 3, 4],
  ["spitter", 2, 2, 3],
  ["bomber", 3, 1.5, 2],
  ["bulwark", 3, 3, 1.6],
  ["ram", 4, 4, 1],
  ["scavenger", 4, 2.5, 1],
  ["stalker", 6, 5, 0.4],
];

/** What each player beside the first adds, as a share. */
export const PER_FRIEND = { budget: 0.7, crowd: 0.5, pack: 0.35, bossHealth: 0.75 };

/** Wave 1 is the first. It grows with the `friends` who play beside the first player. */
export function waveNumbered(number: number, friends = 0): Wave {
  const wave = waveForOne(number);
  return {
    ...wave,
    budget: wave.budget * (1 + PER_FRIEND.budget * friends),
    crowd: Math.min(MOST_CROWD, Math.round(wave.crowd * (1 + PER_FRIEND.crowd * friends))),
    pack: Math.round(wave.pack * (1 + PER_FRIEND.pack * friends)),
  };
}

/** Past the last, the later five come round again, each time larger. */
function waveForOne(number: number): Wave {
  if (number <= LAST_WAVE) return WAVES[Math.max(1, number) - 1];
  const past = number - LAST_WAVE - 1;
  const wave = WAVES[5 + (past % 5)];
  const growth = 1.3 + past * 0.08;
  return {
    ...wave,
    arena: Math.floor(past / 3),
    budget: wave.budget * growth,
    crowd: Math.round(wave.crowd * growth),
  };
}

/** What each wave past the first adds to enemies, as a share, to keep up with the perks; and the most that it comes to. */
const GROWTH = {
  /** Not of bosses. */
  health: [0.1, Infinity],
  damage: [0.22, 1.45],
  speed: [0.02, 0.25],
  /** How soon they attack again. Not bosses either. */
  eagerness: [0.08, 1],
} as const;

export function growthIn(wave: number, what: keyof typeof GROWTH): number {
  const [each, most] = GROWTH[what];
  return 1 + clamp(each * (wave - 1), 0, most);
}

/** The enemies of a wave in the order that they come. The seed makes one kind thrice as common in it, and one rare. */
export function enemiesOf(number: number, random: Random, friends = 0): EnemyKind[] {
  const { budget, swarm = 0, sure = [] } = waveNumbered(number, friends);
  const roster = ROSTER.filter(([, from]) => from <= number);
  const [common, scarce] = [random.pick(roster), random.pick(roster)];
  const lots = roster.flatMap((entry) => {
    const times = entry === common ? 3 : entry === scarce ? 0.4 : 1;
    return Array.from({ length: Math.round(entry[3] * times * 5) }, () => entry);
  });
  const list: EnemyKind[] = [];
  for (let left = budget; left > 0; ) {
    const [kind, , cost, , many = 1] = random.pick(lots);
    list.push(...Array<EnemyKind>(many).fill(kind));
    left -= cost;
  }
  // Not among the first, so that the fight is under way when they come.
  for (const kind of sure) list.splice(Math.floor(list.length * random.between(0.4, 0.7)), 0, kind);
  return [...Array<EnemyKind>(swarm).fill("mite"), ...list];
}
