import { direction, flowField, type Grid, type Vec } from "byvalue";
import { CELL } from "./layers.ts";

interface Ground {
  readonly origin: Vec;
  readonly blocked: Grid<boolean>;
}

function cellOf({ origin }: Ground, { x, y }: Vec): Vec {
  return { x: Math.floor((x - origin.x) / CELL), y: Math.floor((y - origin.y) / CELL) };
}

function centreOf({ origin }: Ground, cell: Vec): Vec {
  return { x: origin.x + (cell.x + 0.5) * CELL, y: origin.y + (cell.y + 0.5) * CELL };
}

/** The last field made for each map. It follows from the map and the goal alone, so it is no state. */
const lastField = new WeakMap<
  Grid<boolean>,
  { readonly goal: Vec; readonly steps: Grid<number> }
>();

function stepsTo(blocked: Grid<boolean>, goal: Vec): Grid<number> {
  const last = lastField.get(blocked);
  if (last?.goal.x === goal.x && last.goal.y === goal.y) return last.steps;
  const steps = flowField(blocked, goal, (isBlocked) => !isBlocked);
  lastField.set(blocked, { goal, steps });
  return steps;
}

/** The way to walk from one point to come to another round the walls. */
export function headingTo(ground: Ground, from: Vec, to: Vec): Vec {
  const { blocked } = ground;
  const steps = stepsTo(blocked, cellOf(ground, to));
  const here = cellOf(ground, from);
  let best = { ...here, value: steps.at(here.x, here.y) ?? Infinity };
  for (const next of steps.neighbours(here.x, here.y, { diagonal: true })) {
    const cutsCorner = blocked.at(next.x, here.y) || blocked.at(here.x, next.y);
    if (next.value < best.value && !cutsCorner) best = next;
  }
  return direction(from, best.value === 0 || best.value === Infinity ? to : centreOf(ground, best));
}
