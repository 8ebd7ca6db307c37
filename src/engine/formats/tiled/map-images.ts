import { FileError } from "../file-error.ts";
import { embeddedImage, readImage, sizeOfImage } from "../images.ts";
import type { ReadBytes } from "../text.ts";
import type { MapImage, TileMap, Tileset } from "./tile-map.ts";

export function imagesOfTileset(tileset: Tileset): MapImage[] {
  return [tileset, ...Object.values(tileset.tiles)].flatMap(({ image }) => image ?? []);
}

export function imagesOf(map: TileMap): MapImage[] {
  return [
    ...map.tilesets.flatMap(imagesOfTileset),
    ...map.layers.flatMap((layer) => (layer.kind === "image" && layer.image) || []),
  ];
}

/** Reads an image that `file` names, and checks that it is one. */
export async function readNamedImage(
  file: string,
  source: string,
  readBytes: ReadBytes,
): Promise<{ bytes: Uint8Array; width: number; height: number }> {
  const bytes = await readImage(source, readBytes).catch((cause: FileError) => {
    throw new FileError(file, undefined, `an image is missing: ${cause.message}`, { cause });
  });
  const { width, height } = sizeOfImage(source, bytes);
  return { bytes, width, height };
}

/** The map with its images inside it, and their true sizes. */
export async function withImagesEmbedded(map: TileMap, readBytes: ReadBytes): Promise<TileMap> {
  const read = new Map<string, Omit<MapImage, "transparent">>();
  for (const { source } of imagesOf(map)) {
    if (read.has(source)) continue;
    const { bytes, width, height } = await readNamedImage(map.source, source, readBytes);
    read.set(source, { source: embeddedImage(bytes), width, height });
  }
  const embed = <T extends { readonly image: MapImage | null }>(owner: T): T => ({
    ...owner,
    image: owner.image && { ...owner.image, ...read.get(owner.image.source) },
  });
  return {
    ...map,
    tilesets: map.tilesets.map((tileset) => ({
      ...embed(tileset),
      tiles: Object.fromEntries(
        Object.entries(tileset.tiles).map(([number, tile]) => [number, embed(tile)]),
      ),
    })),
    layers: map.layers.map((layer) => (layer.kind === "image" ? embed(layer) : layer)),
  };
}
