import { createTimeline, record, replay, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Car, game, Race } from "./game.ts";

/** Drives to the right until the race ends, boosting between two places. */
function race(from: number, to: number) {
  const timeline = createTimeline(game);
  const recorder = record(timeline);
  const { world } = timeline;
  const car = world.query(Car).first() ?? expect.unreachable();
  while (world.resource(Race).state === "driving" && timeline.ticks < 1200) {
    const { x } = world.need(car, Transform);
    timeline.step({ drive: { x: 1, y: 0 }, boost: x >= from && x < to });
  }
  return { state: world.resource(Race).state, recorder };
}

test("a boost up the ramp reaches the flag, and the recording replays", () => {
  const { state, recorder } = race(2600, 3100);
  expect(state).toBe("won");
  expect(replay(game, recorder.text()).firstMismatch).toBeNull();
});

test("with no boost the car falls into the ravine", () => {
  expect(race(0, 0).state).toBe("fell");
});

test("boosting over the hills lands it on its roof", () => {
  expect(race(-100, Infinity).state).toBe("flipped");
});
