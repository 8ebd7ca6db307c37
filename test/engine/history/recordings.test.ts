import { createWorld, loadGame, record, replay, saveGame } from "byvalue";
import { expect, test } from "vitest";
import { Playback } from "../../../src/engine/history/playback.ts";
import { explainReplay } from "../../../src/engine/history/replay.ts";
import { Fuel, startToy, toy } from "./toy.ts";

/** Plays with random input, in which time runs backwards for about `share` of the ticks. */
function play(timeline, ticks, seed, share = 0.3) {
  const { random } = createWorld({ seed });
  const hashes = new Map([[timeline.ticks, timeline.hash()]]);
  let back = false;
  for (let tick = 0; tick < ticks; tick++) {
    if (random.chance(0.02)) back = random.chance(share);
    const aim = random.chance(0.8) ? { x: random.between(-900, 900), y: 0 } : null;
    timeline.step({
      back,
      aim,
      move: { x: 0, y: random.between(-1, 1) },
      give: random.chance(0.01) ? { amount: random.whole(1, 2) } : null,
    });
    hashes.set(timeline.ticks, timeline.hash());
  }
  return hashes;
}

test("a rewind takes the world back tick by tick, as far as the ring reaches, and spares the timeline", () => {
  const timeline = startToy();
  const past = Array.from({ length: 200 }, () => [timeline.world.hash(), timeline.step()][0]);
  const back = Array.from(
    { length: 130 },
    () => timeline.step({ back: true }) ?? timeline.world.hash(),
  );
  expect(back).toEqual([...past.slice(80).reverse(), ...Array(10).fill(past[80])]);
  expect([timeline.ticks, timeline.resource(Fuel).used, timeline.rewinding]).toEqual([
    330,
    120,
    true,
  ]);
});

test("a rewind that counts itself down comes to an end, though the ring ends first", () => {
  const { onTick } = toy().rewind;
  const when = ({ timeline }) => timeline.ticks > 3 && timeline.resource(Fuel).used < 10;
  const timeline = startToy({ rewind: { seconds: 2, when, onTick } });
  for (let tick = 0; tick < 30; tick++) timeline.step();
  expect([timeline.rewinding, timeline.world.tick]).toEqual([false, 10]);
});

test("loading empties the ring, and a rewind then spends nothing", () => {
  const timeline = startToy();
  timeline.step();
  const loaded = loadGame(toy(), saveGame(timeline));
  loaded.step({ back: true });
  expect([loaded.world.tick, loaded.resource(Fuel).used]).toEqual([1, 0]);
});

test.each([
  [1, 0.1],
  [2, 0.3],
  [3, 0.45],
  [4, 0.55],
])("a run with rewinds replays, and any tick can be sought (seed %i)", (seed, share) => {
  const timeline = startToy();
  play(timeline, 100, 9);
  const recorder = record(timeline);
  const hashes = play(timeline, 8000, seed, share);
  const text = recorder.text();
  expect(JSON.parse(text).parts.length).toBeGreaterThan(2);
  expect(replay(toy(), text)).toEqual({ ticks: 8100, hash: timeline.hash(), firstMismatch: null });
  const playback = new Playback(toy(), text, "a");
  const { random } = createWorld({ seed });
  for (const tick of [8100, 100, ...Array.from({ length: 12 }, () => random.whole(100, 8100))]) {
    playback.seek(tick);
    expect(playback.timeline.hash()).toBe(hashes.get(tick));
  }
});

test("under changed rules, the first tick found to differ is named, and each key frame puts it right", () => {
  const timeline = startToy();
  const recorder = record(timeline);
  for (let tick = 1; tick <= 4000; tick++)
    timeline.step({ give: tick === 130 ? { amount: 1 } : null });
  expect(replay(toy({ gain: 2 }), recorder.text())).toEqual({
    ticks: 4000,
    hash: timeline.hash(),
    firstMismatch: 180,
  });
  expect(explainReplay(toy({ gain: 2 }), recorder.text(), "a").cause).toMatch(
    /^At the key frame of tick 1800, table.sum is \d+ under these rules and \d+ in the recording/,
  );
});

test("a recording outlives changes to the game's actions", () => {
  const timeline = startToy();
  const recorder = record(timeline);
  play(timeline, 100, 1);
  const actions = {
    ...toy().actions,
    jump: { kind: "button", keys: [] },
    give: { kind: "command", fields: { gift: "" } },
  };
  expect(replay(toy({ actions }), recorder.text()).ticks).toBe(100);
});

test("the recording of a crash throws again at that tick, until the fault is mended", () => {
  const timeline = startToy();
  const recorder = record(timeline);
  play(timeline, 70, 1, 0);
  expect(() => timeline.step({ fail: true })).toThrow("broken");
  expect(() => saveGame(timeline)).toThrow("no state to save");
  expect(replay(toy(), recorder.text())).toMatchObject({
    firstMismatch: 71,
    error: { message: expect.stringContaining("broken") },
  });
  const [add] = toy().scenes.play.update;
  const mended = toy({
    scenes: { play: { update: [(world, tick) => tick.input.fail || add(world, tick)] } },
  });
  expect(replay(mended, recorder.text()).firstMismatch).toBeNull();
});

test("past an hour, the oldest part goes", () => {
  const timeline = startToy();
  const recorder = record(timeline);
  for (let tick = 0; tick < 225_000; tick++) timeline.step();
  const { start, end } = new Playback(toy(), recorder.text(), "a");
  expect([start, end]).toEqual([9000, 225_000]);
});

test("a recording that is cut or changed is refused", () => {
  const timeline = startToy();
  const recorder = record(timeline);
  play(timeline, 100, 1);
  const text = recorder.text();
  expect(() => replay(toy(), text.slice(0, 900))).toThrow("the recording is cut short");
  expect(() => replay(toy(), text.replace('"ticks":100', '"ticks":101'))).toThrow(
    "the recording is corrupt",
  );
  expect(() => replay(toy({ id: "other" }), text)).toThrow("from another game");
});
