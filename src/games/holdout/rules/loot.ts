import {
  Extent,
  Held,
  type Id,
  Parent,
  pointAt,
  raycast,
  Sprite,
  Transform,
  type Vec,
  Weapon,
  type World,
} from "byvalue";
import { type ItemKind, items, type Stock } from "./arsenal.ts";
import { LAYER, ORDER } from "./layers.ts";
import { Halo } from "./state.ts";

const WALL_GAP = 14;

export function spawnItem(world: World, kind: ItemKind, { x, y }: Vec, count?: number): Id {
  return world.spawn(
    ...items.parts(kind, { count }),
    Transform({ x, y }),
    Sprite({ name: kind, order: ORDER.item }),
  );
}

/** Lays things in a ring round a point, short of any wall. */
export function spill(world: World, at: Vec, stock: readonly Stock[], radius = 22): Id[] {
  return stock.map(({ kind, count }, index) => {
    const angle = (index * 2 * Math.PI) / stock.length + 1;
    const wall = raycast(world, at, pointAt(at, angle, radius + WALL_GAP), {
      layers: [LAYER.wall],
    });
    const length =
      stock.length === 1
        ? 0
        : Math.max(0, Math.min(radius, (wall?.distance ?? Infinity) - WALL_GAP));
    return spawnItem(world, kind, pointAt(at, angle, length), count);
  });
}

/** Rings the weapons that lie on the floor, and lights up the one that is prompted. */
export function showHalos(world: World, prompted: Id | null): void {
  const ringed = new Set<Id>();
  world.query(Halo, Parent, Sprite).each((_, { id: item }, sprite, halo) => {
    if (world.has(item, Held)) world.despawn(halo);
    else {
      ringed.add(item);
      const { loaded } = world.need(item, Weapon);
      sprite.tint = item === prompted ? 0x4de1ff : loaded > 0 ? 0xffc94d : 0x76829c;
    }
  });
  for (const id of world.query(Weapon, Transform)) {
    if (ringed.has(id)) continue;
    world.spawn(
      Halo(),
      Parent({ id }),
      Transform(),
      Extent({ width: 54, height: 54 }),
      Sprite({ name: "halo", order: -1, tint: 0xffc94d }),
    );
  }
}
