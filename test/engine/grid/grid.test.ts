import { createGrid, flowField, gridFromJson, gridFromText, gridToText } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../property.ts";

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

test("edits of a grid of any size give what edits of a plain list do, and leave the old grids alone", () => {
  const side = fc.constantFrom(1, 7, 8, 64, 129);
  forAll(
    [side, side, fc.array(fc.nat())],
    (width, height, edits) => {
      const first = createGrid(width, height, (x, y) => y * width + x);
      const list = [...first.cells];
      let grid = first;
      for (const edit of edits) {
        const index = edit % list.length;
        grid = grid.with(index % width, Math.floor(index / width), -edit - 1);
        list[index] = -edit - 1;
      }
      const built = createGrid(width, height, (x, y) => list[y * width + x]);
      expect([grid.cells, Array.from(grid, ({ value }) => value)].map(String)).toEqual(
        [list, list].map(String),
      );
      expect([grid.equals(built), grid.equals(first), grid.at(width - 1, height - 1)]).toEqual([
        true,
        edits.length === 0,
        list.at(-1),
      ]);
      expect(first.cells.every((cell, index) => cell === index)).toBe(true);
    },
    30,
  );
});

test("an edit shares all but one run of cells, and cells is still a frozen own property", () => {
  const grid = createGrid(300, 300, 0);
  const next = grid.with(5, 200, 1);
  const runs = grid.pages.flat();
  expect(next.pages.flat().filter((run, index) => run !== runs[index])).toHaveLength(1);
  const { cells } = next;
  expect([Object.keys(next), Object.isFrozen(cells)]).toEqual([["width", "height", "cells"], true]);
  expect(next.cells).toBe(cells);
  expect({ ...next }).not.toEqual({ ...grid });
});
