import { field, type World } from "byvalue";
import type { Stored } from "byvalue/browser";
import { Run } from "../../rules/run/run.ts";
import { Tally } from "../../rules/run/score.ts";
import { DIFFICULTIES, type Difficulty, Setup } from "../../rules/run/setup.ts";
import type { HoldoutApp } from "../shell.ts";

const MOST_SCORES = 10;

export interface Score {
  readonly name: string;
  readonly score: number;
  readonly wave: number;
  readonly won: boolean;
  readonly difficulty: Difficulty;
  readonly seed: number;
}

/** The best runs in this browser. */
export class Scores {
  readonly #stored: Stored<{ readonly best: readonly Score[] }>;

  constructor(app: HoldoutApp) {
    this.#stored = app.stored({
      name: "scores",
      version: 1,
      fields: {
        best: field.list({
          name: "",
          score: 0,
          wave: 0,
          won: false,
          difficulty: field.oneOf(...DIFFICULTIES),
          seed: 0,
        }),
      },
    });
  }

  get best(): readonly Score[] {
    return this.#stored.value.best;
  }

  /**
   * Enters a run, and gives its place from 1 if it has one. A seed and a difficulty
   * keep only their best, so a run that is rewound or goes on past the win is not listed twice.
   */
  enter(world: World, name: string): number | undefined {
    const { score } = world.resource(Tally);
    const { seed, difficulty } = world.resource(Setup);
    const { wave, won } = world.resource(Run);
    const run: Score = { name, score, wave, won, seed, difficulty };
    const isSame = (other: Score): boolean =>
      other.seed === run.seed && other.difficulty === run.difficulty && other.name === name;
    if (this.best.some((other) => isSame(other) && other.score > score)) return undefined;
    const best = [...this.best.filter((other) => !isSame(other)), run]
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_SCORES);
    this.#stored.set({ best });
    return best.includes(run) ? best.indexOf(run) + 1 : undefined;
  }
}
