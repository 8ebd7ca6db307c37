import type { Vec } from "../../../math/vec.ts";
import type { Doc } from "../../doc.ts";
import { type NamedFrame, type Note, someOf } from "../frames.ts";
import { ownPivot } from "../json-frames.ts";
import { inWords, type Layout } from "./export.ts";

/** A slice's pivot, in pixels, from some frame of its sprite onwards. */
interface Key {
  readonly from: number;
  readonly at: Vec;
}

interface Slice {
  readonly name: string;
  readonly keys: readonly Key[];
}

function readKey(key: Doc): Key {
  const bounds = key.child("bounds");
  const pivot = key.child("pivot");
  return {
    from: key.whole("frame", 0),
    at: { x: bounds.number("x") + pivot.number("x"), y: bounds.number("y") + pivot.number("y") },
  };
}

/** The slice of each sprite: the one that bears its title, or else the next if there is one each. */
function shareSlices(slices: readonly Slice[], { sprites }: Layout): (Slice | undefined)[] {
  if (sprites.length === 1) return [slices[0]];
  const names = slices.map(({ name }) => inWords(name));
  return sprites.map(({ title }, index) => {
    const words = inWords(title);
    const named = title === "" ? -1 : names.findIndex((name) => name.includes(words));
    return slices[named] ?? (slices.length === sprites.length ? slices[index] : undefined);
  });
}

/** Aseprite gives pivots on slices. A frame's own pivot comes first. */
export function withSlicePivots(
  meta: Doc | undefined,
  layout: Layout,
  frames: readonly NamedFrame[],
  note: Note,
): NamedFrame[] {
  const slices = (meta?.children("slices") ?? []).flatMap((slice) => {
    const keys = slice.children("keys").filter((key) => key.has("pivot"));
    return keys.length > 0 ? { name: slice.text("name", ""), keys: keys.map(readKey) } : [];
  });
  const shared = shareSlices(slices, layout);
  if (slices.length > 0 && shared.every((slice) => !slice))
    note(
      `the pivots of ${someOf(slices.map(({ name }) => name))} are not applied, since the file does not tell whose they are. Put the sprite's title in the slice's name`,
    );
  const pivots = new Map<number, Vec | undefined>();
  for (const [at, { layers, doubles = [] }] of layout.sprites.entries()) {
    for (const [number, index] of [
      ...doubles,
      ...[...layers.values()].flatMap((track) => [...track]),
    ])
      pivots.set(index, shared[at]?.keys.findLast(({ from }) => from <= number)?.at);
  }
  // A frame that no tag names has no number, but one sprite with one pivot leaves no doubt.
  const sole = shared.length === 1 && shared[0]?.keys.length === 1 ? shared[0].keys[0] : undefined;
  return frames.map((each, index) => {
    const at = pivots.has(index) ? pivots.get(index) : sole?.at;
    const { width, height } = each.frame;
    if (!at || ownPivot(each.doc) || width * height === 0) return each;
    return { ...each, frame: { ...each.frame, pivot: { x: at.x / width, y: at.y / height } } };
  });
}
