import type { Vec } from "../../math/vec.ts";
import type { PlacedTile, TileInfo, TileLayer, Tileset } from "./tile-map.ts";

/** The top four bits of a cell are flips; the fourth turns hexagons only. */
export const GID_MASK = 0x0fffffff;
export const MOST_CELL = 0xffffffff;

export function placedTile(cell: number): PlacedTile {
  return {
    gid: cell & GID_MASK,
    flipX: cell >>> 31 === 1,
    flipY: ((cell >>> 30) & 1) === 1,
    flipDiagonal: ((cell >>> 29) & 1) === 1,
  };
}

/** Whether a cell of a hexagonal map has the bit that turns it by 120°. */
export function turnsAThird(cell: number): boolean {
  return ((cell >>> 28) & 1) === 1;
}

/** Each cell of a layer that is not empty, with its place in tiles. */
export function* tilesOf(layer: TileLayer): Generator<Vec & PlacedTile, void> {
  for (const { x, y, width, cells } of layer.chunks) {
    for (let index = 0; index < cells.length; index++) {
      if ((cells[index] & GID_MASK) === 0) continue;
      const { gid, flipX, flipY, flipDiagonal } = placedTile(cells[index]);
      yield {
        x: x + (index % width),
        y: y + Math.floor(index / width),
        gid,
        flipX,
        flipY,
        flipDiagonal,
      };
    }
  }
}

export interface FoundTile {
  readonly tileset: Tileset;
  /** The tile's number in its tileset. */
  readonly number: number;
  readonly info: TileInfo | undefined;
}

export function findTile(tilesets: readonly Tileset[], gid: number): FoundTile | undefined {
  const tileset = tilesets.findLast(({ firstGid }) => firstGid <= gid);
  if (!tileset) return undefined;
  const number = gid - tileset.firstGid;
  return { tileset, number, info: tileset.tiles[number] };
}

/** A tile's size as the file declares it. */
export function declaredSize({ tileset, info }: FoundTile): {
  readonly width: number;
  readonly height: number;
} {
  const own = info?.part ?? info?.image;
  return { width: own?.width || tileset.tileWidth, height: own?.height || tileset.tileHeight };
}
