import { FileError } from "../../engine/formats/file-error.ts";
import { loadCode } from "../../engine/formats/load-code.ts";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { imagesOf, imagesOfTileset } from "../../engine/formats/tiled/map-images.ts";
import type { MapImage, TileMap } from "../../engine/formats/tiled/tile-map.ts";
import { showsImage } from "../../engine/formats/tiled/used-tiles.ts";
import { blankCanvas, loadBitmap } from "../view/images.ts";

export type Picture = ImageBitmap | HTMLCanvasElement;

function recolor(bitmap: ImageBitmap, clear: number | null, tint: number): HTMLCanvasElement {
  const context = blankCanvas(bitmap.width, bitmap.height);
  context.drawImage(bitmap, 0, 0);
  const pixels = context.getImageData(0, 0, bitmap.width, bitmap.height);
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === clear) data[at + 3] = 0;
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] *= ((tint >> (16 - 8 * channel)) & 255) / 255;
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

/** An embedded image has no name of its own, so the error says whose it is. */
function withOwner(map: TileMap, source: string, cause: unknown): unknown {
  if (!(cause instanceof FileError) || !source.startsWith("data:")) return cause;
  const tileset = map.tilesets.find((each) =>
    imagesOfTileset(each).some((image) => image.source === source),
  );
  const owner = tileset ? `the tileset "${tileset.name}"` : "an image layer";
  return new FileError(map.source, undefined, `in ${owner}, ${cause.message}`, { cause });
}

interface Loaded {
  readonly bitmap: ImageBitmap;
  readonly variants: Map<string, HTMLCanvasElement>;
}

/** The decoded images of the maps that are in use. */
export class MapImages {
  /** What draws a map. It comes with the first one's images, so a game without maps never fetches it. */
  code: typeof import("./map-view.ts") | undefined;
  readonly #readBytes: ReadBytes;
  readonly #loaded = new Map<string, Loaded>();
  /** Those that could not be loaded, which is no matter to a map that does not show them. */
  readonly #failed = new Set<string>();

  constructor(readBytes: ReadBytes) {
    this.#readBytes = readBytes;
  }

  has(map: TileMap): boolean {
    return imagesOf(map).every(
      ({ source }) =>
        this.#loaded.has(source) || (this.#failed.has(source) && !showsImage(map, source)),
    );
  }

  async load(map: TileMap, readBytes = this.#readBytes): Promise<void> {
    const missing = new Set(
      imagesOf(map)
        .map(({ source }) => source)
        .filter((source) => !this.#loaded.has(source)),
    );
    const code = loadCode(map.source, "draws maps", import("./map-view.ts")).then((loaded) => {
      this.code = loaded;
    });
    await Promise.all([
      code,
      ...Array.from(missing, async (source) => {
        try {
          const { bitmap } = await loadBitmap(source, readBytes);
          this.#loaded.set(source, { bitmap, variants: new Map() });
        } catch (cause) {
          if (showsImage(map, source)) throw withOwner(map, source, cause);
          this.#failed.add(source);
        }
      }),
    ]);
  }

  /** An image with its clear colour taken out and a layer's tint applied, or undefined until it is loaded. */
  picture({ source, transparent }: MapImage, tint: number): Picture | undefined {
    const loaded = this.#loaded.get(source);
    if (!loaded || (transparent === null && tint === 0xffffff)) return loaded?.bitmap;
    const key = `${transparent} ${tint}`;
    const variant = loaded.variants.get(key) ?? recolor(loaded.bitmap, transparent, tint);
    loaded.variants.set(key, variant);
    return variant;
  }

  /** Frees the images that none of these maps uses. */
  keepOnly(maps: readonly TileMap[]): void {
    const used = new Set(maps.flatMap(imagesOf).map(({ source }) => source));
    for (const source of this.#failed) if (!used.has(source)) this.#failed.delete(source);
    for (const [source, { bitmap }] of this.#loaded) {
      if (used.has(source)) continue;
      bitmap.close();
      this.#loaded.delete(source);
    }
  }
}
