import { breadthFirst, createTimeline, type Grid, record, replay, type Timeline } from "byvalue";
import { expect, test } from "vitest";
import { game, isSolved, LEVELS, Room, stepped } from "./game.ts";

const WAYS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };

function tap(timeline: Timeline<typeof game.actions>, ...names: string[]): void {
  for (const name of names) for (const down of [true, false]) timeline.step({ [name]: down });
}

function solve({ level, now }: { level: number; now: Grid<number> }): string[] {
  const { path } = breadthFirst({
    start: { room: now, way: "" },
    neighbours: ({ room }) =>
      Object.entries(WAYS).map(([way, [x, y]]) => ({ room: stepped(level, room, x, y), way })),
    key: ({ room }) => room.cells.map((each) => Math.min(each, 2)).join(""),
    isGoal: ({ room }) => isSolved(level, room),
  });
  return (path ?? []).slice(1).map(({ way }) => way);
}

test("every room can be solved, and the last one wins", () => {
  const timeline = createTimeline(game);
  const recorder = record(timeline);
  for (const level of LEVELS.keys()) {
    expect(timeline.world.resource(Room).level).toBe(level);
    tap(timeline, ...solve(timeline.world.resource(Room)));
    for (let tick = 0; tick < 80; tick++) timeline.step();
  }
  expect(timeline.scenes).toEqual(["room", "won"]);
  expect(replay(game, recorder.text()).firstMismatch).toBeNull();
});

test("a crate is not pushed into a wall, undo goes back a step, and starting over goes back all", () => {
  const timeline = createTimeline(game);
  const now = () => timeline.world.resource(Room).now;
  const start = now();
  tap(timeline, "right", "right");
  const pushed = now();
  tap(timeline, "down");
  expect(now().equals(pushed)).toBe(true);
  tap(timeline, "up", "undo");
  expect([now().equals(pushed), pushed.equals(start)]).toEqual([true, false]);
  tap(timeline, "restart");
  expect(now().equals(start)).toBe(true);
});
