import {
  type Cell,
  direction,
  distance,
  flowField,
  type Grid,
  raycast,
  shapeCast,
  type Vec,
  type World,
} from "byvalue";
import { CELL, LAYER } from "../layers.ts";
import { Level } from "./level.ts";

function cellOf(origin: Vec, { x, y }: Vec): Vec {
  return { x: Math.floor((x - origin.x) / CELL), y: Math.floor((y - origin.y) / CELL) };
}

function centreOf(origin: Vec, cell: Vec): Vec {
  return { x: origin.x + (cell.x + 0.5) * CELL, y: origin.y + (cell.y + 0.5) * CELL };
}

// These two caches follow from their keys alone, so they are no state.
const widened = new WeakMap<Grid<boolean>, Grid<boolean>>();
const fields = new WeakMap<Grid<boolean>, Map<number | string, Grid<number>>>();
const MOST_CACHED_CELLS = 500_000;

/** Where a body of this radius cannot have its centre. */
function blockedFor(blocked: Grid<boolean>, radius: number): Grid<boolean> {
  if (radius <= CELL / 2) return blocked;
  const wide =
    widened.get(blocked) ??
    blocked.map(
      (wall, x, y) =>
        wall || blocked.neighbours(x, y, { diagonal: true }).some(({ value }) => value),
    );
  widened.set(blocked, wide);
  return wide;
}

function stepsTo(blocked: Grid<boolean>, goal: Vec): Grid<number> {
  const known = fields.get(blocked) ?? new Map<number | string, Grid<number>>();
  const isInside = blocked.at(goal.x, goal.y) !== undefined;
  const key = isInside ? goal.y * blocked.width + goal.x : `${goal.x} ${goal.y}`;
  let steps = known.get(key);
  if (!steps) {
    if (known.size * blocked.width * blocked.height > MOST_CACHED_CELLS) known.clear();
    steps = flowField(blocked, goal, (wall) => !wall);
    fields.set(blocked, known.set(key, steps));
  }
  return steps;
}

const WALLS = { layers: [LAYER.wall] };
/** The sides, then the corners. */
const WAYS = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
].map(([x, y]) => ({ x, y }));

/** Whether no wall stands between two points, for something `width` to each side of the line. */
export function isInSight(world: World, from: Vec, to: Vec, width = 0): boolean {
  return width === 0
    ? !raycast(world, from, to, WALLS)
    : !shapeCast(world, { kind: "circle", radius: width }, from, to, WALLS);
}

/** Of places listed nearest first, the first that no wall hides. */
export function nearestInSight<T extends Vec>(
  world: World,
  from: Vec,
  places: readonly T[],
): T | undefined {
  return places.find((each) => isInSight(world, from, each));
}

/** Of a cell and those round it that cut no corner, the one with the fewest steps to go, if any has a way. */
function downhill(
  steps: Grid<number>,
  blocked: Grid<boolean>,
  here: Vec,
): Cell<number> | undefined {
  let { x, y } = here;
  let value = steps.at(x, y) ?? Infinity;
  for (const way of WAYS) {
    const [nextX, nextY] = [here.x + way.x, here.y + way.y];
    const left = steps.at(nextX, nextY) ?? Infinity;
    if (left >= value) continue;
    if (way.x * way.y !== 0 && (blocked.at(nextX, here.y) || blocked.at(here.x, nextY))) continue;
    [x, y, value] = [nextX, nextY, left];
  }
  return value < Infinity ? { x, y, value } : undefined;
}

/** The way for a body of this radius to walk from one point to another: straight if it can, or else down the flow field. */
export function headingTo(world: World, from: Vec, to: Vec, radius: number): Vec {
  if (distance(from, to) < 8 * CELL && isInSight(world, from, to, Math.min(radius, 13)))
    return direction(from, to);
  const { origin, blocked } = world.resource(Level);
  const [here, goal] = [cellOf(origin, from), cellOf(origin, to)];
  const wide = blockedFor(blocked, radius);
  const next =
    downhill(stepsTo(wide, goal), blocked, here) ??
    (wide === blocked ? undefined : downhill(stepsTo(blocked, goal), blocked, here));
  return direction(from, !next || next.value === 0 ? to : centreOf(origin, next));
}

/** The centres of the cells where a body of this radius fits, and from which `goal` can be reached. */
export function openSpots(world: World, goal: Vec, radius: number): Vec[] {
  const { origin, blocked } = world.resource(Level);
  const steps = stepsTo(blocked, cellOf(origin, goal));
  const spots = [...blockedFor(blocked, radius)].filter(
    ({ x, y, value }) => !value && (steps.at(x, y) ?? Infinity) < Infinity,
  );
  return spots.map((cell) => centreOf(origin, cell));
}

export function canReach(world: World, from: Vec, goal: Vec): boolean {
  const { origin, blocked } = world.resource(Level);
  const { x, y } = cellOf(origin, from);
  return (stepsTo(blocked, cellOf(origin, goal)).at(x, y) ?? Infinity) < Infinity;
}
