import {
  component,
  Extent,
  field,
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
import { LAYER, ORDER, SHINING } from "../layers.ts";
import { TRAIT_NAMES } from "../perks/traits.ts";
import { type ItemKind, items, type Stock } from "./arsenal.ts";

const WALL_GAP = 14;

/** The ring under a weapon on the floor. */
export const Halo = component("halo");
/** A weapon that a player has held. Only the first taking counts, for perks and for the tally. */
export const Handled = component("handled");
/** A weapon whose trait works for the player who wields it. */
export const Rare = component("rare", { trait: field.oneOf("frugal", ...TRAIT_NAMES) });

export function makeRare(world: World, weapon: Id): void {
  world.add(weapon, Rare({ trait: world.random.pick(TRAIT_NAMES) }));
}

export function spawnItem(world: World, kind: ItemKind, { x, y }: Vec, count?: number): Id {
  return world.spawn(
    ...items.parts(kind, { count }),
    Transform({ x, y }),
    Sprite({ name: kind, order: ORDER.item }),
    SHINING,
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

/** Rings the weapons that lie on the floor, and lights up those that are prompted. */
export function showHalos(world: World, prompted: readonly Id[]): void {
  const ringed = new Set<Id>();
  world.query(Halo, Parent, Sprite).each((_, { id: item }, sprite, halo) => {
    if (world.has(item, Held)) world.despawn(halo);
    else {
      ringed.add(item);
      const { loaded } = world.need(item, Weapon);
      const idle = world.has(item, Rare) ? 0xffc94d : loaded > 0 ? 0xf4f7fc : 0x76829c;
      sprite.tint = prompted.includes(item) ? 0x4de1ff : idle;
    }
  });
  for (const id of world.query(Weapon, Transform)) {
    if (ringed.has(id)) continue;
    world.spawn(
      Halo(),
      Parent({ id }),
      Transform(),
      Extent({ width: 54, height: 54 }),
      Sprite({ name: "halo", order: -1 }),
    );
  }
}
