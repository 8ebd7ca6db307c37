import type {
  Chunk,
  ImageLayer,
  MapLayer,
  MapObject,
  ObjectLayer,
  TileLayer,
  TileMap,
} from "../../engine/formats/tiled/tile-map.ts";
import { GID_MASK, placedTile, turnsAThird } from "../../engine/formats/tiled/tiles.ts";
import {
  cellMatrix,
  cornersOfRect,
  type Matrix,
  objectPose,
  outlineOf,
  pointOnGrid,
  tileMatrix,
  uprightBox,
} from "../../engine/maps/geometry.ts";
import { hexagonOf, isStaggered } from "../../engine/maps/stagger.ts";
import { areaOfPatch, type Patches, patchOf } from "../../engine/maps/tilemap.ts";
import { type Rect, rectAround } from "../../engine/math/rect.ts";
import { type Boxed, SpatialIndex } from "../../engine/math/spatial-index.ts";
import type { MapImages } from "./map-images.ts";
import { paintText } from "./paint-text.ts";
import { overhangOf, type TileAnimation, type TileArt, TileLookup } from "./tile-art.ts";

interface Indexed<T> extends Boxed {
  readonly value: T;
  readonly rank: number;
}

/** Things by their place. A search gives them back in their first order. */
function indexBy<T>(
  values: readonly T[],
  cellSize: number,
  boxOf: (value: T) => Rect,
): (area: Rect) => T[] {
  const index = new SpatialIndex<Indexed<T>>(cellSize);
  for (const [rank, value] of values.entries()) {
    const { x, y, width, height } = boxOf(value);
    index.place({ value, rank, left: x, top: y, right: x + width, bottom: y + height });
  }
  return ({ x, y, width, height }) =>
    index
      .within({ left: x, top: y, right: x + width, bottom: y + height })
      .sort((a, b) => a.rank - b.rank)
      .map(({ value }) => value);
}

function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** One painting: where to, and what it has found so far. */
interface Job {
  readonly context: CanvasRenderingContext2D;
  readonly tiles: TileLookup;
  /** In the layer's own pixels. */
  area: Rect;
  painted: boolean;
}

function paintTile(job: Job, { picture, x, y, width, height }: TileArt, matrix: Matrix): void {
  const { context } = job;
  const [a, b, c, d, e, f] = matrix;
  job.painted = true;
  if (a === 1 && d === 1) {
    context.drawImage(picture, x, y, width, height, Math.round(e), Math.round(f), width, height);
    return;
  }
  context.save();
  context.transform(a, b, c, d, e, f);
  context.drawImage(picture, x, y, width, height, 0, 0, width, height);
  context.restore();
}

/** Paints any rectangle of some of a map's layers, pixel for pixel, as Tiled draws them. */
export class Painter {
  readonly #map: TileMap;
  readonly #images: MapImages;
  readonly #patches: () => Patches;
  /** How far any tile can reach out of its cell. */
  readonly overhang: number;
  readonly #layers: readonly { readonly layer: MapLayer; readonly paint: (job: Job) => void }[];

  constructor(
    map: TileMap,
    layers: readonly MapLayer[],
    images: MapImages,
    patches: () => Patches,
  ) {
    this.#patches = patches;
    this.#map = map;
    this.#images = images;
    this.overhang = overhangOf(map, images);
    this.#layers = layers.map((layer) => ({ layer, paint: this.#painterOf(layer) }));
  }

  /** Paints `area` at the canvas's origin. Gives the animations that it shows, or undefined if it is blank. */
  paint(
    context: CanvasRenderingContext2D,
    area: Rect,
    timeMs: number,
  ): ReadonlyMap<TileAnimation, number> | undefined {
    const job: Job = {
      context,
      tiles: new TileLookup(this.#map, this.#images, timeMs),
      area,
      painted: false,
    };
    context.imageSmoothingEnabled = false;
    for (const { layer, paint } of this.#layers) {
      job.area = {
        ...area,
        x: area.x - Math.round(layer.offset.x),
        y: area.y - Math.round(layer.offset.y),
      };
      job.tiles.useTint(layer.tint);
      context.save();
      context.globalAlpha = layer.opacity;
      context.translate(-job.area.x, -job.area.y);
      paint(job);
      context.restore();
    }
    return job.painted ? job.tiles.animations : undefined;
  }

  #painterOf(layer: MapLayer): (job: Job) => void {
    switch (layer.kind) {
      case "tiles":
        return this.#tilePainter(layer);
      case "objects":
        return this.#objectPainter(layer);
      case "image":
        return (job) => this.#paintImage(job, layer);
    }
  }

  #tilePainter(layer: TileLayer): (job: Job) => void {
    const map = this.#map;
    const chunksIn = indexBy<Chunk>(layer.chunks, 32, (chunk) => chunk);
    const place = map.layers.indexOf(layer);
    const ordered = map.orientation === "orthogonal";
    const signX = ordered && map.renderOrder.startsWith("left") ? -1 : 1;
    const signY = ordered && map.renderOrder.endsWith("up") ? -1 : 1;
    const rowOf = (x: number, y: number): number =>
      ordered ? y * signY : isStaggered(map) ? hexagonOf(map, { x, y })[0].y : x + y;
    return (job) => {
      const corners = cornersOfRect(grown(job.area, this.overhang));
      const range = grown(
        rectAround(corners.map((corner) => pointOnGrid(map, corner))),
        isStaggered(map) ? 2 : 0,
      );
      const patches = this.#patches();
      const edited = Object.keys(patches)
        .map((key) => ({ ...areaOfPatch(key), cells: patches[key] }))
        .filter((patch) => patch.layer === place);
      const isEdited = (x: number, y: number): boolean => {
        const [key, index] = patchOf(place, x, y);
        return patches[key]?.[index] >= 0;
      };
      const cells: { x: number; y: number; row: number; cell: number }[] = [];
      for (const chunk of [...chunksIn(range), ...edited]) {
        const mayBeCovered = edited.length > 0 && !("layer" in chunk);
        const right = Math.min(chunk.x + chunk.width, range.x + range.width);
        const bottom = Math.min(chunk.y + chunk.height, range.y + range.height);
        for (let y = Math.max(chunk.y, Math.floor(range.y)); y < bottom; y++) {
          for (let x = Math.max(chunk.x, Math.floor(range.x)); x < right; x++) {
            const cell = chunk.cells[(y - chunk.y) * chunk.width + x - chunk.x];
            if (cell > 0 && cell & GID_MASK && !(mayBeCovered && isEdited(x, y)))
              cells.push({ x, y, row: rowOf(x, y), cell });
          }
        }
      }
      for (const { x, y, cell } of cells.sort((a, b) => a.row - b.row || (a.x - b.x) * signX)) {
        const art = job.tiles.art(cell & GID_MASK);
        const tile = { ...placedTile(cell), turnsAThird: turnsAThird(cell) };
        if (art) paintTile(job, art, cellMatrix(map, x, y, tile, art.tileset, art));
      }
    };
  }

  #objectPainter(layer: ObjectLayer): (job: Job) => void {
    const map = this.#map;
    const shown = layer.objects.filter(
      ({ visible, shape }) => visible && (shape.kind === "tile" || shape.kind === "text"),
    );
    if (layer.drawOrder === "topdown")
      shown.sort((a, b) => objectPose(map, a).y - objectPose(map, b).y);
    const objectsIn = indexBy<MapObject>(shown, 512, (object) =>
      grown(rectAround(outlineOf(map, map.tilesets, object)), this.overhang),
    );
    return (job) => {
      const { context } = job;
      for (const object of objectsIn(job.area)) {
        const { x, y, rotation } = objectPose(map, object);
        const { shape } = object;
        const art = shape.kind === "tile" ? job.tiles.art(shape.gid) : undefined;
        context.save();
        context.globalAlpha *= object.opacity;
        context.translate(x, y);
        context.rotate(rotation);
        if (shape.kind === "text") {
          paintText(context, shape, object);
          job.painted = true;
        } else if (shape.kind === "tile" && art) {
          const box = uprightBox(map, object, art.tileset);
          paintTile(job, art, tileMatrix(shape, art.tileset, art, box, box.x, box.y + box.height));
        }
        context.restore();
      }
    };
  }

  #paintImage(job: Job, { image, tint, repeatX, repeatY }: ImageLayer): void {
    const picture = image && this.#images.picture(image, tint);
    if (!picture) return;
    const { context, area } = job;
    const [x, width] = repeatX ? [area.x, area.width] : [0, picture.width];
    const [y, height] = repeatY ? [area.y, area.height] : [0, picture.height];
    if (
      x >= area.x + area.width ||
      y >= area.y + area.height ||
      x + width <= area.x ||
      y + height <= area.y
    )
      return;
    context.fillStyle = context.createPattern(picture, "repeat") ?? "transparent";
    context.fillRect(x, y, width, height);
    job.painted = true;
  }
}
