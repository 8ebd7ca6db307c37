import {
  allOrNothing,
  type Blueprint,
  blueprintOf,
  type Factories,
  runFactory,
} from "../formats/factories.ts";
import type { MapObject, ObjectLayer, Property, TileMap } from "../formats/tiled/tile-map.ts";
import { type Rect, rectAround } from "../math/rect.ts";
import { applyPose, type Pose, Transform } from "../scene/transform.ts";
import { expectValue, isRecord } from "../values/bad-value.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import type { Part } from "../world/definitions.ts";
import type { Id } from "../world/id.ts";
import { Name } from "../world/name.ts";
import type { World } from "../world/world.ts";
import { expectDrawable, localOutline, mapBounds, objectPose } from "./geometry.ts";
import { bySolidProperty, type SolidRule, Solids } from "./solids.ts";
import { pictureOf } from "./tile-sprites.ts";
import { Tilemap } from "./tilemap.ts";
import { spawnSolid } from "./walls.ts";

/** A map's object as its factory sees it: the pose of its centre and its size, in the world. */
export interface MapBlueprint extends Blueprint, Pose {
  readonly width: number;
  readonly height: number;
  /** The object as the map has it. */
  readonly object: MapObject;
  /** For a tile object, a Sprite that shows it as the map does. For any other, nothing. */
  readonly picture: readonly Part[];
}

export interface SpawnMapOptions {
  readonly factories?: Factories<MapBlueprint>;
  /** World pixels per pixel of the map. */
  readonly scale?: number;
  /** What is solid. By default, whatever has the property `solid`, or is in a layer that has. */
  readonly isSolid?: SolidRule;
  /** The physics layer of the solid parts: "wall" by default. */
  readonly layer?: string;
}

export interface SpawnedMap {
  /** The entity that draws it. */
  readonly id: Id;
  /** What its grid covers in the world. */
  readonly bounds: Rect;
}

/** The value with `change` applied to each reference to an object. */
function mapReferences(value: Property, change: (objectId: number) => unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => mapReferences(each, change));
  if (!isRecord(value)) return value;
  if (typeof value.$object === "number") return change(value.$object);
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name, mapReferences(each as Property, change)]),
  );
}

function placeOf(
  map: TileMap,
  layer: ObjectLayer,
  object: MapObject,
  scale: number,
): Pose & { width: number; height: number } {
  const box = rectAround(localOutline(map, map.tilesets, object));
  const { x, y } = applyPose(objectPose(map, object), {
    x: box.x + box.width / 2,
    y: box.y + box.height / 2,
  });
  return {
    x: (x + layer.offset.x) * scale,
    y: (y + layer.offset.y) * scale,
    rotation: object.rotation,
    scale: 1,
    width: box.width * scale,
    height: box.height * scale,
  };
}

function spawnObjects(
  world: World,
  map: TileMap,
  factories: Factories<MapBlueprint>,
  scale: number,
): void {
  const all = map.layers.flatMap((layer) =>
    layer.kind === "objects" ? layer.objects.map((object) => ({ object, layer })) : [],
  );
  const byNumber = new Map(all.map((each) => [each.object.id, each]));
  const entities = new Map<MapObject, Id>();
  const entityOf = ({ object, layer }: (typeof all)[number]): Id => {
    const { x, y, rotation } = placeOf(map, layer, object, scale);
    const id =
      entities.get(object) ??
      world.spawn(
        Transform({ x, y, rotation }),
        ...(object.name ? [Name({ name: object.name })] : []),
      );
    entities.set(object, id);
    return id;
  };
  const made = all.filter(({ object }) => Object.hasOwn(factories, object.className));
  // Every entity comes first, so that references may point forwards and in circles.
  const ids = made.map(entityOf);
  for (const [index, { object, layer }] of made.entries()) {
    const properties = mapReferences(object.properties, (number) => {
      const target = byNumber.get(number);
      return target ? entityOf(target) : null;
    });
    const blueprint = blueprintOf(
      ids[index],
      object.name,
      object.className,
      isRecord(properties) ? properties : {},
    );
    runFactory(
      world,
      factories,
      {
        ...blueprint,
        ...placeOf(map, layer, object, scale),
        object,
        picture: pictureOf(map, object, scale),
      },
      `${map.source}: object ${object.id}`,
    );
  }
}

/**
 * Puts a map in the world: its picture, static bodies for its solid parts, and an entity for each
 * object whose class has a factory or that such an object refers to. If anything throws, nothing is left.
 */
export function spawnMap(world: World, map: TileMap, options: SpawnMapOptions = {}): SpawnedMap {
  const {
    factories = {},
    scale = 1,
    isSolid = bySolidProperty,
    layer: wallLayer = "wall",
  } = options;
  warnOfUnknownKeys("spawnMap", options, ["factories", "scale", "isSolid", "layer"]);
  expectValue(scale > 0 && Number.isFinite(scale), "spawnMap: scale", scale, "a number above 0");
  expectDrawable(map);
  // Objects that become entities are no longer part of the scenery.
  const layers = map.layers.map((layer) =>
    layer.kind === "objects"
      ? {
          ...layer,
          objects: layer.objects.filter(({ className }) => !Object.hasOwn(factories, className)),
        }
      : layer,
  );
  const solids = new Solids(map, isSolid);
  for (const layer of layers) {
    if (layer.kind === "tiles") solids.addTiles(layer);
    if (layer.kind === "objects")
      for (const object of layer.objects) solids.addObject(object, layer);
  }
  return allOrNothing(world, () => {
    const id = world.spawn(Transform({ scale }), Tilemap({ map: { ...map, layers } }));
    for (const solid of solids.finish()) spawnSolid(world, solid, scale, wallLayer);
    spawnObjects(world, map, factories, scale);
    const { x, y, width, height } = mapBounds(map);
    return {
      id,
      bounds: { x: x * scale, y: y * scale, width: width * scale, height: height * scale },
    };
  });
}
