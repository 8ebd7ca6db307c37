import type { TileMap } from "../formats/tiled/tile-map.ts";
import { MOST_CELL } from "../formats/tiled/tiles.ts";
import type { Rect } from "../math/rect.ts";
import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";

/** Draws a map at the entity's Transform: under the sprites, bar the layers with the property `above`. */
export const Tilemap = component("byvalue.tilemap", {
  map: required(field.data<TileMap | null>(null)),
});

export const PATCH_SIDE = 16;

/** The cells of a Tilemap that have been changed in play. The map itself stays as it was loaded. */
export const TileEdits = component("byvalue.tileEdits", {
  /** By "layer column row" of a square of cells: those cells row by row, with -1 where the map's own holds. */
  patches: field.dictionary(field.list(field.number(0, { min: -1, max: MOST_CELL, whole: true }))),
});

export type Patches = NonNullable<typeof TileEdits.value>["patches"];

/** The key of the patch that holds a cell, and the cell's place in it. `layer` is a place in the map's layers. */
export function patchOf(layer: number, x: number, y: number): [key: string, index: number] {
  const [column, row] = [Math.floor(x / PATCH_SIDE), Math.floor(y / PATCH_SIDE)];
  return [
    `${layer} ${column} ${row}`,
    (y - row * PATCH_SIDE) * PATCH_SIDE + x - column * PATCH_SIDE,
  ];
}

/** The cells that a patch covers, and its layer. */
export function areaOfPatch(key: string): Rect & { readonly layer: number } {
  const [layer, column, row] = key.split(" ").map(Number);
  return {
    layer,
    x: column * PATCH_SIDE,
    y: row * PATCH_SIDE,
    width: PATCH_SIDE,
    height: PATCH_SIDE,
  };
}
