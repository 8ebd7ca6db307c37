// The JSON of TexturePacker and Aseprite, in hash, array, multi-atlas and multi-pack form.
import type { Animation } from "../../scene/sheet.ts";
import { show } from "../../values/bad-value.ts";
import type { Doc } from "../doc.ts";
import { parseJson } from "../json.ts";
import { LIMITS } from "../limits.ts";
import { loadCode } from "../load-code.ts";
import { baseName, resolvePath, withoutQuery } from "../paths.ts";
import { type ReadBytes, readText } from "../text.ts";
import type { Aseprite } from "./aseprite/read.ts";
import { type Atlas, animationOf, type Note, type Page, SCALES, uniqueNames } from "./frames.ts";
import { readFrames } from "./json-frames.ts";

/** The sheet's file, and the others of its TexturePacker multi-pack. */
async function readPacks(root: Doc, readBytes: ReadBytes): Promise<Doc[]> {
  const meta = root.optionalChild("meta");
  if (!meta) return [root];
  const related = meta.list("related_multi_packs");
  if (related.length > LIMITS.files)
    throw meta.error("related_multi_packs", `names more than ${LIMITS.files} files`);
  const packs = new Map([[withoutQuery(resolvePath("", root.file)), root]]);
  for (const name of related) {
    if (typeof name !== "string") throw meta.mustBe("related_multi_packs", "a list of file names");
    const other = resolvePath(root.file, name);
    if (!packs.has(withoutQuery(other)))
      packs.set(withoutQuery(other), parseJson(other, await readText(other, readBytes)));
  }
  return [...packs.values()];
}

function pageOf(file: string, meta: Doc | undefined): Page {
  const size = meta?.optionalChild("size");
  return {
    file,
    image: meta?.text("image", "").trim() ?? "",
    size: size && { width: size.number("w"), height: size.number("h") },
  };
}

export async function readJsonAtlas(
  file: string,
  text: string,
  readBytes: ReadBytes,
  note: Note,
): Promise<Atlas> {
  const root = parseJson(file, text);
  const packs = await readPacks(root, readBytes);
  const atlases = packs.flatMap((pack): { atlas: Doc; meta: Doc | undefined }[] =>
    pack.has("textures")
      ? pack.children("textures").map((atlas) => ({ atlas, meta: atlas }))
      : [{ atlas: pack, meta: pack.optionalChild("meta") }],
  );
  if (atlases.length > LIMITS.files) throw root.error("", `has more than ${LIMITS.files} images`);
  const uniqueFrame = uniqueNames();
  const frames = atlases.flatMap(({ atlas }, image) => readFrames(atlas, image, uniqueFrame));
  if (frames.length === 0) throw root.error("", "has no frames");

  const unique = uniqueNames();
  const animations = new Map<string, Animation>();
  let steps = 0;
  const add = (doc: Doc, name: string, animation: Animation): void => {
    steps += animation.steps.length;
    if (steps > LIMITS.animationSteps)
      throw doc.error("", `takes the sheet past ${LIMITS.animationSteps} animation steps`);
    animations.set(unique(name), animation);
  };
  const meta = root.optionalChild("meta");
  const loadAseprite = async (): Promise<Aseprite> => {
    const code = await loadCode(file, "reads Aseprite's sheets", import("./aseprite/read.ts"));
    return code.readAseprite(meta, frames, note);
  };
  const hasExtras = ["frameTags", "slices", "layers"].some((key) => meta?.has(key));
  const aseprite = hasExtras ? await loadAseprite() : undefined;
  for (const { doc, name, animation } of aseprite?.tagged() ?? []) add(doc, name, animation);
  const byName = new Map(frames.map((frame) => [frame.name, frame]));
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
  const pages = atlases.map((each) => pageOf(each.atlas.file, each.meta));
  if (animations.size === 0 && frames[0].durationMs !== undefined) {
    const namesake = baseName(root.file) === "" ? pages[0].image : root.file;
    for (const [name, animation] of (aseprite ?? (await loadAseprite())).untagged(namesake))
      add(root, name, animation);
  }
  return {
    pages,
    scale: atlases[0].meta?.number("scale", 1, SCALES) ?? 1,
    frames: aseprite?.pivoted() ?? frames,
    animations,
  };
}
