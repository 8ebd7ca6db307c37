import { createTimeline, type Input, Joint, record, replay, type Timeline } from "byvalue";
import { expect, test } from "vitest";
import { Block, game, Round, SLING, Target } from "./game.ts";

type Run = Timeline<typeof game.actions>;

function hold(timeline: Run, ticks: number, input: Partial<Input<typeof game.actions>> = {}): void {
  for (let tick = 0; tick < ticks; tick++) timeline.step(input);
}

function shoot(timeline: Run, x: number, y: number): void {
  hold(timeline, 30);
  hold(timeline, 1, { aim: SLING, grab: true });
  hold(timeline, 20, { aim: { x: SLING.x + x, y: SLING.y + y }, grab: true });
  hold(timeline, 120);
}

test("good shots win, and their recording replays", () => {
  const timeline = createTimeline(game);
  const recorder = record(timeline);
  for (const y of [25, 0, 80]) shoot(timeline, -80, y);
  expect(timeline.world.resource(Round).state).toBe("won");
  expect(replay(game, recorder.text()).firstMismatch).toBeNull();
});

test("four stones thrown backwards lose, and R starts again", () => {
  const timeline = createTimeline(game);
  for (let stone = 0; stone < 4; stone++) shoot(timeline, 80, 20);
  hold(timeline, 200);
  expect(timeline.world.resource(Round).state).toBe("lost");
  timeline.world.query(Block).each((block) => expect(block.health).toBeGreaterThanOrEqual(30));
  hold(timeline, 1, { restart: true });
  expect(timeline.world.resource(Round)).toEqual({ stones: 4, state: "on" });
});

test("a click wastes no stone", () => {
  const timeline = createTimeline(game);
  shoot(timeline, -5, 0);
  expect(timeline.world.resource(Round).stones).toBe(4);
});

test("a rewind brings back targets and joints, and does not throw the stone again", () => {
  const timeline = createTimeline(game);
  const count = (): number[] => [
    timeline.world.query(Target).count(),
    timeline.world.query(Joint).count(),
  ];
  shoot(timeline, -80, 35);
  expect(count()[0]).toBeLessThan(4);
  hold(timeline, 125, { rewind: true });
  hold(timeline, 60);
  expect(count()).toEqual([4, 16]);
  expect(timeline.world.resource(Round).stones).toBe(4);
});
