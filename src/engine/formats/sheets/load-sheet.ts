import type { Sheet } from "../../scene/sheet.ts";
import { immutable } from "../../values/data.ts";
import { warnOnce } from "../../values/slips.ts";
import { FileError } from "../file-error.ts";
import { imageFormatOf } from "../image-format.ts";
import { expectWhole, sizeOfImage } from "../images.ts";
import { loadCode } from "../load-code.ts";
import { refuseOtherKind } from "../other-kinds.ts";
import { shortName } from "../paths.ts";
import { isSvg } from "../svg.ts";
import { decodeText, type ReadBytes, readFileBytes } from "../text.ts";
import { isTextAtlas, isXmlAtlas } from "./atlas-kinds.ts";
import { clipFrames } from "./clip.ts";
import { findImages } from "./find-images.ts";
import { type Atlas, type Note, plainFrame, sheetName } from "./frames.ts";
import { type GridSheet, loadGridSheet } from "./grid-sheet.ts";

async function readAtlas(
  path: string,
  text: string,
  readBytes: ReadBytes,
  note: Note,
): Promise<Atlas> {
  const load = <T>(code: Promise<T>): Promise<T> => loadCode(path, "reads such sheets", code);
  if (isXmlAtlas(text)) return (await load(import("./xml-atlas.ts"))).readXmlAtlas(path, text);
  if (isTextAtlas(path, text))
    return (await load(import("./text-atlas.ts"))).readTextAtlas(path, text, note);
  if (!/"(frames|textures)"/.test(text)) refuseOtherKind(path, text);
  if (/^\s*([{[/]|$)/.test(text))
    return (await load(import("./json-atlas.ts"))).readJsonAtlas(path, text, readBytes, note);
  throw new FileError(
    path,
    undefined,
    "this is not a sprite sheet, which is an image, JSON with frames, Starling XML or a libGDX atlas",
  );
}

/** Reads a sheet by what the file holds, whatever it is called. */
export async function readSheet(path: string, readBytes: ReadBytes, note: Note): Promise<Sheet> {
  const bytes = await readFileBytes(path, readBytes);
  if (imageFormatOf(bytes) || isSvg(bytes)) {
    const frame = plainFrame(0, 0, sizeOfImage(path, expectWhole(path, bytes)));
    return immutable({
      images: [path],
      scale: 1,
      frames: { [sheetName(path)]: frame },
      animations: {},
    });
  }
  const atlas = await readAtlas(path, decodeText(path, bytes), readBytes, note);
  if (atlas.frames.length === 0) throw new FileError(path, undefined, "the file has no frames");
  const images = await findImages(atlas, readBytes, note);
  return immutable({
    images: images.map((image) => image.path),
    scale: atlas.scale,
    frames: clipFrames(atlas.frames, images, note),
    animations: Object.fromEntries(atlas.animations),
  });
}

/**
 * Reads an Aseprite or TexturePacker JSON sheet, a Starling XML or libGDX atlas, or a plain image,
 * given its path; or cuts an image into a grid, given a description. What it mends, it warns of.
 */
export async function loadSheet(source: string | GridSheet, readBytes: ReadBytes): Promise<Sheet> {
  if (typeof source !== "string") return loadGridSheet(source, readBytes);
  return readSheet(source, readBytes, (text) => warnOnce(`${shortName(source)}: ${text}`));
}
