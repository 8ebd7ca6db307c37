import type { WorldCore } from "../world/world-core.ts";
import type { PlayerInput } from "./game.ts";

/** One run of a system, or of any other function of a game's rules. */
export interface SystemRun {
  readonly world: WorldCore;
  /** The function's name, or else its place in the scene, such as "update[2]". */
  readonly system: string;
  readonly scene: string;
  readonly players: readonly PlayerInput[];
}

/** It must call `proceed` once. */
export type Watcher = (run: SystemRun, proceed: () => void) => void;

/**
 * The development tools that wrap every run of a system, outermost first. They are not kept by a
 * timeline, since its first scene is entered before anyone can reach it. In production there are none.
 */
export const watchers: Watcher[] = [];

/** Gives the function that ends the watch. An `innermost` watcher sees nothing that the others do. */
export function watchSystems(watcher: Watcher, { innermost = false } = {}): () => void {
  watchers.splice(innermost ? watchers.length : 0, 0, watcher);
  return () => {
    if (watchers.includes(watcher)) watchers.splice(watchers.indexOf(watcher), 1);
  };
}

export function runWatched(run: SystemRun, system: () => void, depth = 0): void {
  if (depth >= watchers.length) system();
  else watchers[depth](run, () => runWatched(run, system, depth + 1));
}
