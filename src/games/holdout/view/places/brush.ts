import type { Rect } from "byvalue";
import type { HoldoutApp } from "../shell.ts";

type Look = Partial<Parameters<HoldoutApp["effects"]["draw"]>[0]>;

/** Draws on the ground, under all who stand there. */
export interface Brush {
  readonly tick: number;
  readonly flashes: boolean;
  put(name: string, x: number, y: number, look?: Look): void;
  fill(area: Rect, tint: number, opacity: number): void;
  /** Cuts an area in parts of about this size, and visits the middles of those in view. */
  parts(
    area: Rect,
    width: number,
    height: number,
    visit: (x: number, y: number, index: number) => void,
  ): void;
}

/** What is this far out of view may still reach into it. */
const MARGIN = 80;

/** The middle and number of each part of a length that is in the part `seen`. */
function cut(
  from: number,
  length: number,
  size: number,
  seenFrom: number,
  seen: number,
): number[][] {
  const count = Math.max(1, Math.round(length / size));
  const step = length / count || size;
  const first = Math.max(0, Math.floor((seenFrom - MARGIN - from) / step));
  const end = Math.min(count, Math.ceil((seenFrom + seen + MARGIN - from) / step));
  return Array.from({ length: end - first }, (_, index) => [
    from + (first + index + 0.5) * step,
    first + index,
  ]);
}

export function brushOf({ effects, visible, timeline }: HoldoutApp, flashes: boolean): Brush {
  const put: Brush["put"] = (name, x, y, look) =>
    effects.draw({ name, at: { x, y }, below: true, ...look });
  return {
    tick: timeline.world.tick,
    flashes,
    put,
    fill: ({ x, y, width, height }, tint, opacity) =>
      put("bar", x, y + height / 2, { scaleX: width / 8, scaleY: height / 8, tint, opacity }),
    parts(area, width, height, visit) {
      const columns = cut(area.x, area.width, width, visible.x, visible.width);
      for (const [y, row] of cut(area.y, area.height, height, visible.y, visible.height))
        for (const [x, column] of columns) visit(x, y, column + row * 13);
    },
  };
}
