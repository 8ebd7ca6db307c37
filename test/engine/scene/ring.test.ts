import {
  component,
  createGrid,
  createTimeline,
  defineGame,
  field,
  loadGame,
  resource,
  saveGame,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shareSnapshot } from "../../../src/engine/world/share-snapshot.ts";
import { forAll } from "../../property.ts";

const Wide = component(
  "wide",
  Object.fromEntries(Array.from({ length: 99 }, (_, index) => [`f${index}`, 0])),
);
const Land = resource("land", { grid: createGrid(1, 1, 0), log: field.data([]) });
const Chart = component("chart", { grid: createGrid(1, 1, 0), log: field.data([]) });
const Flag = component("flag");
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function start(enter, system) {
  return createTimeline(
    defineGame({
      id: "ring",
      version: 1,
      actions: { back: { kind: "button", keys: ["KeyQ"] } },
      state: [Wide, Land, Chart, Flag],
      rewind: { seconds: 1, when: ({ input }) => input.back },
      scenes: { play: { enter, update: [system] } },
    }),
  );
}

/** How many of 60 ticks can be undone. */
function reach(timeline) {
  for (let tick = 0; tick < 60; tick++) timeline.step();
  const { tick } = timeline.world;
  for (let back = 0; back < 60; back++) timeline.step({ back: true });
  return tick - timeline.world.tick;
}

const spawnWide = (world) => times(4000, () => world.spawn(Wide()));
const setLand = (grid) => (world) => world.setResource(Land, { grid: grid(world) });

test("a large world in which all changes reaches less far, to stay within its memory", () => {
  const changeAll = (world) =>
    world.query(Wide).columns((_, wide) => {
      for (const column of Object.values(wide)) column[0]++;
    });
  expect(reach(start(spawnWide, changeAll))).toBe(1 + Math.floor(2 ** 26 / (4000 * 99 * 8)));
});

test("what stands still, or is written with the values that it had, is not counted", () => {
  expect(reach(start(spawnWide, (world) => world.query(Wide).columns(() => {})))).toBe(60);
});

test("a grid counts as far as it changes", () => {
  const land = createGrid(500, 500, 0);
  const dig = setLand((world) => world.resource(Land).grid.with(world.tick, 9, 1));
  const both = [land, createGrid(500, 500, 1)];
  const swap = setLand(({ tick }) => both[tick % 2]);
  expect(
    [dig, swap].map((system) =>
      reach(
        start(
          setLand(() => land),
          system,
        ),
      ),
    ),
  ).toEqual([60, 31]);
});

test("a large value is not counted again when its entity changes rows or its list shifts", () => {
  const grid = createGrid(500, 500, 0);
  const log = times(3000, (n) => ({ n, text: "x".repeat(500) }));
  const shuffle = (world) =>
    world.query(Chart).each((chart, id) => {
      chart.log = chart.log.slice(1);
      if (world.tick % 2) world.add(id, Flag());
      else world.remove(id, Flag);
    });
  expect(reach(start((world) => world.spawn(Chart({ grid, log })), shuffle))).toBe(60);
});

test("what is counted follows from the states alone, and what is kept equals what was taken", () => {
  const data = fc.jsonValue({ maxDepth: 2 });
  const deed = fc.tuple(fc.nat(6), fc.nat(50), data);
  forAll(
    [fc.array(deed, { minLength: 3, maxLength: 15, size: "max" })],
    (deeds) => {
      const timeline = start(
        (world) => world.spawn(Chart({ grid: createGrid(50, 50, 0) })),
        () => {},
      );
      const { world } = timeline;
      const unshared = () => loadGame(timeline.game, saveGame(timeline)).world.snapshot();
      let [last, apart] = [{ taken: world.snapshot(), kept: world.snapshot() }, unshared()];
      for (const [what, n, value] of deeds) {
        const ids = [...world.query(Chart)];
        const id = ids[n % ids.length];
        const chart = world.need(id, Chart);
        [
          () => Object.assign(chart, { grid: chart.grid.with(0, n % chart.grid.height, n % 2) }),
          () => Object.assign(chart, { grid: chart.grid.map((cell) => cell) }),
          () =>
            Object.assign(chart, {
              log: structuredClone(chart.log).toSpliced(n % 3, n % 2, value, [n]),
            }),
          () => world.spawn(Chart(chart)),
          () => ids.length > 1 && world.despawn(id),
          () => world.add(id, Flag()),
          () => world.setResource(Land, chart.toJSON()),
        ][what]();
        const now = unshared();
        last = shareSnapshot(world.snapshot(), last);
        expect(last.bytes).toBe(shareSnapshot(now, { taken: apart, kept: apart }).bytes);
        const copy = createTimeline(timeline.game).world;
        copy.restore(last.kept);
        expect(copy.hash()).toBe(world.hash());
        apart = now;
      }
    },
    40,
  );
});
