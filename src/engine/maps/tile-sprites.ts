import type { MapObject, TileMap } from "../formats/tiled/tile-map.ts";
import { declaredSize, findTile } from "../formats/tiled/tiles.ts";
import { Sprite } from "../scene/sprite.ts";
import type { Part } from "../world/definitions.ts";

/** The tile that a sprite's name stands for, as "dungeon#12" does for number 12 of that tileset. */
export function gidNamed(map: TileMap, name: string): number | undefined {
  const [, set, number] = /^(.*)#(\d+)$/s.exec(name) ?? [];
  const index = map.tilesets.findIndex((_, each) => nameOfTileset(map, each) === set);
  return index < 0 ? undefined : map.tilesets[index].firstGid + Number(number);
}

/** Of tilesets that share a name, all but the first are told apart by their first gid. */
function nameOfTileset({ tilesets }: TileMap, index: number): string {
  const { name, firstGid } = tilesets[index];
  return tilesets.findIndex((each) => each.name === name) === index ? name : `${name} ${firstGid}`;
}

export function pictureOf(map: TileMap, object: MapObject, scale: number): Part[] {
  const { shape, width, height, opacity, visible } = object;
  const tile = shape.kind === "tile" && findTile(map.tilesets, shape.gid);
  if (!tile) return [];
  const own = declaredSize(tile);
  return [
    Sprite({
      name: `${nameOfTileset(map, map.tilesets.indexOf(tile.tileset))}#${tile.number}`,
      scaleX: ((shape.flipX ? -width : width) / (own.width || 1)) * scale,
      scaleY: ((shape.flipY ? -height : height) / (own.height || 1)) * scale,
      opacity,
      visible,
    }),
  ];
}
