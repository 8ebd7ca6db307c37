import type { Rect } from "../math/rect.ts";
import type { Vec } from "../math/vec.ts";

export interface Frame {
  /** The index of its image in the sheet's `images`. */
  readonly image: number;
  /** Its pixels in that image. For a rotated frame, width and height are as it lies there. */
  readonly source: Rect;
  /** Whether it was given a quarter turn to be packed: clockwise, unless `anticlockwise` is set. */
  readonly rotated: boolean;
  readonly anticlockwise?: boolean;
  /** Its size before trimming. */
  readonly width: number;
  readonly height: number;
  /** Where the trimmed pixels begin in the untrimmed frame. */
  readonly offset: Vec;
  /** The point that sits on the entity, as a share of the untrimmed size. */
  readonly pivot: Vec;
}

export interface Animation {
  /** One pass, with the direction already applied. */
  readonly steps: readonly { readonly frame: string; readonly durationMs: number }[];
  /** Whether it starts over at its end, or stays on its last frame. */
  readonly loops: boolean;
}

/** Named frames and animations in one or more images, as plain data. */
export interface Sheet {
  /** Paths for the same reader that read the sheet. */
  readonly images: readonly string[];
  /** Image pixels per world pixel: 2 for art drawn at double size. */
  readonly scale: number;
  readonly frames: Readonly<Record<string, Frame>>;
  readonly animations: Readonly<Record<string, Animation>>;
}

/** The step that an animation, which has at least one, is at some time after it began. */
export function stepAt<T extends { readonly durationMs: number }>(
  steps: readonly T[],
  elapsedMs: number,
  loops: boolean,
): T {
  const total = steps.reduce((sum, step) => sum + step.durationMs, 0);
  // The nudge keeps a whole number of ticks from falling just short of a step's start.
  let left = Math.max(0, elapsedMs) + 1e-6;
  if (loops && total > 0) left %= total;
  for (const step of steps) {
    left -= step.durationMs;
    if (left < 0) return step;
  }
  return steps[steps.length - 1];
}
