// Whatever is written must open.
import { createTimeline, defineGame, loadGame, record, replay, resource, saveGame } from "byvalue";
import { strToU8, unzlibSync } from "fflate";
import { expect, test } from "vitest";
import { wrap } from "../../../src/engine/history/envelope.ts";
import { Playback } from "../../../src/engine/history/playback.ts";
import { pack, writeRecording } from "../../../src/engine/history/recording-file.ts";
import { readSave } from "../../../src/engine/history/saves.ts";
import { startToy, toy } from "./toy.ts";

const MIB = 1024 * 1024;
const Blob = resource("blob", { text: "" });
const gameWith = (scene, more) =>
  defineGame({ id: "big", version: 1, actions: {}, state: [Blob], scenes: { scene }, ...more });

function recordingOf(timeline, ticks) {
  const recorder = record(timeline);
  for (let tick = 0; tick < ticks; tick++) timeline.step();
  return recorder.text();
}

/** A recording of the toy with its parts changed, and a checksum to match. */
function altered(ticks, change) {
  const { hash, shared, parts } = JSON.parse(recordingOf(startToy(), ticks));
  return writeRecording({ game: "toy", version: 1 }, { hash, shared, parts: parts.map(change) });
}

function reasonOf(open) {
  try {
    open();
  } catch (error) {
    return error.reason;
  }
}

test("a recording opens though its key frames inflate to more than a file may hold", () => {
  const text = altered(4000, (part) => {
    const json = new TextDecoder().decode(unzlibSync(Buffer.from(part.keyFrame, "base64")));
    return { ...part, keyFrame: pack(json + " ".repeat(23 * MIB)) };
  });
  expect(JSON.parse(text).parts).toHaveLength(3);
  expect(replay(toy(), text)).toMatchObject({ ticks: 4000, firstMismatch: null });
});

test("a recording of hours in a scene that has no key frames opens", () => {
  const rewind = { seconds: 1, when: () => false };
  const scenes = {
    play: { update: [(_, tick) => tick.scenes.push("over")] },
    over: { skipInRewind: true },
  };
  const timeline = createTimeline(gameWith({}, { rewind, scenes }));
  expect(new Playback(timeline.game, recordingOf(timeline, 440_000), "a").end).toBe(440_000);
});

test("a small file that claims endless ticks is refused", () => {
  const text = altered(10, (part) => ({ ...part, ticks: 1e12 }));
  expect(() => replay(toy(), text)).toThrow("its length in ticks is 1000000000000");
});

test("a key frame that cannot be read ends the playback there, and fails a replay", () => {
  const text = altered(2000, (part, index) => (index ? { ...part, keyFrame: pack("{}") } : part));
  const playback = new Playback(toy(), text, "a");
  playback.seek(2000);
  expect([playback.timeline.ticks, playback.end, playback.step()]).toEqual([1800, 1800, false]);
  expect(reasonOf(() => replay(toy(), text))).toBe("damaged");
});

test("a save whose text takes more bytes than characters opens from its bytes", () => {
  const text = "語".repeat(23 * MIB);
  const timeline = createTimeline(
    gameWith({ enter: (world) => world.setResource(Blob, { text }) }),
  );
  const loaded = loadGame(timeline.game, strToU8(saveGame(timeline)));
  expect(loaded.world.resource(Blob).text === text).toBe(true);
});

test.each([
  (state) => ({ ...state, ticks: Number.MAX_SAFE_INTEGER }),
  (state) => ({ ...state, world: { ...state.world, tick: Number.MAX_SAFE_INTEGER } }),
])("a tick count that cannot be counted on from is refused (%#)", (change) => {
  const timeline = createTimeline(gameWith({}));
  const state = change(readSave(saveGame(timeline), "a").content);
  const text = wrap("save", { game: "big", version: 1 }, state, `"state":${JSON.stringify(state)}`);
  expect(() => loadGame(timeline.game, text)).toThrow(/ticks? is 9007199254740991, but must be/);
  timeline.core.ticks = Number.MAX_SAFE_INTEGER;
  expect(() => saveGame(timeline)).toThrow("The tick count is");
});

test("each way in which a save is refused has its reason", () => {
  const save = saveGame(startToy());
  const cases = [
    ["damaged", ""],
    ["damaged", save.slice(0, 200)],
    ["damaged", save.replace('"hp":[3]', '"hp":[4]')],
    ["damaged", Buffer.concat([Buffer.from(save), Buffer.of(0xff)])],
    ["wrong-kind", "hello"],
    ["wrong-kind", recordingOf(startToy(), 1)],
    ["other-game", saveGame(startToy({ id: "other" }))],
    ["newer", saveGame(startToy({ version: 2 }))],
    ["newer", save.replace('"format":1', '"format":99')],
    ["does-not-fit", saveGame(startToy({ scenes: { gone: {} } }))],
    ["too-large", " ".repeat(64 * MIB + 1)],
  ];
  expect(cases.map(([, file]) => reasonOf(() => loadGame(toy(), file)))).toEqual(
    cases.map(([reason]) => reason),
  );
});
