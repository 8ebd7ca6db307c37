import { readFile } from "node:fs/promises";
import {
  createTimeline,
  direction,
  distance,
  loadMap,
  record,
  replay,
  Sequence,
  type Timeline,
  Transform,
} from "byvalue";
import { expect, test } from "vitest";
import { Day, game, items, Level, named } from "./game.ts";

type Play = Timeline<typeof game.actions>;

const map = await loadMap("village.tmj", (path) =>
  readFile(new URL(`public/${path}`, import.meta.url)),
);
const begin = (): Play => createTimeline(game, { resources: [Level({ map })] });
const carried = ({ world }: Play, kind: "coin" | "oil" | "boots"): number =>
  items.count(world, named(world, "hero"), kind);

function tap(play: Play, action: "use" | "first" | "second" | "restart"): void {
  play.step({ [action]: true });
  for (let tick = 0; tick < 30; tick++) play.step();
}

function listen(play: Play): void {
  for (let taps = 0; taps < 9 && play.world.query(Sequence).count() > 0; taps++) tap(play, "use");
}

/** Heads for a point, and tells whether the hero got there. */
function walk(play: Play, x: number, y: number): boolean {
  for (let tick = 0; tick < 400; tick++) {
    const at = play.world.need(named(play.world, "hero"), Transform);
    if (distance(at, { x, y }) < 5) return true;
    play.step({ move: direction(at, { x, y }) });
  }
  return false;
}

test("the errand wins, and its recording replays", () => {
  const play = begin();
  const recorder = record(play);
  listen(play);
  walk(play, 1140, 414);
  walk(play, 1150, 280);
  tap(play, "use");
  listen(play);
  expect(carried(play, "coin")).toBe(6);

  walk(play, 1140, 414);
  walk(play, 640, 414);
  walk(play, 620, 582);
  for (const action of ["use", "first", "second", "use"] as const) tap(play, action);
  expect([carried(play, "coin"), carried(play, "oil"), carried(play, "boots")]).toEqual([0, 1, 1]);

  walk(play, 640, 414);
  walk(play, 448, 414);
  tap(play, "use");
  listen(play);
  expect(play.world.resource(Day).end).toBe("won");
  expect(replay(game, recorder.text()).firstMismatch).toBeNull();
});

test("water stops the hero, and nothing is sold without coins", () => {
  const play = begin();
  listen(play);
  walk(play, 640, 414);
  walk(play, 620, 582);
  for (const action of ["use", "first", "use"] as const) tap(play, action);
  expect(carried(play, "oil")).toBe(0);
  expect(walk(play, 620, 740)).toBe(false);
});

test("dawdling loses, Q takes that back, and R begins anew", () => {
  const play = begin();
  listen(play);
  for (let tick = 0; tick < 45 * 60; tick++) play.step();
  expect(play.world.resource(Day).end).toBe("lost");
  for (let tick = 0; tick < 90; tick++) play.step({ rewind: true });
  expect(play.world.resource(Day).end).toBe("none");
  tap(play, "restart");
  expect(play.world.resource(Day).ticks).toBe(0);
});
