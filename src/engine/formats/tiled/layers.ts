import { clamp } from "../../math/vec.ts";
import type { Doc } from "../doc.ts";
import { LIMITS } from "../limits.ts";
import { readCells, type Unpack, unpackerOf } from "./cells.ts";
import type { Library } from "./library.ts";
import type { Project } from "./project.ts";
import { readProperties } from "./properties.ts";
import type { Chunk, LayerLook, MapLayer, MapObject, Properties } from "./tile-map.ts";
import { ANYWHERE, readColor, readMapImage, readVec } from "./values.ts";

export const TILE_COUNT = { min: 0, max: LIMITS.coordinate };

interface Inherited extends LayerLook {
  readonly properties: Properties;
}

const PLAIN: Inherited = {
  visible: true,
  opacity: 1,
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
  tint: 0xffffff,
  groups: [],
  properties: {},
};

function multiplyColors(a: number, b: number): number {
  return [16, 8, 0].reduce(
    (sum, shift) =>
      sum | (Math.round((((a >> shift) & 255) * ((b >> shift) & 255)) / 255) << shift),
    0,
  );
}

function lookOf(doc: Doc, outer: Inherited, isImage: boolean, project: Project): Inherited {
  const own = { className: doc.text("class", ""), properties: readProperties(doc, project) };
  // Before Tiled 0.15, an image layer was placed by x and y.
  const offset =
    isImage && !doc.has("offsetx") && !doc.has("offsety")
      ? readVec(doc, "x", "y")
      : readVec(doc, "offsetx", "offsety");
  const parallax = readVec(doc, "parallaxx", "parallaxy", 1);
  const { rgb, alpha } = readColor(doc, "tintcolor") ?? { rgb: 0xffffff, alpha: 255 };
  const bounded = (value: number): number => clamp(value, ANYWHERE.min, ANYWHERE.max);
  return {
    visible: doc.flag("visible", true) && outer.visible,
    opacity: outer.opacity * clamp(doc.number("opacity", 1), 0, 1) * (alpha / 255),
    offset: { x: outer.offset.x + offset.x, y: outer.offset.y + offset.y },
    parallax: {
      x: bounded(outer.parallax.x * parallax.x),
      y: bounded(outer.parallax.y * parallax.y),
    },
    tint: multiplyColors(outer.tint, rgb),
    groups: outer.groups,
    properties: { ...outer.properties, ...project.fill(own, "layer").properties },
  };
}

/** Reads the layers of one map into a flat list. */
export class LayerReader {
  readonly layers: MapLayer[] = [];
  readonly #map: Doc;
  readonly #library: Library;
  #cells = 0;

  constructor(map: Doc, library: Library) {
    this.#map = map;
    this.#library = library;
  }

  async read(parent: Doc, outer: Inherited = PLAIN): Promise<void> {
    for (const doc of parent.children("layers")) {
      const type = doc.oneOf("type", ["tilelayer", "objectgroup", "imagelayer", "group"]);
      const look = lookOf(doc, outer, type === "imagelayer", this.#library.project);
      const base = {
        ...look,
        id: doc.whole("id", 0),
        name: doc.text("name", ""),
        className: doc.text("class", ""),
      };
      if (type === "group") await this.read(doc, { ...look, groups: [...look.groups, base.name] });
      else if (type === "tilelayer")
        this.layers.push({
          ...base,
          kind: "tiles",
          chunks: this.#chunks(doc, await unpackerOf(doc)),
        });
      else if (type === "imagelayer") {
        this.layers.push({
          ...base,
          kind: "image",
          image: readMapImage(doc),
          repeatX: doc.flag("repeatx", false),
          repeatY: doc.flag("repeaty", false),
        });
      } else {
        const objects: MapObject[] = [];
        for (const object of doc.children("objects"))
          objects.push(await this.#library.object(object));
        this.layers.push({
          ...base,
          kind: "objects",
          drawOrder: doc.oneOf("draworder", ["topdown", "index"], "topdown"),
          objects,
        });
      }
    }
  }

  #chunks(layer: Doc, unpack: Unpack): Chunk[] {
    if (layer.has("chunks"))
      return layer.children("chunks").map((chunk) => this.#chunk(layer, chunk, chunk, unpack));
    const data = layer.get("data") ?? "";
    const blank = typeof data === "string" ? data.trim() === "" : layer.list("data").length === 0;
    if (blank && this.#map.flag("infinite", false)) return [];
    return [this.#chunk(layer, layer, layer.has("width") ? layer : this.#map, unpack)];
  }

  #chunk(layer: Doc, holder: Doc, sized: Doc, unpack: Unpack): Chunk {
    const width = sized.whole("width", undefined, TILE_COUNT);
    const height = sized.whole("height", undefined, TILE_COUNT);
    this.#cells += width * height;
    if (this.#cells > LIMITS.cells)
      throw holder.error(
        "",
        `is ${width} by ${height}, which takes the map past ${LIMITS.cells} cells`,
      );
    const cells = readCells(
      layer,
      holder,
      width * height,
      this.#library.tilesets[0]?.firstGid ?? Infinity,
      unpack,
    );
    return {
      x: holder.whole("x", 0, ANYWHERE),
      y: holder.whole("y", 0, ANYWHERE),
      width,
      height,
      cells,
    };
  }
}
