import { tilesAlong } from "../../engine/formats/images.ts";
import type { TileInfo, TileMap, Tileset } from "../../engine/formats/tiled/tile-map.ts";
import { findTile } from "../../engine/formats/tiled/tiles.ts";
import type { Rect } from "../../engine/math/rect.ts";
import { stepAt } from "../../engine/scene/sheet.ts";
import type { MapImages, Picture } from "./map-images.ts";

export interface TileArt extends Rect {
  readonly tileset: Tileset;
  readonly picture: Picture;
}

export type TileAnimation = TileInfo["animation"];

/** As in Tiled, the image's true size decides where a tile is in it, whatever the file declares. */
export function artOf(
  images: MapImages,
  tileset: Tileset,
  number: number,
  tint: number,
): TileArt | undefined {
  const info: TileInfo | undefined = tileset.tiles[number];
  const image = tileset.image ?? info?.image;
  const picture = image && images.picture(image, tint);
  if (!picture) return undefined;
  if (!tileset.image)
    return {
      tileset,
      picture,
      ...(info?.part ?? { x: 0, y: 0, width: picture.width, height: picture.height }),
    };
  const { tileWidth: width, tileHeight: height, margin, spacing } = tileset;
  const columns = tilesAlong(picture.width, width, margin, spacing);
  if (number >= columns * tilesAlong(picture.height, height, margin, spacing)) return undefined;
  return {
    tileset,
    picture,
    x: margin + (number % columns) * (width + spacing),
    y: margin + Math.floor(number / columns) * (height + spacing),
    width,
    height,
  };
}

/** Finds the picture of each gid at one moment, and notes the animations that it met. */
export class TileLookup {
  /** Each animation met, and the tile that it showed. */
  readonly animations = new Map<TileAnimation, number>();
  readonly #map: TileMap;
  readonly #images: MapImages;
  readonly #timeMs: number;
  readonly #known = new Map<number, TileArt | undefined>();
  #tint = 0xffffff;

  constructor(map: TileMap, images: MapImages, timeMs: number) {
    this.#map = map;
    this.#images = images;
    this.#timeMs = timeMs;
  }

  useTint(tint: number): void {
    if (tint !== this.#tint) this.#known.clear();
    this.#tint = tint;
  }

  art(gid: number): TileArt | undefined {
    if (this.#known.has(gid)) return this.#known.get(gid);
    const tile = findTile(this.#map.tilesets, gid);
    const animation = tile?.info?.animation ?? [];
    if (animation.length > 0)
      this.animations.set(animation, stepAt(animation, this.#timeMs, true).tile);
    const art =
      tile &&
      artOf(this.#images, tile.tileset, this.animations.get(animation) ?? tile.number, this.#tint);
    this.#known.set(gid, art);
    return art;
  }
}

/** How far, in pixels, any tile of the map can reach out of its cell. */
export function overhangOf(map: TileMap, images: MapImages): number {
  let most = 0;
  for (const tileset of map.tilesets) {
    const pictures = Object.values(tileset.tiles).flatMap(
      ({ image }) => (image && images.picture(image, 0xffffff)) || [],
    );
    const side = pictures.reduce(
      (sum, { width, height }) => Math.max(sum, width, height),
      Math.max(tileset.tileWidth, tileset.tileHeight),
    );
    most = Math.max(most, side + Math.abs(tileset.tileOffset.x) + Math.abs(tileset.tileOffset.y));
  }
  return most;
}
