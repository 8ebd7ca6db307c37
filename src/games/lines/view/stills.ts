import type { Board, Vec } from "byvalue";
import type { Moved } from "../rules/game.ts";

/** One moment of a turn's animation. */
export interface Still {
  readonly board: Board;
  /** Class names for some cells. */
  readonly marked: readonly Vec[];
  readonly style: string;
  readonly durationMs: number;
  readonly sound?: string;
}

const STEP_MS = 34;

/** The ball travels, new balls grow, and lines vanish. */
export function stillsOf({
  before,
  beforeClearing,
  path,
  added,
  cleared,
}: NonNullable<typeof Moved.value>): Still[] {
  const [from] = path;
  const lifted = before.with(from.x, from.y, null);
  const stills: Still[] = path.slice(1).map(({ x, y }, step) => ({
    board: lifted.with(x, y, before.at(from.x, from.y) ?? null),
    marked: path.slice(0, step + 1),
    style: "trail",
    durationMs: Math.min(STEP_MS, 500 / path.length),
    sound: step === path.length - 2 ? "place" : undefined,
  }));
  if (added.length > 0)
    stills.push({
      board: beforeClearing,
      marked: added,
      style: "growing",
      durationMs: 200,
      sound: "grow",
    });
  if (cleared.length > 0)
    stills.push({
      board: beforeClearing,
      marked: cleared,
      style: "vanishing",
      durationMs: 340,
      sound: "line",
    });
  return stills;
}
