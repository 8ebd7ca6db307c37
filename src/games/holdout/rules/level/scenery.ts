// What a map brings that is only seen: its light, its air and its moving pictures.
import {
  Ambient,
  clamp,
  component,
  field,
  Light,
  type MapBlueprint,
  type Part,
  Sprite,
  type TileMap,
  type World,
} from "byvalue";

const AIR_KINDS = ["rain", "embers", "steam", "motes", "glare"] as const;
export type AirKind = (typeof AIR_KINDS)[number];

/** A rectangle of the map in which a view shows weather, or the like. */
export const Air = component("air", {
  kind: field.oneOf(...AIR_KINDS),
  width: 0,
  height: 0,
  color: field.color(0xffffff),
});

const WHITE = 0xffffff;
const UNDER_ALL = -100;

/** Tiled writes a colour as #AARRGGBB or #RRGGBB. Anything else is white. */
function colorOf(value: unknown): number {
  const digits = /^#(?:[\da-f]{2})?([\da-f]{6})$/i.exec(String(value))?.[1];
  return digits ? Number.parseInt(digits, 16) : WHITE;
}

const within = (value: unknown, most: number, usual: number): number =>
  typeof value === "number" ? clamp(value, 0, most) : usual;

/** A factory takes its objects out of a map's picture and walls, so these classes are ones that no other game has. */
export const SCENERY: Readonly<Record<string, (object: MapBlueprint, world: World) => Part[]>> = {
  "holdout-lamp": ({ object: { properties }, width }) => [
    Light({
      color: colorOf(properties.color),
      radius: width / 2 || 200,
      strength: within(properties.strength, 1, 1),
      shadows: properties.shadows !== false,
    }),
  ],
  "holdout-air": ({ object, width, height }) =>
    AIR_KINDS.filter((kind) => kind === object.properties.kind).map((kind) =>
      Air({ kind, width, height, color: colorOf(object.properties.color) }),
    ),
  "holdout-sprite": ({ id, picture }, world) => {
    if (picture.length === 0) return [];
    world.add(id, ...picture);
    world.set(id, Sprite, { order: UNDER_ALL });
    return [];
  },
};

/** Sets the light that falls everywhere from the map's property `holdout-ambient`. */
export function lightLevel(world: World, map: TileMap): void {
  world.setResource(Ambient, { color: colorOf(map.properties["holdout-ambient"]) });
}
