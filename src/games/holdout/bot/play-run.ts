import { createTimeline, TICKS_PER_SECOND, type Timeline } from "byvalue";
import type { HoldoutActions } from "../rules/actions.ts";
import { Content, type ContentValue } from "../rules/content.ts";
import { holdout } from "../rules/game.ts";
import { Run, Setup } from "../rules/state.ts";
import type { Difficulty } from "../rules/tables/waves.ts";
import { Bot } from "./bot.ts";

const TIME_LIMIT_TICKS = 30 * 60 * TICKS_PER_SECOND;

export interface RunResult {
  readonly outcome: "won" | "lost" | "timeout";
  readonly wave: number;
  readonly ticks: number;
  readonly hash: string;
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

/** Lets the bot play a run to its end. */
export function playRun(timeline: Timeline<HoldoutActions>, afterTick?: () => void): RunResult {
  const { world } = timeline;
  const bot = new Bot(world.resource(Setup).seed);
  while (timeline.scenes.length === 1 && timeline.ticks < TIME_LIMIT_TICKS) {
    timeline.step(bot.play(world));
    afterTick?.();
  }
  const outcome = timeline.scenes.includes("won")
    ? "won"
    : timeline.scenes.includes("over")
      ? "lost"
      : "timeout";
  return { outcome, wave: world.resource(Run).wave, ticks: timeline.ticks, hash: timeline.hash() };
}
