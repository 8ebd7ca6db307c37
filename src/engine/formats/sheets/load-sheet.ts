import type { Animation, Sheet } from "../../scene/sheet.ts";
import { show } from "../../values/bad-value.ts";
import { immutable } from "../../values/data.ts";
import type { Doc } from "../doc.ts";
import { parseJson } from "../json.ts";
import { LIMITS } from "../limits.ts";
import { baseName, isAbsolute, resolvePath } from "../paths.ts";
import { type ReadBytes, readText } from "../text.ts";
import { type NamedFrame, readFrames, uniqueNames } from "./frames.ts";
import { type GridSheet, loadGridSheet } from "./grid-sheet.ts";
import { animationOf, readTag } from "./tags.ts";

/** The sheet's file, and the others of its TexturePacker multi-pack. */
async function readPacks(path: string, readBytes: ReadBytes): Promise<Doc[]> {
  const root = parseJson(path, await readText(path, readBytes));
  const meta = root.optionalChild("meta");
  if (!meta) return [root];
  const related = meta.list("related_multi_packs");
  if (related.length > LIMITS.files)
    throw meta.error("related_multi_packs", `names more than ${LIMITS.files} files`);
  const packs = new Map([[resolvePath("", path), root]]);
  for (const name of related) {
    if (typeof name !== "string") throw meta.mustBe("related_multi_packs", "a list of file names");
    const other = resolvePath(path, name);
    if (!packs.has(other)) packs.set(other, parseJson(other, await readText(other, readBytes)));
  }
  return [...packs.values()];
}

function stemOf(path: string): string {
  return baseName(path).replace(/\.[^.]*$/, "");
}

/** Aseprite may write the image's path on its author's machine. The image is then beside the sheet. */
function imageOf(file: string, meta: Doc | undefined): string {
  const image = meta?.text("image", "") || `${stemOf(file)}.png`;
  return resolvePath(file, isAbsolute(image) ? baseName(image) : image);
}

function readAnimations(
  packs: readonly Doc[],
  frames: readonly NamedFrame[],
): Map<string, Animation> {
  const byName = new Map(frames.map((frame) => [frame.name, frame]));
  const unique = uniqueNames();
  const animations = new Map<string, Animation>();
  let steps = 0;
  const add = (doc: Doc, name: string, animation: Animation): void => {
    steps += animation.steps.length;
    if (steps > LIMITS.animationSteps)
      throw doc.error("", `takes the sheet past ${LIMITS.animationSteps} animation steps`);
    animations.set(unique(name), animation);
  };
  for (const tag of packs[0].optionalChild("meta")?.children("frameTags") ?? [])
    add(tag, tag.text("name"), readTag(tag, frames));
  for (const lists of packs.flatMap((pack) => pack.optionalChild("animations") ?? [])) {
    for (const [name] of lists.entries) {
      const listed = lists.list(name).map((each) => {
        const frame = typeof each === "string" ? byName.get(each) : undefined;
        if (!frame)
          throw lists.error(name, `names the frame ${show(each)}, which the sheet does not have`);
        return frame;
      });
      // Each file of a multi-pack may repeat the same list.
      if (listed.length > 0 && !animations.has(name)) add(lists, name, animationOf(listed, true));
    }
  }
  const timed = frames.length > 1 && frames.every(({ durationMs }) => durationMs !== undefined);
  if (animations.size === 0 && timed)
    add(packs[0], stemOf(packs[0].file), animationOf(frames, true));
  return animations;
}

/**
 * Reads an Aseprite or TexturePacker JSON sheet, in hash, array or multi-atlas form, given its path;
 * or cuts an image into a plain grid, given a description.
 */
export async function loadSheet(source: string | GridSheet, readBytes: ReadBytes): Promise<Sheet> {
  if (typeof source !== "string") return loadGridSheet(source, readBytes);
  const packs = await readPacks(source, readBytes);
  const atlases = packs.flatMap((pack): { atlas: Doc; meta: Doc | undefined }[] =>
    pack.has("textures")
      ? pack.children("textures").map((atlas) => ({ atlas, meta: atlas }))
      : [{ atlas: pack, meta: pack.optionalChild("meta") }],
  );
  const unique = uniqueNames();
  const frames = atlases.flatMap(({ atlas, meta }, image) =>
    readFrames(atlas, meta, image, unique),
  );
  if (frames.length === 0) throw packs[0].error("", "has no frames");
  return immutable({
    images: atlases.map(({ atlas, meta }) => imageOf(atlas.file, meta)),
    scale: atlases[0].meta?.number("scale", 1, { min: 0.001, max: 1000 }) ?? 1,
    frames: Object.fromEntries(frames.map(({ name, frame }) => [name, frame])),
    animations: Object.fromEntries(readAnimations(packs, frames)),
  });
}
