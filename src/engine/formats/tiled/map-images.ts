import { FileError } from "../file-error.ts";
import { embeddedImage, expectWhole, sizeOfImage } from "../images.ts";
import { type ReadBytes, readFileBytes } from "../text.ts";
import type { MapImage, TileMap, Tileset } from "./tile-map.ts";
import { showsImage } from "./used-tiles.ts";

export function imagesOfTileset(tileset: Tileset): MapImage[] {
  return [tileset, ...Object.values(tileset.tiles)].flatMap(({ image }) => image ?? []);
}

export function imagesOf(map: TileMap): MapImage[] {
  return [
    ...map.tilesets.flatMap(imagesOfTileset),
    ...map.layers.flatMap((layer) => (layer.kind === "image" && layer.image) || []),
  ];
}

/** Reads an image that `file` names, and checks that it is a whole one. */
export async function readNamedImage(
  file: string,
  source: string,
  readBytes: ReadBytes,
): Promise<{ bytes: Uint8Array; width: number; height: number }> {
  const bytes = await readFileBytes(source, readBytes).catch((cause: FileError) => {
    throw new FileError(file, undefined, `an image is missing: ${cause.message}`, { cause });
  });
  const { width, height } = sizeOfImage(source, expectWhole(source, bytes));
  return { bytes, width, height };
}

/** The map with its images inside it, and their true sizes. One that nothing shows may be missing. */
export async function withImagesEmbedded(map: TileMap, readBytes: ReadBytes): Promise<TileMap> {
  const read = new Map<string, Omit<MapImage, "transparent"> | null>();
  for (const { source } of imagesOf(map)) {
    if (read.has(source)) continue;
    try {
      const { bytes, width, height } = await readNamedImage(map.source, source, readBytes);
      read.set(source, { source: embeddedImage(bytes), width, height });
    } catch (error) {
      if (showsImage(map, source)) throw error;
      read.set(source, null);
    }
  }
  const embed = <T extends { readonly image: MapImage | null }>(owner: T): T => {
    const found = owner.image && read.get(owner.image.source);
    return { ...owner, image: found ? { ...owner.image, ...found } : null };
  };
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
