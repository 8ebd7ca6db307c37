// Where things on a map lie in its picture, in the map's own pixels, as Tiled draws them.
import { FileError } from "../formats/file-error.ts";
import type { MapObject, PlacedTile, TileMap, Tileset } from "../formats/tiled/tile-map.ts";
import { findTile } from "../formats/tiled/tiles.ts";
import { type Rect, rectAround, type Size } from "../math/rect.ts";
import { pointAt } from "../math/trig.ts";
import type { Vec } from "../math/vec.ts";
import { applyPose, type Pose } from "../scene/transform.ts";
import { hexagonAt, hexagonOf, isStaggered, type Projection } from "./stagger.ts";

export function expectDrawable(map: TileMap): void {
  if (map.orientation !== "oblique") return;
  throw new FileError(
    map.source,
    undefined,
    "the map is oblique, and only orthogonal, isometric, staggered and hexagonal maps can be drawn and played",
  );
}

/** The picture's point for a point of the grid. A cell's corners are whole numbers. */
function gridPoint(map: Projection, x: number, y: number): Vec {
  if (map.orientation !== "isometric") return { x: x * map.tileWidth, y: y * map.tileHeight };
  return { x: ((x - y + map.height) * map.tileWidth) / 2, y: ((x + y) * map.tileHeight) / 2 };
}

/** The grid's point for a point of the picture. On a staggered grid it is the middle of the cell there. */
export function pointOnGrid(map: Projection, { x, y }: Vec): Vec {
  if (isStaggered(map)) {
    const cell = hexagonAt(map, { x, y });
    return { x: cell.x + 0.5, y: cell.y + 0.5 };
  }
  const across = x / map.tileWidth;
  const down = y / map.tileHeight;
  return map.orientation === "isometric"
    ? { x: down + across - map.height / 2, y: down - across + map.height / 2 }
    : { x: across, y: down };
}

export function cornersOfRect({ x, y, width, height }: Rect): Vec[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** The corners of some cells. On a staggered grid, those of the outermost cells, which for one cell are in order. */
export function gridOutline(map: Projection, cells: Rect): Vec[] {
  if (isStaggered(map)) {
    const ends = (start: number, length: number): number[] =>
      [...new Set([0, 1, length - 2, length - 1])].flatMap((by) =>
        by >= 0 && by < length ? start + by : [],
      );
    return ends(cells.x, cells.width).flatMap((x) =>
      ends(cells.y, cells.height).flatMap((y) => hexagonOf(map, { x, y })),
    );
  }
  return cornersOfRect(cells).map(({ x, y }) => gridPoint(map, x, y));
}

/** The rectangle that the map's grid covers; for an infinite map, the part that has tiles. */
export function mapBounds(map: TileMap): Rect {
  const corners: Vec[] = [];
  for (const layer of map.infinite ? map.layers : []) {
    for (const { x, y, width, cells } of layer.kind === "tiles" ? layer.chunks : []) {
      const used = cells.flatMap((cell, index) =>
        cell === 0 ? [] : { x: x + (index % width), y: y + Math.floor(index / width) },
      );
      const box = used.length > 0 && rectAround(used);
      if (box)
        corners.push(...gridOutline(map, { ...box, width: box.width + 1, height: box.height + 1 }));
    }
  }
  return rectAround(
    corners.length > 0
      ? corners
      : gridOutline(map, { x: 0, y: 0, width: map.width, height: map.height }),
  );
}

/** An affine map, in the order that a canvas takes it. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/**
 * From a tile's own pixels to a box whose bottom left corner is (left, bottom), with the tile's flips.
 * A diagonal flip swaps the box's sides and keeps that corner.
 */
export function tileMatrix(
  tile: PlacedTile,
  tileset: Tileset,
  own: Size,
  box: Size,
  left: number,
  bottom: number,
): Matrix {
  let scaleX = box.width / own.width;
  let scaleY = box.height / own.height;
  if (tileset.fillMode === "preserve-aspect-fit") scaleX = scaleY = Math.min(scaleX, scaleY);
  const [width, height] = tile.flipDiagonal ? [box.height, box.width] : [box.width, box.height];
  const centreX = left + width / 2 + tileset.tileOffset.x * scaleX;
  const centreY = bottom - height / 2 + tileset.tileOffset.y * scaleY;
  const signX = tile.flipX ? -1 : 1;
  const signY = tile.flipY ? -1 : 1;
  const [a, b, c, d] = tile.flipDiagonal
    ? [0, signY * scaleX, signX * scaleY, 0]
    : [signX * scaleX, 0, 0, signY * scaleY];
  return [
    a,
    b,
    c,
    d,
    centreX - (a * own.width + c * own.height) / 2,
    centreY - (b * own.width + d * own.height) / 2,
  ];
}

/** The matrix of a tile in a layer's cell. */
export function cellMatrix(
  map: Projection,
  x: number,
  y: number,
  tile: PlacedTile & { readonly turnsAThird?: boolean },
  tileset: Tileset,
  own: Size,
): Matrix {
  const box =
    tileset.renderSize === "grid" ? { width: map.tileWidth, height: map.tileHeight } : own;
  if (!isStaggered(map)) {
    const corner = gridPoint(map, x, y);
    const left = map.orientation === "isometric" ? corner.x - map.tileWidth / 2 : corner.x;
    return tileMatrix(tile, tileset, own, box, left, corner.y + map.tileHeight);
  }
  const cell = rectAround(hexagonOf(map, { x, y }));
  // In a hexagonal map the diagonal flip is a sixth of a turn, and a further bit is a third.
  const sixths =
    map.orientation === "hexagonal" ? Number(tile.flipDiagonal) + (tile.turnsAThird ? 2 : 0) : 0;
  const flipped = sixths > 0 ? { ...tile, flipDiagonal: false } : tile;
  const matrix = tileMatrix(flipped, tileset, own, box, cell.x, cell.y + cell.height);
  if (sixths === 0) return matrix;
  const middle = applyMatrix(matrix, { x: own.width / 2, y: own.height / 2 });
  const turn = { ...middle, rotation: (sixths * Math.PI) / 3, scale: 1 };
  const [origin, across, down] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ]
    .map(([right, lower]) => applyMatrix(matrix, { x: right, y: lower }))
    .map((point) => applyPose(turn, { x: point.x - middle.x, y: point.y - middle.y }));
  return [
    across.x - origin.x,
    across.y - origin.y,
    down.x - origin.x,
    down.y - origin.y,
    origin.x,
    origin.y,
  ];
}

export function applyMatrix([a, b, c, d, e, f]: Matrix, { x, y }: Vec): Vec {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** Isometric maps give objects in units of the tile's height along both axes of the grid. */
function objectPoint(map: Projection, x: number, y: number): Vec {
  return map.orientation === "isometric"
    ? gridPoint(map, x / map.tileHeight, y / map.tileHeight)
    : { x, y };
}

/** The point that an object is placed by and turns about. */
export function objectPose(map: Projection, object: MapObject): Pose {
  return { ...objectPoint(map, object.x, object.y), rotation: object.rotation, scale: 1 };
}

/** The box of a tile object or a text, relative to its pose. These stand upright in any projection. */
export function uprightBox(map: Projection, object: MapObject, tileset?: Tileset): Rect {
  const { width, height } = object;
  if (!tileset) return { x: 0, y: 0, width, height };
  const usual = map.orientation === "isometric" ? "bottom" : "bottomleft";
  const alignment = tileset.objectAlignment === "unspecified" ? usual : tileset.objectAlignment;
  const share = (near: string, far: string): number =>
    alignment.includes(near) ? 0 : alignment.includes(far) ? 1 : 0.5;
  return { x: -width * share("left", "right"), y: -height * share("top", "bottom"), width, height };
}

const ROUND_SIDES = 16;

function roundOutline({ width, height, shape }: MapObject): Vec[] {
  const shortest = Math.min(width, height) / 2;
  const radius =
    shape.kind === "capsule" ? { x: shortest, y: shortest } : { x: width / 2, y: height / 2 };
  return Array.from({ length: ROUND_SIDES }, (_, side) => {
    const { x, y } = pointAt({ x: 0, y: 0 }, ((side + 0.5) * 2 * Math.PI) / ROUND_SIDES, 1);
    return {
      x: (x > 0 ? width - radius.x : radius.x) + x * radius.x,
      y: (y > 0 ? height - radius.y : radius.y) + y * radius.y,
    };
  });
}

/** An object's outline relative to its pose, before its rotation. */
export function localOutline(
  map: Projection,
  tilesets: readonly Tileset[],
  object: MapObject,
): Vec[] {
  const { shape, width, height } = object;
  const origin = objectPoint(map, 0, 0);
  const flat = (points: readonly Vec[]): Vec[] =>
    points
      .map(({ x, y }) => objectPoint(map, x, y))
      .map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
  switch (shape.kind) {
    case "tile":
      return cornersOfRect(uprightBox(map, object, findTile(tilesets, shape.gid)?.tileset));
    case "text":
      return cornersOfRect(uprightBox(map, object));
    case "point":
      return [{ x: 0, y: 0 }];
    case "rectangle":
      return flat(cornersOfRect({ x: 0, y: 0, width, height }));
    case "ellipse":
    case "capsule":
      return flat(roundOutline(object));
    case "polygon":
    case "polyline":
      return shape.points.length > 0 ? flat(shape.points) : [{ x: 0, y: 0 }];
  }
}

export function outlineOf(map: Projection, tilesets: readonly Tileset[], object: MapObject): Vec[] {
  const pose = objectPose(map, object);
  return localOutline(map, tilesets, object).map((point) => applyPose(pose, point));
}
