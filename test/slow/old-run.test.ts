import { loadGame } from "byvalue";
import { expect, test } from "vitest";
import { playRun } from "../../src/games/holdout/bot/play-run.ts";
import { Health } from "../../src/games/holdout/rules/combat/health.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { fixture } from "../files.ts";

test("a run that was saved in version 1 is played on to the win, with a perk for every wave", {
  timeout: 600_000,
}, () => {
  const timeline = loadGame(holdout, fixture("history/holdout-v1.save.json"));
  timeline.world.set(timeline.world.find("player"), Health, { points: 1e6, most: 1e6 });
  const { outcome, wave, perks } = playRun(timeline);
  expect([outcome, wave, perks.length]).toEqual(["won", 10, 9]);
});
