import { immutable } from "../../values/data.ts";
import { Doc } from "../doc.ts";
import type { FileError } from "../file-error.ts";
import { LIMITS } from "../limits.ts";
import type { TiledFiles } from "./files.ts";
import { readObject } from "./objects.ts";
import type { Project } from "./project.ts";
import type { MapLayer, MapObject, Tileset } from "./tile-map.ts";
import { declaredSize, findTile, GID_MASK } from "./tiles.ts";
import { readTileset } from "./tileset.ts";
import { usedGids } from "./used-tiles.ts";

const GIDS = { min: 1, max: GID_MASK };
/** Tilesets that only a template uses get gids from here down, clear of any that a map gives out. */
const SPARE_GID_STEP = 0x10000;

/** Tiled has tilesets inside itself, for automapping. Their tiles are marks, and are not drawn. */
function isBuiltIn(source: string): boolean {
  return /^(qrc)?:\//.test(source);
}

/** The tilesets and templates of one map, and the objects that are built from them. */
export class Library {
  /** By `firstGid`. */
  readonly tilesets: Tileset[] = [];
  readonly project: Project;
  /** Why each tileset that could not be read is missing, by the empty one that holds its gids. */
  readonly missing = new Map<Tileset, FileError>();
  readonly #files: TiledFiles;
  readonly #byFile = new Map<Doc, Tileset>();
  readonly #templates = new Map<Doc, MapObject>();
  #spareGid = GID_MASK + 1;
  #parts = 0;

  constructor(files: TiledFiles, project: Project) {
    this.project = project;
    this.#files = files;
  }

  /** Adds a map's entry for a tileset, embedded or external. */
  async addTileset(entry: Doc): Promise<void> {
    if (this.tilesets.length >= LIMITS.files)
      throw entry.error("", `takes the map past ${LIMITS.files} tilesets`);
    const firstGid = entry.whole("firstgid", this.tilesets.length === 0 ? 1 : undefined, GIDS);
    const source = entry.text("source", "").trim();
    const empty = new Doc(entry.file, entry.line, entry.label).put("name", source);
    if (!entry.has("source")) this.#add(entry, firstGid);
    else if (isBuiltIn(source)) this.#add(empty, firstGid);
    else {
      try {
        this.#add(await this.#files.follow(entry, "source", "tileset"), firstGid);
      } catch (error) {
        if (!this.#files.isMissing(error)) throw error;
        this.missing.set(this.#add(empty, firstGid), error);
      }
    }
  }

  /** The map's tilesets. As in Tiled, one may be missing, but here only if no tile of it is used. */
  tilesetsFor(layers: readonly MapLayer[]): Tileset[] {
    const { tilesets, missing } = this;
    for (const gid of missing.size > 0 ? usedGids({ layers, tilesets }) : []) {
      const tile = findTile(tilesets, gid);
      if (tile && missing.has(tile.tileset)) throw missing.get(tile.tileset);
    }
    return tilesets
      .filter((each) => !missing.has(each))
      .map((each) => this.project.fillTileset(each));
  }

  /** An object of a layer. As in Tiled, it takes on what its template, its tile and its class say. */
  async object(doc: Doc): Promise<MapObject> {
    let object = readObject(doc, this.project, await this.#baseOf(doc, []));
    if (object.shape.kind === "tile") {
      const tile = findTile(this.tilesets, object.shape.gid);
      if (!tile)
        throw doc.error(
          "gid",
          `is tile ${object.shape.gid}, which is in none of the map's tilesets`,
        );
      const { width, height } = declaredSize(tile);
      object = {
        ...object,
        className: object.className || (tile.info?.className ?? ""),
        width: object.width || width,
        height: object.height || height,
        properties: { ...tile.info?.properties, ...object.properties },
      };
    }
    object = this.project.fill(object, "object");
    this.#parts +=
      1 +
      Object.keys(object.properties).length +
      ("points" in object.shape ? object.shape.points.length : 0);
    if (this.#parts > LIMITS.objectParts)
      throw doc.error(
        "",
        `takes the map past ${LIMITS.objectParts} objects, points and properties`,
      );
    return object;
  }

  /** The object of a template file, with its tile numbered as this map numbers it. */
  async template(file: Doc, users: readonly Doc[] = []): Promise<MapObject> {
    const known = this.#templates.get(file);
    if (known) return known;
    const doc = file.child("object");
    let object = readObject(doc, this.project, await this.#baseOf(doc, [...users, file]));
    if (object.shape.kind === "tile" && doc.has("gid")) {
      const entry = file.child("tileset");
      const source = await this.#files.follow(entry, "source", "tileset");
      const number = object.shape.gid - entry.whole("firstgid", 1, GIDS);
      if (number < 0) throw doc.error("gid", "is below its tileset's firstgid");
      object = {
        ...object,
        shape: {
          ...object.shape,
          gid: (this.#byFile.get(source) ?? this.#addSpare(source)).firstGid + number,
        },
      };
    }
    // Frozen once here, its points and properties are shared by every instance.
    object = immutable(object);
    this.#templates.set(file, object);
    return object;
  }

  async #baseOf(doc: Doc, users: readonly Doc[]): Promise<MapObject | undefined> {
    if (doc.text("template", "") === "") return undefined;
    const file = await this.#files.follow(doc, "template", "template");
    if (users.includes(file))
      throw doc.error(
        "template",
        `includes itself: ${[...users, file].map((each) => each.file).join(" → ")}`,
      );
    if (users.length >= LIMITS.nesting)
      throw doc.error("template", `nests more than ${LIMITS.nesting} deep`);
    return this.template(file, users);
  }

  #addSpare(source: Doc): Tileset {
    this.#spareGid -= SPARE_GID_STEP;
    return this.#add(source, this.#spareGid);
  }

  #add(source: Doc, firstGid: number): Tileset {
    const known = this.#byFile.get(source);
    const tileset = immutable(
      known ? { ...known, firstGid } : readTileset(source, firstGid, this.project),
    );
    this.#byFile.set(source, tileset);
    this.tilesets.push(tileset);
    this.tilesets.sort((a, b) => a.firstGid - b.firstGid);
    return tileset;
  }
}
