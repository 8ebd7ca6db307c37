import type { TileMap } from "../formats/tiled/tile-map.ts";
import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";

/** Draws a map at the entity's Transform: under the sprites, bar the layers with the property `above`. */
export const Tilemap = component("byvalue.tilemap", {
  map: required(field.data<TileMap | null>(null)),
});
