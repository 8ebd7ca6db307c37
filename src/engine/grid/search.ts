import { Heap } from "../math/heap.ts";
import { expectValue } from "../values/bad-value.ts";

export interface SearchOptions<S> {
  readonly start: S;
  readonly neighbours: (state: S) => Iterable<S>;
  /** Equal for equal states. */
  readonly key: (state: S) => string | number;
  /** The search ends at the nearest state for which this is true. Without it, it visits all that it can. */
  readonly isGoal?: (state: S) => boolean;
  /** The most states to visit: a million by default. */
  readonly limit?: number;
}

export interface AStarOptions<S> extends SearchOptions<S> {
  /** Of one step, and never negative: 1 by default. */
  readonly cost?: (from: S, to: S) => number;
  /** Of the way that is left. If it is never too high, the path is a cheapest one. */
  readonly estimate: (state: S) => number;
}

export interface SearchResult<S> {
  /** Why it ended: at a goal, with nothing left to visit, or at the limit. */
  readonly outcome: "found" | "exhausted" | "limit";
  /** From the start to the goal, both included, if one was found. */
  readonly path: S[] | undefined;
  /** In the order in which they were first met. */
  readonly visited: S[];
  /** These three give undefined for a state that was not visited. */
  distanceTo(state: S): number | undefined;
  parentOf(state: S): S | undefined;
  pathTo(state: S): S[] | undefined;
}

interface Visit<S> {
  readonly state: S;
  readonly distance: number;
  readonly parent: Visit<S> | undefined;
}

function pathOf<S>(visit: Visit<S> | undefined): S[] | undefined {
  const path: S[] = [];
  for (let step = visit; step; step = step.parent) path.push(step.state);
  return visit && path.reverse();
}

function resultOf<S>(
  options: SearchOptions<S>,
  visits: ReadonlyMap<unknown, Visit<S>>,
  outcome: SearchResult<S>["outcome"],
  goal?: Visit<S>,
): SearchResult<S> {
  const visitOf = (state: S): Visit<S> | undefined => visits.get(options.key(state));
  return {
    outcome,
    path: pathOf(goal),
    visited: Array.from(visits.values(), ({ state }) => state),
    distanceTo: (state) => visitOf(state)?.distance,
    parentOf: (state) => visitOf(state)?.parent?.state,
    pathTo: (state) => pathOf(visitOf(state)),
  };
}

function begin<S>({ start, key, limit = 1_000_000 }: SearchOptions<S>): {
  first: Visit<S>;
  visits: Map<unknown, Visit<S>>;
  limit: number;
} {
  expectValue(limit >= 1, "The search's limit", limit, "1 or more");
  const first = { state: start, distance: 0, parent: undefined };
  return { first, visits: new Map([[key(start), first]]), limit };
}

/** Visits states in the order of their steps from the start. */
export function breadthFirst<S>(options: SearchOptions<S>): SearchResult<S> {
  const { neighbours, key, isGoal } = options;
  const { first, visits, limit } = begin(options);
  if (isGoal?.(first.state)) return resultOf(options, visits, "found", first);
  // A map is iterated in the order of insertion, new entries too, so it is its own queue.
  for (const parent of visits.values()) {
    for (const state of neighbours(parent.state)) {
      const id = key(state);
      if (visits.has(id)) continue;
      if (visits.size >= limit) return resultOf(options, visits, "limit");
      const visit = { state, distance: parent.distance + 1, parent };
      visits.set(id, visit);
      if (isGoal?.(state)) return resultOf(options, visits, "found", visit);
    }
  }
  return resultOf(options, visits, "exhausted");
}

/** Visits first the states through which the way to a goal looks cheapest. */
export function aStar<S>(options: AStarOptions<S>): SearchResult<S> {
  const { neighbours, key, isGoal, cost, estimate } = options;
  const { first, visits, limit } = begin(options);
  const open = new Heap<Visit<S>>();
  for (let parent: Visit<S> | undefined = first; parent; parent = open.pop()) {
    // A cheaper way to it has been found since it was queued.
    if (visits.get(key(parent.state)) !== parent) continue;
    if (isGoal?.(parent.state)) return resultOf(options, visits, "found", parent);
    for (const state of neighbours(parent.state)) {
      const step = cost?.(parent.state, state) ?? 1;
      expectValue(step >= 0, "aStar: the cost of a step", step, "0 or more");
      const id = key(state);
      const known = visits.get(id);
      const distance: number = parent.distance + step;
      if (distance >= (known?.distance ?? Infinity)) continue;
      if (!known && visits.size >= limit) return resultOf(options, visits, "limit");
      const visit = { state, distance, parent };
      visits.set(id, visit);
      open.push(visit, distance + estimate(state));
    }
  }
  return resultOf(options, visits, "exhausted");
}
