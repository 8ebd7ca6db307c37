import { FileError } from "../engine/formats/file-error.ts";
import { loadGameObjects } from "../engine/formats/game-objects/read.ts";
import { imageFormatOf } from "../engine/formats/image-format.ts";
import { refuseOtherKind } from "../engine/formats/other-kinds.ts";
import { isTextAtlas, isXmlAtlas } from "../engine/formats/sheets/atlas-kinds.ts";
import { someOf } from "../engine/formats/sheets/frames.ts";
import { readSheet } from "../engine/formats/sheets/load-sheet.ts";
import { isSvg } from "../engine/formats/svg.ts";
import { decodeText, type ReadBytes, readFileBytes } from "../engine/formats/text.ts";
import { parseDoc, tiledKindOf } from "../engine/formats/tiled/files.ts";
import { readNamedImage } from "../engine/formats/tiled/map-images.ts";
import { isProject } from "../engine/formats/tiled/project.ts";
import { historyKindOf } from "../engine/history/envelope.ts";
import { counted } from "./command.ts";
import { describeHistory } from "./describe-history.ts";
import {
  describeMap,
  describeProject,
  describeTemplate,
  describeTilesetFile,
} from "./describe-tiled.ts";
import { readFromDisk } from "./read-file.ts";

async function describeImage(
  path: string,
  format: string,
  readBytes: ReadBytes,
): Promise<string[]> {
  const { frames } = await readSheet(path, readBytes, () => {});
  return Object.entries(frames).map(
    ([name, { width, height }]) =>
      `${format} image, ${width}×${height}; as a sheet, 1 frame named "${name}"`,
  );
}

async function describeSheet(path: string, readBytes: ReadBytes): Promise<string[]> {
  const notes: string[] = [];
  const { images, frames, animations } = await readSheet(path, readBytes, (text) =>
    notes.push(`note: ${text}`),
  );
  for (const image of images) await readNamedImage(path, image, readBytes);
  return [
    `sprite sheet, ${counted(Object.keys(frames).length, "frame")} in ${counted(images.length, "image")}`,
    `frames: ${someOf(Object.keys(frames))}`,
    ...Object.entries(animations).map(([name, { steps, loops }]) => {
      const totalMs = steps.reduce((sum, step) => sum + step.durationMs, 0);
      return `animation "${name}": ${counted(steps.length, "step")}, ${totalMs} ms, ${loops ? "loops" : "plays once"}`;
    }),
    ...notes,
  ];
}

async function describeGameObjects(path: string): Promise<string[]> {
  const objects = await loadGameObjects(path, readFromDisk);
  return [
    `GameObject text, ${counted(objects.length, "object")}`,
    ...objects.map(
      ({ name, type, variables }) =>
        `"${name}" of type "${type}": ${variables.map((each) => `${each.name} (${each.kind})`).join(", ") || "no variables"}`,
    ),
  ];
}

/** What a file holds, told by its content and not its name: a headline, then details. */
export async function describeFile(path: string, project: string | undefined): Promise<string[]> {
  const readBytes: ReadBytes = (file) => readFromDisk(file, path);
  const bytes = await readFileBytes(path, readBytes);
  const format = isSvg(bytes) ? "SVG" : imageFormatOf(bytes);
  if (format) return describeImage(path, format, readBytes);
  const text = decodeText(path, bytes);
  const history = historyKindOf(text);
  if (history) return describeHistory(path, history, text);
  if (/^\s*GameObject\b/.test(text)) return describeGameObjects(path);
  if (isXmlAtlas(text) || isTextAtlas(path, text)) return describeSheet(path, readBytes);
  const doc = /^\s*([<{[/]|$)/.test(text) ? parseDoc(path, text) : undefined;
  const kind = doc && tiledKindOf(doc);
  if (kind === "map") return describeMap(path, readBytes, project);
  if (doc && kind === "tileset") return describeTilesetFile(doc, readBytes);
  if (doc && kind === "template") return describeTemplate(doc, readBytes);
  if (doc && isProject(doc)) return describeProject(doc);
  if (doc?.has("frames") || doc?.has("textures")) return describeSheet(path, readBytes);
  refuseOtherKind(path, text);
  throw new FileError(path, undefined, "this is none of the kinds of file that --help lists");
}
