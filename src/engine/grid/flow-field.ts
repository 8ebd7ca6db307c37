import type { Vec } from "../math/vec.ts";
import { createGrid, type Grid } from "./grid.ts";

/**
 * For each cell, the fewest steps up, down, left or right to `goal` through open cells, or Infinity
 * where there is no way. To reach the goal from anywhere, keep stepping to a lower neighbour.
 */
export function flowField<T>(grid: Grid<T>, goal: Vec, isOpen: (cell: T) => boolean): Grid<number> {
  const steps = new Array<number>(grid.cells.length).fill(Infinity);
  const frontier = grid.at(goal.x, goal.y) === undefined ? [] : [goal];
  if (frontier.length > 0) steps[goal.y * grid.width + goal.x] = 0;
  for (const { x, y } of frontier) {
    for (const next of grid.neighbours(x, y)) {
      const index = next.y * grid.width + next.x;
      if (steps[index] < Infinity || !isOpen(next.value)) continue;
      steps[index] = steps[y * grid.width + x] + 1;
      frontier.push(next);
    }
  }
  return createGrid(grid.width, grid.height, (x, y) => steps[y * grid.width + x]);
}
