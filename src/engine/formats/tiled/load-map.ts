import { immutable } from "../../values/data.ts";
import type { FileError } from "../file-error.ts";
import { shortName } from "../paths.ts";
import type { ReadBytes } from "../text.ts";
import { TiledFiles } from "./files.ts";
import { LayerReader, TILE_COUNT } from "./layers.ts";
import { Library } from "./library.ts";
import { withImagesEmbedded } from "./map-images.ts";
import { loadProject, Project } from "./project.ts";
import { readProperties } from "./properties.ts";
import { ORIENTATIONS, type TileMap } from "./tile-map.ts";
import { PIXELS } from "./tileset.ts";
import { readCssColor, readVec } from "./values.ts";

export interface LoadMapOptions {
  /** Reads the images too and keeps them in the map, so that it needs no other file to be drawn. */
  readonly embedImages?: boolean;
  /** The path of a .tiled-project file. Its classes give their defaults to all that is of them. */
  readonly project?: string;
}

/** The map, and why each tileset that it names but does not use is missing. */
export async function readMap(
  path: string,
  readBytes: ReadBytes,
  options: LoadMapOptions,
): Promise<{ map: TileMap; missing: FileError[] }> {
  const files = new TiledFiles(readBytes);
  const doc = await files.open(path, "map");
  const project =
    options.project === undefined ? new Project() : await loadProject(options.project, readBytes);
  const head = {
    source: shortName(path),
    className: doc.text("class", ""),
    properties: readProperties(doc, project),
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
  const library = new Library(files, project);
  for (const entry of doc.children("tilesets")) await library.addTileset(entry);
  const reader = new LayerReader(doc, library);
  await reader.read(doc);
  const { layers } = reader;
  const map: TileMap = project.fill(
    { ...head, tilesets: library.tilesetsFor(layers), layers },
    "map",
  );
  return {
    map: immutable(options.embedImages ? await withImagesEmbedded(map, readBytes) : map),
    missing: [...library.missing.values()],
  };
}

/** Reads a Tiled map, XML or JSON, with its tilesets and templates. A fault is a `FileError`. */
export async function loadMap(
  path: string,
  readBytes: ReadBytes,
  options: LoadMapOptions = {},
): Promise<TileMap> {
  return (await readMap(path, readBytes, options)).map;
}
