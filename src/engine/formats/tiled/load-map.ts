import { immutable } from "../../values/data.ts";
import type { ReadBytes } from "../text.ts";
import { TiledFiles } from "./files.ts";
import { LayerReader, TILE_COUNT } from "./layers.ts";
import { Library } from "./library.ts";
import { withImagesEmbedded } from "./map-images.ts";
import { readProperties } from "./properties.ts";
import { ORIENTATIONS, type TileMap } from "./tile-map.ts";
import { PIXELS } from "./tileset.ts";
import { readCssColor, readVec } from "./values.ts";

export interface LoadMapOptions {
  /** Reads the images too and keeps them in the map, so that it needs no other file to be drawn. */
  readonly embedImages?: boolean;
}

/** Reads a Tiled map, XML or JSON, with its tilesets and templates. A fault is a `FileError`. */
export async function loadMap(
  path: string,
  readBytes: ReadBytes,
  options: LoadMapOptions = {},
): Promise<TileMap> {
  const files = new TiledFiles(readBytes);
  const doc = await files.open(path, "map");
  const head = {
    source: path,
    className: doc.text("class", ""),
    properties: readProperties(doc),
    orientation: doc.oneOf("orientation", ORIENTATIONS, "orthogonal"),
    width: doc.whole("width", undefined, TILE_COUNT),
    height: doc.whole("height", undefined, TILE_COUNT),
    tileWidth: doc.whole("tilewidth", undefined, { ...PIXELS, min: 1 }),
    tileHeight: doc.whole("tileheight", undefined, { ...PIXELS, min: 1 }),
    infinite: doc.flag("infinite", false),
    renderOrder: doc.oneOf(
      "renderorder",
      ["right-down", "right-up", "left-down", "left-up"],
      "right-down",
    ),
    background: readCssColor(doc, "backgroundcolor"),
    parallaxOrigin: readVec(doc, "parallaxoriginx", "parallaxoriginy"),
    stagger: {
      axis: doc.oneOf("staggeraxis", ["x", "y"], "y"),
      index: doc.oneOf("staggerindex", ["odd", "even"], "odd"),
      sideLength: doc.whole("hexsidelength", 0, PIXELS),
    },
    skew: readVec(doc, "skewx", "skewy"),
  };
  const library = new Library(files);
  for (const entry of doc.children("tilesets")) await library.addTileset(entry);
  const reader = new LayerReader(doc, library);
  await reader.read(doc);
  const map: TileMap = { ...head, tilesets: library.tilesets, layers: reader.layers };
  return immutable(options.embedImages ? await withImagesEmbedded(map, readBytes) : map);
}
