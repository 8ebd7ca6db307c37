import { type Boxed, boxAround, grown, SpatialIndex } from "../math/spatial-index.ts";
import { pointAt } from "../math/trig.ts";
import { distance, type Vec } from "../math/vec.ts";
import { raycast } from "../physics/queries.ts";
import { expectPose, Parent, worldTransform } from "../scene/hierarchy.ts";
import { Transform } from "../scene/transform.ts";
import type { Id } from "../world/id.ts";
import { mirror, perWorld } from "../world/mirror.ts";
import { columnsOf } from "../world/query.ts";
import type { World } from "../world/world.ts";
import type { Catalog } from "./catalog.ts";
import { Held, Item } from "./components.ts";

interface Spot extends Boxed {
  readonly id: Id;
}

const CELL_SIZE = 128;

const groundIndex = perWorld((world) => {
  const index = new SpatialIndex<Spot>(CELL_SIZE);
  const spots = new Map<Id, Spot>();
  const sync = mirror(world, {
    components: [Transform, Item],
    without: [Held, Parent],
    watched: [Transform],
    update(block, start, end) {
      const [at, { ids }] = [columnsOf(block, Transform), block];
      for (let row = start; row < end; row++) {
        const spot = spots.get(ids[row]) ?? { id: ids[row], left: 0, top: 0, right: 0, bottom: 0 };
        spot.left = spot.right = at.x[row];
        spot.top = spot.bottom = at.y[row];
        spots.set(spot.id, spot);
        index.place(spot);
      }
    },
    remove(id) {
      const spot = spots.get(id);
      if (spot) index.remove(spot);
      spots.delete(id);
    },
  });
  return { index, sync };
});

export interface Lying extends Vec {
  readonly id: Id;
  readonly distance: number;
}

/** The items on the ground within `radius`, nearest first and then by ID. */
export function itemsAround(world: World, centre: Vec, radius: number): Lying[] {
  const { index, sync } = groundIndex(world);
  sync();
  const near = index.within(grown(boxAround(centre, centre), radius));
  // Items that ride on a parent move without being written, so the index cannot hold them.
  return [...near.map(({ id }) => id), ...world.query(Transform, Item, Parent).without(Held)]
    .flatMap((id) => {
      const at = worldTransform(world, id);
      return at ? [{ id, x: at.x, y: at.y, distance: distance(centre, at) }] : [];
    })
    .filter((each) => each.distance <= radius)
    .sort((a, b) => a.distance - b.distance || a.id - b.id);
}

export function isHidden(catalog: Catalog, world: World, holder: Id, from: Vec, to: Vec): boolean {
  return raycast(world, from, to, { layers: catalog.walls, ignore: holder }) !== undefined;
}

/** Eighths of a turn from straight ahead, in the order that a drop tries them. */
const DROP_TURNS = [0, 1, -1, 2, -2, 3, -3, 4];

/** A spot in reach and in sight of the holder: ahead if that is free, and clear of walls and other items. */
export function dropSpot(catalog: Catalog, world: World, holder: Id, angle?: number): Vec {
  const from = expectPose(world, "drop", holder);
  const throwLength = catalog.reach * 0.7;
  const clearance = catalog.reach * 0.3;
  let crowded: Vec | undefined;
  for (const eighths of DROP_TURNS) {
    const heading = (angle ?? from.rotation) + (eighths * Math.PI) / 4;
    if (isHidden(catalog, world, holder, from, pointAt(from, heading, throwLength + clearance)))
      continue;
    const spot = pointAt(from, heading, throwLength);
    if (itemsAround(world, spot, clearance).length === 0) return spot;
    crowded ??= spot;
  }
  return crowded ?? { x: from.x, y: from.y };
}
