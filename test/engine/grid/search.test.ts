import {
  aStar,
  breadthFirst,
  createGrid,
  createRandom,
  flowField,
  gridFromText,
  gridPath,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../property.ts";

const doubling = {
  start: 1,
  neighbours: (number) => [number + 1, number * 2],
  key: (number) => number,
};

test("breadth-first search gives a shortest path, distances and parents", () => {
  const result = breadthFirst({ ...doubling, isGoal: (number) => number === 10 });
  expect(result).toMatchObject({ outcome: "found", path: [1, 2, 4, 5, 10] });
  expect([
    result.distanceTo(8),
    result.parentOf(8),
    result.pathTo(6),
    result.parentOf(1),
    result.distanceTo(99),
  ]).toEqual([3, 4, [1, 2, 3, 6], undefined, undefined]);
});

test.each([breadthFirst, aStar])(
  "%o stops at its limit, and says when nothing is left",
  (search) => {
    const options = { ...doubling, estimate: () => 0, isGoal: (number) => number < 0 };
    const cut = search({ ...options, limit: 50 });
    expect([cut.outcome, cut.visited.length, cut.path]).toEqual(["limit", 50, undefined]);
    expect(
      search({ ...options, neighbours: (number) => [(number + 1) % 5], limit: 5 }).outcome,
    ).toBe("exhausted");
    expect(search({ ...options, isGoal: () => true }).path).toEqual([1]);
  },
);

test("A* finds the cheapest way over any costs, with any estimate that is not too high", () => {
  forAll(
    [fc.nat()],
    (seed) => {
      const random = createRandom(seed);
      const nodes = [...Array(9).keys()];
      const costs = nodes.map(() =>
        nodes.map(() => (random.chance(0.4) ? random.whole(0, 20) : Infinity)),
      );
      const best = costs.map((row, from) => row.map((cost, to) => (from === to ? 0 : cost)));
      for (const via of nodes)
        for (const from of nodes)
          for (const to of nodes)
            best[from][to] = Math.min(best[from][to], best[from][via] + best[via][to]);
      const guesses = nodes.map((node) => Math.min(99, best[node][8]) * random.between(0, 1));
      const result = aStar({
        start: 0,
        key: String,
        neighbours: (from) => nodes.filter((to) => costs[from][to] < Infinity),
        cost: (from, to) => costs[from][to],
        estimate: (node) => guesses[node],
        isGoal: (node) => node === 8,
      });
      expect(
        result.path?.slice(1).reduce((sum, to, step) => sum + costs[result.path[step]][to], 0) ??
          Infinity,
      ).toBe(best[0][8]);
    },
    300,
  );
});

test("a grid path goes round walls, and is as long as the flow field says", () => {
  const open = (wall) => !wall;
  expect(
    gridPath(
      gridFromText("##.\n...", { "#": true, ".": false }),
      { x: 0, y: 0 },
      { x: 2, y: 0 },
      open,
    ).map(({ x, y }) => `${x}${y}`),
  ).toEqual(["00", "01", "11", "21", "20"]);
  forAll([fc.nat()], (seed) => {
    const random = createRandom(seed);
    const grid = createGrid(9, 7, () => random.chance(0.3));
    const [from, to] = [0, 1].map(() => ({ x: random.whole(0, 8), y: random.whole(0, 6) }));
    expect((gridPath(grid, from, to, open)?.length ?? Infinity) - 1).toBe(
      flowField(grid, from, open).at(to.x, to.y),
    );
  });
});
