import { type ImageSource, Texture } from "pixi.js";
import type { TileMap, Tileset } from "../../engine/formats/tiled/tile-map.ts";
import { declaredSize, type FoundTile, findTile } from "../../engine/formats/tiled/tiles.ts";
import { gidNamed } from "../../engine/maps/tile-sprites.ts";
import { type Clip, movingClip, stillClip } from "../view/atlas.ts";
import { blankCanvas, sourceOf } from "../view/images.ts";
import type { MapImages } from "./map-images.ts";
import { artOf, type TileArt } from "./tile-art.ts";

/** The tiles of maps, as pictures for sprites. */
export class TileClips {
  readonly #images: MapImages;
  readonly #pixelArt: boolean;
  /** By all that a tile's picture depends on, so that a map which is spawned again adds none. */
  readonly #known = new Map<string, Clip>();
  readonly #sources: ImageSource[] = [];

  constructor(images: MapImages, pixelArt: boolean) {
    this.#images = images;
    this.#pixelArt = pixelArt;
  }

  find(maps: readonly TileMap[], name: string): Clip | undefined {
    for (const map of maps) {
      const tile = findTile(map.tilesets, gidNamed(map, name) ?? 0);
      if (!tile) continue;
      const key = JSON.stringify([name, tile.info, { ...tile.tileset, tiles: null }]);
      const clip = this.#known.get(key) ?? this.#clipOf(tile);
      this.#known.set(key, clip);
      return clip;
    }
    return undefined;
  }

  destroy(): void {
    for (const source of this.#sources.splice(0)) source.destroy();
    this.#known.clear();
  }

  /** It shows nothing until the map's images have come. */
  #clipOf(tile: FoundTile): Clip {
    const { animation = [] } = tile.info ?? {};
    const { width, height } = declaredSize(tile);
    const steps = animation.length > 0 ? animation : [{ tile: tile.number, durationMs: 0 }];
    let ready: Clip | undefined;
    const load = (): Clip | undefined => {
      if (ready || !steps.every((step) => artOf(this.#images, tile.tileset, step.tile, 0xffffff)))
        return ready;
      const shown = steps.map((step) => ({
        ...step,
        texture: this.#textureOf(tile.tileset, step.tile),
      }));
      ready = animation.length > 0 ? movingClip(shown, true) : stillClip(shown[0].texture);
      return ready;
    };
    return {
      get animated(): boolean {
        return ready?.animated ?? true;
      },
      reach: Math.hypot(width, height),
      durationMs: steps.reduce((sum, step) => sum + step.durationMs, 0),
      textureAt: (elapsedMs, loops) => load()?.textureAt(elapsedMs, loops) ?? Texture.EMPTY,
    };
  }

  /** A copy, since the map's own images are freed with the map. */
  #textureOf(tileset: Tileset, number: number): Texture {
    const { picture, x, y, width, height } = artOf(
      this.#images,
      tileset,
      number,
      0xffffff,
    ) as TileArt;
    const context = blankCanvas(width, height);
    context.drawImage(picture, x, y, width, height, 0, 0, width, height);
    const source = sourceOf(context.canvas, this.#pixelArt);
    this.#sources.push(source);
    return new Texture({ source });
  }
}
