import { FileError } from "../engine/formats/file-error.ts";
import { loadGameObjects } from "../engine/formats/game-objects/read.ts";
import { imageName } from "../engine/formats/images.ts";
import { loadSheet } from "../engine/formats/sheets/load-sheet.ts";
import { readText } from "../engine/formats/text.ts";
import { parseDoc, TiledFiles, tiledKindOf } from "../engine/formats/tiled/files.ts";
import { Library } from "../engine/formats/tiled/library.ts";
import { loadMap } from "../engine/formats/tiled/load-map.ts";
import { imagesOf, imagesOfTileset, readNamedImage } from "../engine/formats/tiled/map-images.ts";
import type { MapImage, MapLayer, Tileset } from "../engine/formats/tiled/tile-map.ts";
import { tilesOf } from "../engine/formats/tiled/tiles.ts";
import { readTileset } from "../engine/formats/tiled/tileset.ts";
import { historyKindOf } from "../engine/history/envelope.ts";
import { counted } from "./command.ts";
import { describeHistory } from "./describe-history.ts";
import { readFromDisk } from "./read-file.ts";

/** Throws on an image that is missing or is none, and notes those whose declared size is wrong. */
async function imageNotes(file: string, images: readonly MapImage[]): Promise<string[]> {
  const notes: string[] = [];
  for (const image of new Map(images.map((each) => [each.source, each])).values()) {
    const { width, height } = await readNamedImage(file, image.source, readFromDisk);
    if (image.width === 0 || (image.width === width && image.height === height)) continue;
    notes.push(
      `note: ${imageName(image.source)} is ${width}×${height}, not ${image.width}×${image.height} as declared; as in Tiled, its true size counts`,
    );
  }
  return notes;
}

function describeTileset({ name, image, tiles, tileWidth, tileHeight }: Tileset): string {
  const all = Object.values(tiles);
  const animated = all.filter(({ animation }) => animation.length > 0).length;
  const shaped = all.filter(({ collision }) => collision.length > 0).length;
  const art = image
    ? `tiles of ${tileWidth}×${tileHeight}`
    : counted(all.filter((tile) => tile.image).length, "image");
  return `tileset "${name}": ${art}, ${animated} animated, ${shaped} with collision shapes`;
}

function describeContents(layer: MapLayer): string {
  switch (layer.kind) {
    case "tiles": {
      let count = 0;
      for (const _ of tilesOf(layer)) count++;
      return counted(count, "tile");
    }
    case "objects": {
      const classes = [...new Set(layer.objects.map(({ className }) => className).filter(Boolean))];
      return (
        counted(layer.objects.length, "object") +
        (classes.length > 0 ? ` (${classes.slice(0, 12).join(", ")})` : "")
      );
    }
    case "image":
      return layer.image ? imageName(layer.image.source) : "no image";
  }
}

async function describeMap(path: string): Promise<string[]> {
  const map = await loadMap(path, readFromDisk);
  const { orientation, infinite, width, height, tileWidth, tileHeight } = map;
  const drawn = orientation === "orthogonal" || orientation === "isometric";
  return [
    `${orientation} map, ${infinite ? "infinite" : `${width}×${height}`}, with tiles of ${tileWidth}×${tileHeight}`,
    ...map.tilesets.map(describeTileset),
    ...map.layers.map(
      (layer) =>
        `layer "${[...layer.groups, layer.name].join("/")}"${layer.visible ? "" : " (hidden)"}: ${describeContents(layer)}`,
    ),
    ...(await imageNotes(path, imagesOf(map))),
    ...(drawn ? [] : [`note: ${orientation} maps load, but are not drawn`]),
  ];
}

async function describeSheet(path: string): Promise<string[]> {
  const { images, frames, animations } = await loadSheet(path, readFromDisk);
  for (const [index, image] of images.entries()) {
    const { width, height } = await readNamedImage(path, image, readFromDisk);
    for (const [name, { image: on, source }] of Object.entries(frames)) {
      if (on !== index || (source.x + source.width <= width && source.y + source.height <= height))
        continue;
      throw new FileError(
        path,
        undefined,
        `the frame "${name}" lies outside ${image}, which is ${width}×${height}`,
      );
    }
  }
  return [
    `sprite sheet, ${counted(Object.keys(frames).length, "frame")} in ${counted(images.length, "image")}`,
    ...Object.entries(animations).map(([name, { steps, loops }]) => {
      const totalMs = steps.reduce((sum, step) => sum + step.durationMs, 0);
      return `animation "${name}": ${counted(steps.length, "step")}, ${totalMs} ms, ${loops ? "loops" : "plays once"}`;
    }),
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
export async function describeFile(path: string): Promise<string[]> {
  const text = await readText(path, readFromDisk);
  const history = historyKindOf(text);
  if (history) return describeHistory(path, history, text);
  if (/^\s*GameObject\b/.test(text)) return describeGameObjects(path);
  const doc = /^\s*([<{[/]|$)/.test(text) ? parseDoc(path, text) : undefined;
  const kind = doc && tiledKindOf(doc);
  if (kind === "map") return describeMap(path);
  if (doc && kind === "tileset") {
    const tileset = readTileset(doc, 1);
    return [describeTileset(tileset), ...(await imageNotes(path, imagesOfTileset(tileset)))];
  }
  if (doc && kind === "template") {
    const { shape, className } = await new Library(new TiledFiles(readFromDisk)).template(doc);
    return [`template of a ${shape.kind} object${className && `, of class "${className}"`}`];
  }
  if (doc?.has("frames") || doc?.has("textures")) return describeSheet(path);
  throw new FileError(path, undefined, "this is none of the kinds of file that --help lists");
}
