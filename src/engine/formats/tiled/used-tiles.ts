import type { TileMap } from "./tile-map.ts";
import { findTile, GID_MASK } from "./tiles.ts";

/** The gid of every tile that a map shows: in cells, as objects, and as steps of their animations. */
export function usedGids({ layers, tilesets }: Pick<TileMap, "layers" | "tilesets">): Set<number> {
  const gids = new Set<number>();
  for (const layer of layers) {
    for (const { cells } of layer.kind === "tiles" ? layer.chunks : [])
      for (const cell of cells) gids.add(cell & GID_MASK);
    for (const { shape } of layer.kind === "objects" ? layer.objects : [])
      if (shape.kind === "tile") gids.add(shape.gid);
  }
  gids.delete(0);
  for (const gid of [...gids]) {
    const tile = findTile(tilesets, gid);
    for (const step of tile?.info?.animation ?? []) gids.add(gid - (tile?.number ?? 0) + step.tile);
  }
  return gids;
}

const used = new WeakMap<TileMap, ReadonlySet<string | undefined>>();

/** Whether any layer or tile of the map shows this image. As in Tiled, any other may be missing. */
export function showsImage(map: TileMap, source: string): boolean {
  const sources =
    used.get(map) ??
    new Set([
      ...map.layers.map((layer) => (layer.kind === "image" ? layer.image?.source : undefined)),
      ...Array.from(usedGids(map), (gid) => {
        const tile = findTile(map.tilesets, gid);
        return (tile?.tileset.image ?? tile?.info?.image)?.source;
      }),
    ]);
  used.set(map, sources);
  return sources.has(source);
}
