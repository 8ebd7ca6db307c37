import { createTimeline, TICKS_PER_SECOND, type Timeline } from "byvalue";
import type { HoldoutActions } from "../rules/actions.ts";
import { Content, type ContentValue } from "../rules/content.ts";
import { holdout } from "../rules/game.ts";
import { Perks } from "../rules/perks/holding.ts";
import { Run } from "../rules/run/run.ts";
import { type Difficulty, Setup } from "../rules/run/setup.ts";
import { Bot } from "./bot.ts";

const TIME_LIMIT_TICKS = 30 * 60 * TICKS_PER_SECOND;

export interface RunResult {
  readonly outcome: "won" | "lost" | "timeout";
  readonly wave: number;
  readonly ticks: number;
  readonly hash: string;
  /** The names of those taken, in order. */
  readonly perks: readonly string[];
}

export function startRun(
  content: ContentValue,
  seed: number,
  difficulty: Difficulty = "normal",
): Timeline<HoldoutActions> {
  return createTimeline(holdout, {
    seed,
    scene: "arena",
    resources: [Content(content), Setup({ seed, difficulty })],
  });
}

export interface PlayOptions {
  readonly rewinds?: boolean;
  readonly afterTick?: () => void;
}

/** Lets the bot play a run to its end. */
export function playRun(
  timeline: Timeline<HoldoutActions>,
  { rewinds, afterTick }: PlayOptions = {},
): RunResult {
  const { world } = timeline;
  const bot = new Bot(world.resource(Setup).seed, rewinds);
  while (
    (timeline.scenes.length === 1 || bot.revives(timeline)) &&
    timeline.ticks < TIME_LIMIT_TICKS
  ) {
    timeline.step(bot.play(timeline));
    afterTick?.();
  }
  const outcome = timeline.scenes.includes("won")
    ? "won"
    : timeline.scenes.includes("over")
      ? "lost"
      : "timeout";
  const perks = [...world.query(Perks)].flatMap((id) => world.need(id, Perks).taken);
  return {
    outcome,
    wave: world.resource(Run).wave,
    ticks: timeline.ticks,
    hash: timeline.hash(),
    perks,
  };
}
