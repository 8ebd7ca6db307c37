import { createRandom, field, type Random, resource, type World } from "byvalue";
import { KIT_NAMES } from "../player/kits.ts";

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

/** What was chosen before the run. */
export const Setup = resource("setup", {
  seed: 0,
  difficulty: field.oneOf("normal", ...DIFFICULTIES.filter((each) => each !== "normal")),
  kit: field.oneOf(...KIT_NAMES),
  /** Whether the lessons are left out. */
  taught: false,
});

export function scalesOf(world: World): (typeof SCALES)["normal"] {
  return SCALES[world.resource(Setup).difficulty];
}

/** A generator for one purpose, which gives all who play a seed the same, whatever else they do. */
export function randomFor(world: World, purpose: number): Random {
  return createRandom((world.resource(Setup).seed % 1e11) * 10_007 + purpose);
}
