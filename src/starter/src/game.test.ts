import { createTimeline, findDrift } from "byvalue";
import { expect, test } from "vitest";
import { game, Score } from "./game.ts";

test("running right collects a coin, and a rewind puts it back", () => {
  const timeline = createTimeline(game);
  for (let tick = 0; tick < 70; tick++) timeline.step({ move: { x: 1, y: 0 } });
  expect(timeline.world.resource(Score).coins).toBe(1);

  for (let tick = 0; tick < 60; tick++) timeline.step({ rewind: true });
  expect(timeline.world.resource(Score).coins).toBe(0);
});

test("the rules are exact, so saves, rewind and recordings can be trusted", () => {
  const inputs = Array(300).fill({ move: { x: 1, y: 0 }, jump: true });
  expect(findDrift(createTimeline(game), inputs)).toBeUndefined();
});
