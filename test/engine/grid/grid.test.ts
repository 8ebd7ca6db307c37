import { createGrid, flowField, gridFromJson, gridFromText, gridToText } from "byvalue";
import { expect, test } from "vitest";

const WALLS = { "#": true, ".": false };

test("a grid copies the cells that it is given", () => {
  const cell = { items: [1] };
  const grid = createGrid(2, 1, cell);
  cell.items.push(2);
  expect(grid.at(1, 0)).toEqual({ items: [1] });
  expect(() => grid.at(0, 0).items.push(3)).toThrow(TypeError);
});

test("map sees each cell with its place", () => {
  expect(createGrid(2, 2, 10).map((value, x, y) => value + x + 2 * y).cells).toEqual([
    10, 11, 12, 13,
  ]);
});

test("neighbours stop at the edges, and take corners when asked", () => {
  const grid = createGrid(3, 3, (x, y) => `${x}${y}`);
  const around = (...place) => grid.neighbours(...place).map(({ value }) => value);
  expect(around(1, 1)).toEqual(["10", "21", "12", "01"]);
  expect(around(2, 0, { diagonal: true })).toEqual(["21", "10", "11"]);
});

test("a grid survives text and JSON", () => {
  const grid = gridFromText("#.\n..\n.#", WALLS);
  expect(gridToText(grid, WALLS)).toBe("#.\n..\n.#");
  expect(gridFromJson(JSON.parse(JSON.stringify(grid))).equals(grid)).toBe(true);
  expect(() => gridToText(grid, { "#": true })).toThrow("cell (1, 0) is false");
});

test("a flow field counts steps round walls, and Infinity where there is no way", () => {
  const steps = flowField(gridFromText(".#.#.\n...#.", WALLS), { x: 0, y: 0 }, (wall) => !wall);
  expect(steps.toJSON().rows).toEqual([
    [0, Infinity, 4, Infinity, Infinity],
    [1, 2, 3, Infinity, Infinity],
  ]);
});
