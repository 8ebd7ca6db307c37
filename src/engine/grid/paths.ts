import type { Vec } from "../math/vec.ts";
import { createGrid, type Grid } from "./grid.ts";
import { aStar, breadthFirst, type SearchOptions } from "./search.ts";

/** A search from a cell through the open cells up, down, left and right. */
function walk<T>(grid: Grid<T>, start: Vec, isOpen: (cell: T) => boolean): SearchOptions<Vec> {
  return {
    start,
    key: ({ x, y }) => y * grid.width + x,
    neighbours: ({ x, y }) => grid.neighbours(x, y).filter(({ value }) => isOpen(value)),
    limit: Infinity,
  };
}

/** A shortest way through open cells, with both of its ends, or undefined. The cell that it starts from need not be open. */
export function gridPath<T>(
  grid: Grid<T>,
  from: Vec,
  to: Vec,
  isOpen: (cell: T) => boolean,
): Vec[] | undefined {
  if (grid.at(from.x, from.y) === undefined) return undefined;
  const estimate = ({ x, y }: Vec): number => Math.abs(to.x - x) + Math.abs(to.y - y);
  return aStar({
    ...walk(grid, from, isOpen),
    estimate,
    isGoal: (cell) => estimate(cell) === 0,
  }).path?.map(({ x, y }) => ({ x, y }));
}

/**
 * For each cell, the fewest steps to `goal` through open cells, or Infinity where there is no way.
 * To reach the goal from anywhere, keep stepping to a lower neighbour.
 */
export function flowField<T>(grid: Grid<T>, goal: Vec, isOpen: (cell: T) => boolean): Grid<number> {
  const search =
    grid.at(goal.x, goal.y) === undefined ? undefined : breadthFirst(walk(grid, goal, isOpen));
  return createGrid(grid.width, grid.height, (x, y) => search?.distanceTo({ x, y }) ?? Infinity);
}
