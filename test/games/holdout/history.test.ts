import {
  contactsOf,
  createTimeline,
  distance,
  loadGame,
  loadMap,
  record,
  replay,
  saveGame,
  Transform,
} from "byvalue";
import { expect, test } from "vitest";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { describe } from "../../../src/games/holdout/rules/describe.ts";
import { Enemy } from "../../../src/games/holdout/rules/enemies/enemy.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { Meter } from "../../../src/games/holdout/rules/time/meter.ts";
import { content } from "../../content.ts";
import { fixture, reader } from "../../files.ts";
import { scriptedInput, startFight } from "../../scripted.ts";
import { checkPlaces } from "../../soak/invariants.ts";

function hold(timeline, ticks, input) {
  for (let tick = 0; tick < ticks; tick++) timeline.step(input);
}

test("holding Q goes back five seconds at most, on a meter that the rewind does not refill", () => {
  const timeline = startFight(content, 1);
  hold(timeline, 600);
  hold(timeline, 300, { rewind: true });
  expect([timeline.world.tick, timeline.resource(Meter).ticks]).toEqual([300, 0]);
  hold(timeline, 50, { rewind: true });
  expect([timeline.world.tick, timeline.resource(Meter).ticks]).toEqual([350, 0]);
});

test.each([{ rewind: true }, { backUp: {} }])(
  "a rewind brings the player back from death, however long the screen has shown: %j",
  (input) => {
    const timeline = createTimeline(holdout, { scene: "arena", resources: [Content(content)] });
    while (!timeline.scenes.includes("over") && timeline.ticks < 20_000) timeline.step();
    hold(timeline, 600);
    expect(describe(timeline).player.health).toBe(0);
    timeline.step(input);
    expect(describe(timeline).player.health).toBeGreaterThan(0);
  },
);

test.each([
  [{ rewind: true }, 300],
  [{ backUp: {} }, 1],
])("after a load, %j spends the meter only on the ticks that it undoes", (input, heldTicks) => {
  const timeline = loadGame(holdout, saveGame(startFight(content, 1)));
  hold(timeline, 10);
  hold(timeline, heldTicks, input);
  hold(timeline, heldTicks === 1 ? 15 : 1);
  expect([timeline.resource(Meter), timeline.rewinding]).toMatchObject([
    { ticks: 290, owed: 0 },
    false,
  ]);
});

test("a save and a recording hold a dropped map with its images", async () => {
  const map = await loadMap("maps/old.json", reader(), { embedImages: true });
  const roomy = { ...map, width: 9, height: 9 };
  const timeline = createTimeline(holdout, {
    scene: "range",
    resources: [Content({ ...content, range: roomy })],
  });
  const recorder = record(timeline);
  hold(timeline, 30, { fire: true });
  expect(loadGame(holdout, saveGame(timeline)).world.resource(Content).range).toEqual(roomy);
  expect(replay(holdout, recorder.text()).firstMismatch).toBeNull();
});

test("the save and the recording of format version 1 open", () => {
  const saved = loadGame(holdout, fixture("history/holdout-v1.save.json"));
  expect(describe(saved)).toMatchObject({
    scene: "arena",
    tick: 2400,
    player: { primary: { kind: "rifle" } },
  });
  // It was made in mid-fight: its contacts go on, and nothing is thrown or left in a wall.
  const foes = [...saved.world.query(Enemy)];
  const placesNow = () => foes.map((id) => saved.world.get(id, Transform));
  const before = placesNow();
  expect(foes.some((id) => contactsOf(saved.world, id).length > 0)).toBe(true);
  hold(saved, 1);
  expect(Math.max(...placesNow().map((at, index) => distance(at, before[index])))).toBeLessThan(10);
  for (let tick = 0; tick < 300; tick++) {
    saved.step(scriptedInput(tick));
    checkPlaces(saved.world);
  }
  const { ticks, error } = replay(holdout, fixture("history/holdout-v1.recording.json"));
  expect([ticks, error]).toEqual([2400, undefined]);
});

test("the save and the recording of a game of three, in the state's version 2, open", () => {
  const saved = loadGame(holdout, fixture("history/holdout-v2.save.json"));
  expect([describe(saved), saved.seats]).toMatchObject([{ scene: "arena", players: 2 }, [0, 1]]);
  saved.step([{}, {}, {}]);
  expect(describe(saved, 2)).toMatchObject({ players: 3, player: { health: expect.any(Number) } });
  const { ticks, error } = replay(holdout, fixture("history/holdout-v2.recording.json"));
  expect([ticks, error]).toEqual([saved.ticks - 1, undefined]);
});
