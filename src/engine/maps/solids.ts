import { flagOf } from "../formats/tiled/properties.ts";
import type {
  Classed,
  MapLayer,
  MapObject,
  ObjectLayer,
  TileLayer,
  TileMap,
} from "../formats/tiled/tile-map.ts";
import { declaredSize, type FoundTile, findTile, tilesOf } from "../formats/tiled/tiles.ts";
import { rectAround } from "../math/rect.ts";
import type { Vec } from "../math/vec.ts";
import { applyPose } from "../scene/transform.ts";
import { convexPieces, linePieces } from "./convex.ts";
import {
  applyMatrix,
  cellMatrix,
  gridOutline,
  objectPose,
  outlineOf,
  tileMatrix,
  uprightBox,
} from "./geometry.ts";
import { CellMerger } from "./merge-cells.ts";
import { hexagonOf, isStaggered, type Projection } from "./stagger.ts";

/** Whether a tile or an object in a layer is solid. Undefined leaves it to the tile's collision shapes. */
export type SolidRule = (thing: Classed, layer: MapLayer) => boolean | undefined;

export const bySolidProperty: SolidRule = (thing, layer) =>
  flagOf(thing.properties.solid) ?? flagOf(layer.properties.solid);

function isOneWay(thing: Classed, layer: MapLayer): boolean {
  const flagIn = ({ properties }: Classed): boolean | undefined =>
    flagOf(Object.entries(properties).find(([name]) => /^one[ _-]?way$/i.test(name))?.[1]);
  return flagIn(thing) ?? flagIn(layer) ?? false;
}

export interface Solid {
  readonly outline: readonly Vec[];
  readonly oneWay: boolean;
}

type Judged = { readonly tile: FoundTile; readonly shapes: Vec[][] } | "whole" | "open";

const PLAIN: Classed = { className: "", properties: {} };

function piecesOf(object: MapObject, outline: readonly Vec[]): Vec[][] {
  return object.shape.kind === "polyline" ? linePieces(outline) : convexPieces(outline);
}

/** A tile's collision shapes, in its own pixels. */
function shapesOf(tile: FoundTile): Vec[][] {
  const grid = tile.tileset.isometricGrid;
  const size = declaredSize(tile);
  const projection: Projection = {
    orientation: grid ? "isometric" : "orthogonal",
    height: 1,
    tileWidth: grid?.width ?? 1,
    tileHeight: grid?.height ?? 1,
  };
  // On an isometric grid, shapes are given from the diamond at the tile's foot.
  const lift = grid ? size.height - grid.height : 0;
  return (tile.info?.collision ?? []).flatMap((object) =>
    piecesOf(
      object,
      outlineOf(projection, [], object).map(({ x, y }) => ({ x, y: y + lift })),
    ),
  );
}

export function isUprightBox(points: readonly Vec[]): boolean {
  const [a, b, c, d] = points;
  return (
    points.length === 4 &&
    ((a.y === b.y && b.x === c.x && c.y === d.y && d.x === a.x) ||
      (a.x === b.x && b.y === c.y && c.x === d.x && d.y === a.y))
  );
}

/** Collects the solid parts of a map as convex polygons, in the map's pixels. */
export class Solids {
  readonly #map: TileMap;
  readonly #rule: SolidRule;
  readonly #pieces: Solid[] = [];
  /** Whole cells merge across layers that have the same offset. One-way ones merge along their row only. */
  readonly #cells = new Map<
    string,
    { readonly offset: Vec; readonly oneWay: boolean; readonly merger: CellMerger }
  >();

  constructor(map: TileMap, rule: SolidRule) {
    this.#map = map;
    this.#rule = rule;
  }

  addTiles(layer: TileLayer, chunks = layer.chunks): void {
    const { offset } = layer;
    const mergerOf = (oneWay: boolean, row: number): CellMerger => {
      const key = `${offset.x} ${offset.y} ${oneWay ? row : ""}`;
      const cells = this.#cells.get(key) ?? { offset, oneWay, merger: new CellMerger() };
      this.#cells.set(key, cells);
      return cells.merger;
    };
    const walls = mergerOf(false, 0);
    const known = new Map<number, { readonly solid: Judged; readonly oneWay: boolean }>();
    for (const placed of tilesOf({ ...layer, chunks })) {
      const judged = known.get(placed.gid) ?? this.#judge(placed.gid, layer);
      known.set(placed.gid, judged);
      const { solid, oneWay } = judged;
      if (solid === "whole" && isStaggered(this.#map))
        this.#add(hexagonOf(this.#map, placed), offset, oneWay);
      else if (solid === "whole")
        (oneWay ? mergerOf(true, placed.y) : walls).add(placed.x, placed.y);
      else if (solid !== "open") {
        const matrix = cellMatrix(
          this.#map,
          placed.x,
          placed.y,
          placed,
          solid.tile.tileset,
          declaredSize(solid.tile),
        );
        for (const shape of solid.shapes)
          this.#add(
            shape.map((point) => applyMatrix(matrix, point)),
            layer.offset,
            oneWay,
          );
      }
    }
  }

  addObject(object: MapObject, layer: ObjectLayer): void {
    const oneWay = isOneWay(object, layer);
    const solid = this.#rule(object, layer) ?? (oneWay || undefined);
    const { shape } = object;
    const tile =
      shape.kind === "tile" && solid !== false
        ? findTile(this.#map.tilesets, shape.gid)
        : undefined;
    const shapes = tile ? shapesOf(tile) : [];
    if (tile && shape.kind === "tile" && shapes.length > 0) {
      const box = uprightBox(this.#map, object, tile.tileset);
      const matrix = tileMatrix(
        shape,
        tile.tileset,
        declaredSize(tile),
        box,
        box.x,
        box.y + box.height,
      );
      const pose = objectPose(this.#map, object);
      for (const each of shapes)
        this.#add(
          each.map((point) => applyPose(pose, applyMatrix(matrix, point))),
          layer.offset,
          oneWay,
        );
    } else if (solid) {
      for (const piece of piecesOf(object, outlineOf(this.#map, this.#map.tilesets, object)))
        this.#add(piece, layer.offset, oneWay);
    }
  }

  finish(): Solid[] {
    for (const { offset, oneWay, merger } of this.#cells.values()) {
      for (const cells of merger.rectangles())
        this.#add(gridOutline(this.#map, cells), offset, oneWay);
    }
    return this.#pieces;
  }

  #add(points: readonly Vec[], offset: Vec, oneWay: boolean): void {
    this.#pieces.push({
      outline: points.map(({ x, y }) => ({ x: x + offset.x, y: y + offset.y })),
      oneWay,
    });
  }

  #judge(gid: number, layer: TileLayer): { readonly solid: Judged; readonly oneWay: boolean } {
    const tile = findTile(this.#map.tilesets, gid);
    const oneWay = isOneWay(tile?.info ?? PLAIN, layer);
    const solid = this.#rule(tile?.info ?? PLAIN, layer) ?? (oneWay || undefined);
    if (!tile || solid === false) return { solid: "open", oneWay };
    const shapes = shapesOf(tile);
    if (shapes.length === 0) return { solid: solid ? "whole" : "open", oneWay };
    return { solid: this.#fillsCell(tile, shapes) ? "whole" : { tile, shapes }, oneWay };
  }

  /** Whether the shapes are one box over the whole cell, give or take a hand's tremor, so that it can merge. */
  #fillsCell(tile: FoundTile, shapes: readonly Vec[][]): boolean {
    const { orientation, tileWidth, tileHeight } = this.#map;
    if (orientation !== "orthogonal" || shapes.length > 1 || !isUprightBox(shapes[0])) return false;
    const unflipped = { gid: 0, flipX: false, flipY: false, flipDiagonal: false };
    const matrix = cellMatrix(this.#map, 0, 0, unflipped, tile.tileset, declaredSize(tile));
    const { x, y, width, height } = rectAround(
      shapes[0].map((point) => applyMatrix(matrix, point)),
    );
    return [x, y, x + width - tileWidth, y + height - tileHeight].every(
      (gap) => Math.abs(gap) <= 0.5,
    );
  }
}
