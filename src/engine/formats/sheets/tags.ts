import type { Animation } from "../../scene/sheet.ts";
import type { Doc } from "../doc.ts";
import { LIMITS } from "../limits.ts";
import { DEFAULT_FRAME_MS, type NamedFrame } from "./frames.ts";

export function animationOf(frames: readonly NamedFrame[], loops: boolean): Animation {
  return {
    steps: frames.map(({ name, durationMs = DEFAULT_FRAME_MS }) => ({ frame: name, durationMs })),
    loops,
  };
}

/** An Aseprite tag as an animation. With `repeat`, each way of a ping-pong counts as one pass. */
export function readTag(tag: Doc, frames: readonly NamedFrame[]): Animation {
  const from = tag.whole("from", undefined, { min: 0, max: frames.length - 1 });
  const to = tag.whole("to", undefined, { min: from, max: frames.length - 1 });
  const direction = tag.oneOf(
    "direction",
    ["forward", "reverse", "pingpong", "pingpong_reverse"],
    "forward",
  );
  const there = frames.slice(from, to + 1);
  if (direction.endsWith("reverse")) there.reverse();
  const repeat = tag.whole("repeat", 0, {
    min: 0,
    max: Math.floor(LIMITS.animationSteps / there.length),
  });
  const bounces = direction.startsWith("pingpong") && there.length > 1;
  const back = there.toReversed();
  if (repeat === 0) return animationOf(bounces ? [...there, ...back.slice(1, -1)] : there, true);
  // At each turn of a ping-pong the end frame shows once, not twice.
  const pass = (index: number): NamedFrame[] =>
    bounces && index > 0 ? (index % 2 ? back : there).slice(1) : there;
  return animationOf(Array.from({ length: repeat }, (_, index) => pass(index)).flat(), false);
}
