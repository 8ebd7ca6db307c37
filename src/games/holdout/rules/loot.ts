import {
  Extent,
  Held,
  type Id,
  Parent,
  Sprite,
  Transform,
  type Vec,
  Weapon,
  type World,
} from "byvalue";
import { type ItemKind, items } from "./arsenal.ts";
import { ORDER } from "./layers.ts";
import { Halo } from "./state.ts";

export function spawnItem(world: World, kind: ItemKind, { x, y }: Vec, count?: number): Id {
  return world.spawn(
    ...items.parts(kind, { count }),
    Transform({ x, y }),
    Sprite({ name: kind, order: ORDER.item }),
  );
}

/** Rings the weapons that lie on the floor, and lights up the one that is prompted. */
export function showHalos(world: World, prompted: Id | null): void {
  const ringed = new Set<Id>();
  for (const halo of world.query(Halo)) {
    const item = world.read(halo, Parent, "id");
    if (!item || world.has(item, Held)) world.despawn(halo);
    else {
      ringed.add(item);
      world.set(halo, Sprite, { tint: item === prompted ? 0x4de1ff : 0xffc94d });
    }
  }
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
