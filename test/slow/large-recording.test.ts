import { component, createTimeline, defineGame, record } from "byvalue";
import { expect, test } from "vitest";
import { Playback } from "../../src/engine/history/playback.ts";

test("a game too large for all of its recording to fit in a file keeps the end", () => {
  const Noise = component("noise", { text: "" });
  const scramble = (world) => {
    if (world.tick % 1800 !== 0) return;
    const letter = () => world.random.whole(0x100, 0x7ff);
    for (const id of world.query(Noise))
      world.set(id, Noise, { text: String.fromCharCode(...Array.from({ length: 900 }, letter)) });
  };
  const enter = (world) => Array.from({ length: 4000 }, () => world.spawn(Noise()));
  const scenes = { play: { enter, update: [scramble] } };
  const game = defineGame({ id: "big", version: 1, actions: {}, state: [Noise], scenes });
  const timeline = createTimeline(game);
  const recorder = record(timeline);
  // Hashing so much text each second would take most of this test's time, and is not its point.
  timeline.hash = () => "";
  for (let tick = 0; tick < 11 * 1800 + 9; tick++) timeline.step();
  const playback = new Playback(game, recorder.text(), "a");
  playback.seek(playback.end);
  expect(playback.start).toBeGreaterThan(0);
  expect(playback.timeline.world.hash()).toBe(timeline.world.hash());
});
