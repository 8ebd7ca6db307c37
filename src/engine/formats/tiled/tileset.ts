import { Doc } from "../doc.ts";
import { readClass, readObject } from "./objects.ts";
import { type ClassBook, readOldProperties, readProperties } from "./properties.ts";
import { ALIGNMENTS, type TileInfo, type Tileset } from "./tile-map.ts";
import { GID_MASK } from "./tiles.ts";
import { ANYWHERE, readMapImage, readVec } from "./values.ts";

export const PIXELS = { min: 0, max: 65_536 };
const TILE_NUMBERS = { min: 0, max: GID_MASK };

function readTile(doc: Doc, classes: ClassBook): TileInfo {
  const cut = doc.number("width", 0, ANYWHERE) > 0 && doc.number("height", 0, ANYWHERE) > 0;
  return {
    className: readClass(doc),
    properties: readProperties(doc, classes),
    image: readMapImage(doc),
    part: cut
      ? { ...readVec(doc, "x", "y"), width: doc.number("width"), height: doc.number("height") }
      : null,
    animation: doc.children("animation").map((frame) => ({
      tile: frame.whole("tileid", undefined, TILE_NUMBERS),
      durationMs: frame.whole("duration"),
    })),
    collision: (doc.optionalChild("objectgroup")?.children("objects") ?? []).map((object) =>
      readObject(object, classes),
    ),
  };
}

/** Before Tiled 1.2, JSON keyed tiles by number and kept their properties apart. */
function byNumber(doc: Doc | undefined): [number, Doc][] {
  return (doc?.entries ?? []).flatMap(([key]) => {
    if (!doc || !/^\d{1,8}$/.test(key)) throw doc?.error(key, "is not a tile number");
    return [[Number(key), doc.child(key)]];
  });
}

function readTiles(doc: Doc, classes: ClassBook): Record<number, TileInfo> {
  const listed = doc.get("tiles");
  const docs =
    listed instanceof Doc
      ? byNumber(listed)
      : doc
          .children("tiles")
          .map((tile): [number, Doc] => [tile.whole("id", undefined, TILE_NUMBERS), tile]);
  const tiles = new Map(docs.map(([number, tile]) => [number, readTile(tile, classes)]));
  for (const [number, values] of byNumber(doc.optionalChild("tileproperties"))) {
    const properties = readOldProperties(
      values,
      doc.optionalChild("tilepropertytypes")?.optionalChild(String(number)),
      classes,
    );
    tiles.set(number, {
      ...(tiles.get(number) ?? readTile(new Doc(doc.file, doc.line, ""), classes)),
      properties,
    });
  }
  return Object.fromEntries(tiles);
}

export function readTileset(doc: Doc, firstGid: number, classes: ClassBook): Tileset {
  const image = readMapImage(doc);
  const size = { ...PIXELS, min: image ? 1 : 0 };
  const grid = doc.optionalChild("grid");
  const gridSize = { ...PIXELS, min: 1 };
  return {
    name: doc.text("name", ""),
    className: doc.text("class", ""),
    properties: readProperties(doc, classes),
    firstGid,
    tileWidth: doc.whole("tilewidth", image ? undefined : 0, size),
    tileHeight: doc.whole("tileheight", image ? undefined : 0, size),
    margin: doc.whole("margin", 0, PIXELS),
    spacing: doc.whole("spacing", 0, PIXELS),
    image,
    tileOffset: readVec(doc.optionalChild("tileoffset"), "x", "y"),
    objectAlignment: doc.oneOf("objectalignment", ALIGNMENTS, "unspecified"),
    renderSize: doc.oneOf("tilerendersize", ["tile", "grid"], "tile"),
    fillMode: doc.oneOf("fillmode", ["stretch", "preserve-aspect-fit"], "stretch"),
    isometricGrid:
      grid?.text("orientation", "") === "isometric"
        ? {
            width: grid.whole("width", undefined, gridSize),
            height: grid.whole("height", undefined, gridSize),
          }
        : null,
    tiles: readTiles(doc, classes),
  };
}
