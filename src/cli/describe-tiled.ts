import type { Doc } from "../engine/formats/doc.ts";
import { FileError } from "../engine/formats/file-error.ts";
import { imageName, tilesAlong } from "../engine/formats/images.ts";
import type { ReadBytes } from "../engine/formats/text.ts";
import { TiledFiles } from "../engine/formats/tiled/files.ts";
import { Library } from "../engine/formats/tiled/library.ts";
import { readMap } from "../engine/formats/tiled/load-map.ts";
import { imagesOf, imagesOfTileset, readNamedImage } from "../engine/formats/tiled/map-images.ts";
import { Project } from "../engine/formats/tiled/project.ts";
import { flagOf } from "../engine/formats/tiled/properties.ts";
import type {
  Classed,
  MapImage,
  MapLayer,
  TileMap,
  Tileset,
} from "../engine/formats/tiled/tile-map.ts";
import { findTile, tilesOf } from "../engine/formats/tiled/tiles.ts";
import { readTileset } from "../engine/formats/tiled/tileset.ts";
import { showsImage, usedGids } from "../engine/formats/tiled/used-tiles.ts";
import type { Size } from "../engine/math/rect.ts";
import { show } from "../engine/values/bad-value.ts";
import { counted } from "./command.ts";
import { projectAbove } from "./nearby-files.ts";

const MOST_LISTED = 12;

/** Throws on an image that is needed and is missing or is none. Notes any other, and wrong sizes. */
async function lookAtImages(
  file: string,
  images: readonly MapImage[],
  readBytes: ReadBytes,
  isNeeded: (source: string) => boolean,
): Promise<{ notes: string[]; sizes: Map<string, Size> }> {
  const notes: string[] = [];
  const sizes = new Map<string, Size>();
  for (const image of new Map(images.map((each) => [each.source, each])).values()) {
    try {
      const { width, height } = await readNamedImage(file, image.source, readBytes);
      sizes.set(image.source, { width, height });
      if (image.width === 0 || (image.width === width && image.height === height)) continue;
      notes.push(
        `note: ${imageName(image.source)} is ${width}×${height}, not ${image.width}×${image.height} as declared; as in Tiled, its true size counts`,
      );
    } catch (error) {
      if (!(error instanceof FileError) || isNeeded(image.source)) throw error;
      notes.push(`note: the map does without an image that it does not show: ${error.message}`);
    }
  }
  return { notes, sizes };
}

function strayTileNotes(map: TileMap, sizes: ReadonlyMap<string, Size>): string[] {
  const exists = (gid: number): boolean => {
    const tile = findTile(map.tilesets, gid);
    const size = tile?.tileset.image && sizes.get(tile.tileset.image.source);
    if (!tile || !size) return Boolean(tile?.info?.image);
    const { tileWidth, tileHeight, margin, spacing } = tile.tileset;
    const columns = tilesAlong(size.width, tileWidth, margin, spacing);
    return tile.number < columns * tilesAlong(size.height, tileHeight, margin, spacing);
  };
  const strays = [...usedGids(map)].filter((gid) => !exists(gid)).sort((a, b) => a - b);
  if (strays.length === 0) return [];
  const more = strays.length > MOST_LISTED ? ` and ${strays.length - MOST_LISTED} more` : "";
  return [
    `note: no tileset has the tiles ${strays.slice(0, MOST_LISTED).join(", ")}${more}, so they are not drawn`,
  ];
}

/** Notes what looks like `solid` or `above`, and does nothing. */
function flagNotes({ layers, tilesets }: TileMap): string[] {
  const things: Classed[] = [
    ...layers,
    ...layers.flatMap((layer) => (layer.kind === "objects" ? layer.objects : [])),
    ...tilesets.flatMap(({ tiles }) => Object.values(tiles)),
  ];
  const notes = things.flatMap(({ properties }) =>
    Object.entries(properties).flatMap(([name, value]) => {
      const meant = /^\s*(solid|above)\s*$/i.exec(name)?.[1].toLowerCase();
      if (!meant) return [];
      if (name !== meant) return `note: the property "${name}" is not taken for "${meant}"`;
      return flagOf(value) === undefined
        ? `note: the property "${name}" is ${show(value)}, which is neither true nor false`
        : [];
    }),
  );
  return [...new Set(notes)].slice(0, MOST_LISTED);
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
        (classes.length > 0 ? ` (${classes.slice(0, MOST_LISTED).join(", ")})` : "")
      );
    }
    case "image":
      return layer.image ? imageName(layer.image.source) : "no image";
  }
}

export async function describeMap(
  path: string,
  readBytes: ReadBytes,
  project: string | undefined,
): Promise<string[]> {
  const { map, missing } = await readMap(path, readBytes, { project });
  const { notes, sizes } = await lookAtImages(path, imagesOf(map), readBytes, (source) =>
    showsImage(map, source),
  );
  const unapplied = project === undefined ? await projectAbove(path) : undefined;
  const { orientation, infinite, width, height, tileWidth, tileHeight } = map;
  const drawn = orientation === "orthogonal" || orientation === "isometric";
  return [
    `${orientation} map, ${infinite ? "infinite" : `${width}×${height}`}, with tiles of ${tileWidth}×${tileHeight}`,
    ...map.tilesets.map(describeTileset),
    ...map.layers.map(
      (layer) =>
        `layer "${[...layer.groups, layer.name].join("/")}"${layer.visible ? "" : " (hidden)"}: ${describeContents(layer)}`,
    ),
    ...missing.map(
      ({ message }) => `note: the map does without a tileset that it does not use: ${message}`,
    ),
    ...notes,
    ...strayTileNotes(map, sizes),
    ...flagNotes(map),
    ...(unapplied
      ? [
          `note: the class defaults of ${unapplied} are not applied. Name that file too, and give it to loadMap as "project"`,
        ]
      : []),
    ...(drawn ? [] : [`note: ${orientation} maps load, but are not drawn`]),
  ];
}

export async function describeTilesetFile(doc: Doc, readBytes: ReadBytes): Promise<string[]> {
  const tileset = readTileset(doc, 1, new Project());
  const { notes } = await lookAtImages(doc.file, imagesOfTileset(tileset), readBytes, () => true);
  return [describeTileset(tileset), ...notes];
}

export async function describeTemplate(doc: Doc, readBytes: ReadBytes): Promise<string[]> {
  const library = new Library(new TiledFiles(readBytes), new Project());
  const { shape, className } = await library.template(doc);
  return [`template of a ${shape.kind} object${className && `, of class "${className}"`}`];
}

export function describeProject(doc: Doc): string[] {
  const names = new Project(doc).classNames;
  return [
    `Tiled project, with ${names.length > 0 ? `the classes ${names.slice(0, MOST_LISTED).join(", ")}` : "no classes"}`,
  ];
}
