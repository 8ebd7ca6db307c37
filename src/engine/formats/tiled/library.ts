import { immutable } from "../../values/data.ts";
import type { Doc } from "../doc.ts";
import { LIMITS } from "../limits.ts";
import type { TiledFiles } from "./files.ts";
import { readObject } from "./objects.ts";
import type { MapObject, Tileset } from "./tile-map.ts";
import { declaredSize, findTile, GID_MASK } from "./tiles.ts";
import { readTileset } from "./tileset.ts";

const GIDS = { min: 1, max: GID_MASK };
/** Tilesets that only a template uses get gids from here down, clear of any that a map gives out. */
const SPARE_GID_STEP = 0x10000;

/** The tilesets and templates of one map, and the objects that are built from them. */
export class Library {
  /** By `firstGid`. */
  readonly tilesets: Tileset[] = [];
  readonly #files: TiledFiles;
  readonly #byFile = new Map<Doc, Tileset>();
  readonly #templates = new Map<Doc, MapObject>();
  #spareGid = GID_MASK + 1;
  #parts = 0;

  constructor(files: TiledFiles) {
    this.#files = files;
  }

  /** Adds a map's entry for a tileset, embedded or external. */
  async addTileset(entry: Doc): Promise<void> {
    if (this.tilesets.length >= LIMITS.files)
      throw entry.error("", `takes the map past ${LIMITS.files} tilesets`);
    const firstGid = entry.whole("firstgid", this.tilesets.length === 0 ? 1 : undefined, GIDS);
    this.#add(
      entry.has("source") ? await this.#files.follow(entry, "source", "tileset") : entry,
      firstGid,
    );
  }

  /** An object of a layer. As in Tiled, it takes on what its template and then its tile say. */
  async object(doc: Doc): Promise<MapObject> {
    let object = readObject(doc, await this.#baseOf(doc, []));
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
    let object = readObject(doc, await this.#baseOf(doc, [...users, file]));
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
    const tileset = immutable(known ? { ...known, firstGid } : readTileset(source, firstGid));
    this.#byFile.set(source, tileset);
    this.tilesets.push(tileset);
    this.tilesets.sort((a, b) => a.firstGid - b.firstGid);
    return tileset;
  }
}
