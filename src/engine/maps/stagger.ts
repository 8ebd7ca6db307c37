// Hexagonal and staggered grids. A staggered one is of hexagons whose flat sides have no length.
import type { TileMap } from "../formats/tiled/tile-map.ts";
import type { Vec } from "../math/vec.ts";

export type Projection = Pick<TileMap, "orientation" | "height" | "tileWidth" | "tileHeight"> &
  Partial<Pick<TileMap, "stagger">>;

export function isStaggered({ orientation }: Projection): boolean {
  return orientation === "hexagonal" || orientation === "staggered";
}

/** A grid as if its rows were what is staggered. `turn` swaps x and y where its columns are. */
function layoutOf({ orientation, stagger, tileWidth, tileHeight }: Projection): {
  width: number;
  slope: number;
  side: number;
  shiftOf: (row: number) => number;
  turn: (point: Vec) => Vec;
} {
  const turn = (point: Vec): Vec => (stagger?.axis === "x" ? { x: point.y, y: point.x } : point);
  const size = turn({ x: tileWidth, y: tileHeight });
  const side = orientation === "hexagonal" ? (stagger?.sideLength ?? 0) : 0;
  // Tiled works in whole pixels.
  const half = Math.max(1, Math.floor(size.x / 2));
  const shiftOf = (row: number): number =>
    (row & 1) === Number(stagger?.index === "odd") ? half : 0;
  const slope = Math.max(side > 0 ? 0 : 1, Math.floor((size.y - side) / 2));
  return { width: 2 * half, slope, side, shiftOf, turn };
}

/** A cell's corners in the picture. */
export function hexagonOf(map: Projection, cell: Vec): Vec[] {
  const { width, slope, side, shiftOf, turn } = layoutOf(map);
  const { x, y } = turn(cell);
  const [left, top] = [x * width + shiftOf(y), y * (slope + side)];
  const flat = (across: number, downs: number[]): number[][] =>
    downs.slice(0, side > 0 ? 2 : 1).map((down) => [across, down]);
  return [
    [width / 2, 0],
    ...flat(width, [slope, slope + side]),
    [width / 2, 2 * slope + side],
    ...flat(0, [slope + side, slope]),
  ].map(([across, down]) => turn({ x: left + across, y: top + down }));
}

/** The cell that holds a point of the picture. */
export function hexagonAt(map: Projection, point: Vec): Vec {
  const { width, slope, side, shiftOf, turn } = layoutOf(map);
  const { x, y } = turn(point);
  let row = Math.floor(y / (slope + side));
  const across = (x - shiftOf(row)) / width;
  // Beside the tip of a cell are the feet of two in the row above.
  if (y - row * (slope + side) < slope * Math.abs(2 * (across - Math.floor(across)) - 1)) row--;
  return turn({ x: Math.floor((x - shiftOf(row)) / width) + 0, y: row + 0 });
}
