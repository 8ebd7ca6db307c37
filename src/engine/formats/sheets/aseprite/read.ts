import type { Animation } from "../../../scene/sheet.ts";
import type { Doc } from "../../doc.ts";
import type { NamedFrame, Note } from "../frames.ts";
import type { JsonFrame } from "../json-frames.ts";
import { layOut } from "./layout.ts";
import { withSlicePivots } from "./slices.ts";
import { tagAnimations, untaggedAnimations } from "./tags.ts";

/** What Aseprite adds to a JSON sheet. */
export interface Aseprite {
  tagged(): Iterable<{ doc: Doc; name: string; animation: Animation }>;
  untagged(file: string): Map<string, Animation>;
  pivoted(): NamedFrame[];
}

export function readAseprite(
  meta: Doc | undefined,
  frames: readonly JsonFrame[],
  note: Note,
): Aseprite {
  const layout = layOut(meta, frames, note);
  return {
    tagged: () => tagAnimations(layout, frames, note),
    untagged: (file) => untaggedAnimations(file, layout, frames),
    pivoted: () => withSlicePivots(meta, layout, frames, note),
  };
}
