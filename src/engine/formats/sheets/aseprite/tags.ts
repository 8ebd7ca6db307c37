import type { Animation } from "../../../scene/sheet.ts";
import type { Doc } from "../../doc.ts";
import { LIMITS } from "../../limits.ts";
import { animationOf, type NamedFrame, type Note, sheetName, someOf } from "../frames.ts";
import { framesIn, type Layout } from "./export.ts";

/** An Aseprite tag as an animation. With `repeat`, each way of a ping-pong counts as one pass. */
function playTag(tag: Doc, frames: readonly NamedFrame[]): Animation {
  const direction = tag.oneOf(
    "direction",
    ["forward", "reverse", "pingpong", "pingpong_reverse"],
    "forward",
  );
  const there = direction.endsWith("reverse") ? frames.toReversed() : frames;
  const repeat = tag.whole("repeat", 0, {
    min: 0,
    max: Math.floor(LIMITS.animationSteps / there.length),
  });
  const bounces = direction.startsWith("pingpong") && there.length > 1;
  const back = there.toReversed();
  if (repeat === 0) return animationOf(bounces ? [...there, ...back.slice(1, -1)] : there, true);
  // At each turn of a ping-pong the end frame shows once, not twice.
  const pass = (index: number): readonly NamedFrame[] =>
    bounces && index > 0 ? (index % 2 ? back : there).slice(1) : there;
  return animationOf(Array.from({ length: repeat }, (_, index) => pass(index)).flat(), false);
}

/**
 * An animation for each tag. Where the layers are split, it plays the first that has frames, and
 * "head/walk" plays the layer "head". A name that several sprites use is also there as "slime/walk".
 */
export function* tagAnimations(
  { tags }: Layout,
  frames: readonly NamedFrame[],
  note: Note,
): Generator<{ doc: Doc; name: string; animation: Animation }, void> {
  const titles = new Map<string, Set<string | undefined>>();
  for (const { tag, sprite } of tags)
    titles.set(
      tag.name,
      (titles.get(tag.name) ?? new Set<string | undefined>()).add(sprite?.title),
    );
  const absent: string[] = [];
  for (const { tag, sprite } of tags) {
    const { doc, name } = tag;
    const prefix = sprite?.title && titles.get(name)?.size !== 1 ? `${sprite.title}/` : "";
    let isFirst = true;
    for (const [layer, track] of sprite?.layers ?? []) {
      const listed = framesIn(track, tag).map((index) => frames[index]);
      if (listed.length === 0) continue;
      const animation = playTag(doc, listed);
      if (isFirst) yield { doc, name, animation };
      if (isFirst && prefix) yield { doc, name: prefix + name, animation };
      if (layer) yield { doc, name: `${prefix}${layer}/${name}`, animation };
      isFirst = false;
    }
    if (isFirst) absent.push(name);
  }
  if (absent.length > 0)
    note(`tags whose frames are not in the sheet are left out: ${someOf(absent)}`);
}

/** With no tags, all the frames are one animation, named like the file. So are those of each of several sprites. */
export function untaggedAnimations(
  file: string,
  { sprites }: Layout,
  frames: readonly NamedFrame[],
): Map<string, Animation> {
  const animations = new Map<string, Animation>();
  if (frames.length < 2 || frames.some(({ durationMs }) => durationMs === undefined))
    return animations;
  animations.set(sheetName(file), animationOf(frames, true));
  const taken = new Set(frames.map(({ name }) => name));
  for (const { title, layers } of sprites.length > 1 ? sprites : []) {
    const [track] = layers.values();
    if (title === "" || track.size < 2 || taken.has(title)) continue;
    taken.add(title);
    const own = Array.from(track.values(), (index) => frames[index]);
    animations.set(title, animationOf(own, true));
  }
  return animations;
}
