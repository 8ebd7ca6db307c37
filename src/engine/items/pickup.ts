import { distance, type Vec } from "../math/vec.ts";
import { Velocity } from "../physics/body.ts";
import { expectPose, Parent, worldTransform } from "../scene/hierarchy.ts";
import { Transform } from "../scene/transform.ts";
import { type Outcome, refuse } from "../values/outcome.ts";
import type { Part } from "../world/definitions.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { type Catalog, kindNamed } from "./catalog.ts";
import { Dropped, Held, Inventory, Item, Taken } from "./components.ts";
import { dropSpot, isHidden, itemsAround } from "./ground.ts";
import {
  type Carried,
  contentsOf,
  equip,
  expectHolder,
  hold,
  type SlotPlace,
  settleActive,
  shrink,
  stopReload,
} from "./inventory.ts";

export type TakeRefusal = "gone" | "held" | "too-far" | "hidden" | "full";

/** What taking an item does. */
export interface Taking<Slot extends string = string> {
  /** How many are taken. The rest stay on the ground. */
  readonly count: number;
  /** The slot that they go to; the first, if several. */
  readonly slot: Slot;
  /** The item that is dropped to make room, if any. */
  readonly replaces: Id | null;
}

interface Share extends SlotPlace {
  readonly count: number;
  /** The stack that it joins, or none where the place is free. */
  readonly onto?: Carried;
}

interface Plan extends Taking {
  readonly kind: string;
  readonly all: number;
  readonly shares: readonly Share[];
}

/** Tops up the holder's stacks, then fills free places, and swaps only if nothing else fits. */
function planRoom(
  catalog: Catalog,
  world: World,
  holder: Id,
  kind: string,
  all: number,
): Outcome<"full", Plan> {
  const { type, stack } = kindNamed(catalog, kind);
  const slots = catalog.slotNames.filter((name) => catalog.slots[name].accepts.includes(type));
  const contents = contentsOf(catalog, world, holder);
  const shares: Share[] = [];
  let left = all;
  const put = ({ slot, index }: SlotPlace, onto?: Carried): void => {
    const count = Math.min(left, stack - (onto?.count ?? 0));
    if (count <= 0) return;
    shares.push({ slot, index, count, onto });
    left -= count;
  };
  for (const each of contents) if (each.kind === kind) put(each, each);
  for (const slot of slots) {
    for (let index = 0; index < catalog.slots[slot].size && left > 0; index++) {
      if (!contents.some((each) => each.slot === slot && each.index === index))
        put({ slot, index });
    }
  }
  let replaced: Carried | undefined;
  if (shares.length === 0) {
    const active = world.read(holder, Inventory, "active");
    const swappable = contents.filter(
      (each) =>
        slots.includes(each.slot) &&
        catalog.slots[each.slot].whenFull === "swap" &&
        (stack === 1 || each.kind !== kind),
    );
    replaced = swappable.find(({ slot }) => slot === active) ?? swappable[0];
    if (!replaced) return refuse("full");
    put(replaced);
  }
  return {
    ok: true,
    kind,
    all,
    shares,
    count: all - left,
    slot: shares[0].slot,
    replaces: replaced?.id ?? null,
  };
}

function planTake(catalog: Catalog, world: World, holder: Id, id: Id): Outcome<TakeRefusal, Plan> {
  expectHolder(world, "take", holder);
  const item = world.get(id, Item);
  if (!item) return refuse("gone");
  if (world.has(id, Held)) return refuse("held");
  // An item with no place, such as one just made for this holder, is in reach of anyone.
  const at = worldTransform(world, id);
  if (at) {
    const from = expectPose(world, "take", holder);
    if (distance(from, at) > catalog.reach) return refuse("too-far");
    if (isHidden(catalog, world, holder, from, at)) return refuse("hidden");
  }
  return planRoom(catalog, world, holder, item.kind, item.count);
}

function summary({ count, slot, replaces }: Plan): { readonly ok: true } & Taking {
  return { ok: true, count, slot, replaces };
}

export function canTake(
  catalog: Catalog,
  world: World,
  holder: Id,
  id: Id,
): Outcome<TakeRefusal, Taking> {
  const plan = planTake(catalog, world, holder, id);
  return plan.ok ? summary(plan) : plan;
}

function putDown(world: World, holder: Id, id: Id, { x, y }: Vec): void {
  stopReload(world, id);
  world.remove(id, Held);
  world.add(id, Transform({ x, y }));
  world.core.rescope(id, world.core.scenes.length);
  world.emit(Dropped({ holder, item: id, kind: world.read(id, Item, "kind") }));
}

/** The item's other components, such as its Sprite, for the new stack when part of a pile is taken. */
function looksOf(world: World, id: Id): Part[] {
  const block = world.core.living("take", id);
  const own: readonly unknown[] = [Item, Transform, Parent, Velocity];
  return block.columns
    .filter(({ component }) => !own.includes(component) && component.indexed.length === 0)
    .map((columns) => ({
      definition: columns.component,
      values: columns.byPosition.map((_, at) => columns.read(at, world.core.store.rowOf(id))),
    }));
}

export function take(
  catalog: Catalog,
  world: World,
  holder: Id,
  id: Id,
): Outcome<TakeRefusal, Taking> {
  const plan = planTake(catalog, world, holder, id);
  if (!plan.ok) return plan;
  const { kind, all, count, shares, replaces } = plan;
  if (replaces) {
    // The place of the item taken is known to be in reach and in sight, and is about to be free.
    const vacated = count === all ? worldTransform(world, id) : undefined;
    putDown(world, holder, replaces, vacated ?? dropSpot(catalog, world, holder));
  }
  let left = all;
  for (const share of shares) {
    if (!share.onto && share.count === left) {
      world.remove(id, Transform, Parent, Velocity);
      hold(world, holder, id, share);
      break;
    }
    if (share.onto) world.set(share.onto.id, Item, { count: share.onto.count + share.count });
    else
      hold(
        world,
        holder,
        world.spawn(Item({ kind, count: share.count }), ...looksOf(world, id)),
        share,
      );
    shrink(world, id, share.count);
    left -= share.count;
  }
  if (catalog.slots[plan.slot].wielded) equip(catalog, world, holder, plan.slot);
  world.emit(Taken({ holder, item: id, kind, count }));
  return summary(plan);
}

export function drop(
  catalog: Catalog,
  world: World,
  holder: Id,
  id: Id,
  angle?: number,
): Outcome<"not-held"> {
  expectHolder(world, "drop", holder);
  if (world.read(id, Held, "by") !== holder) return refuse("not-held");
  putDown(world, holder, id, dropSpot(catalog, world, holder, angle));
  settleActive(catalog, world, holder);
  return { ok: true };
}

export interface ReachOptions {
  /** Only items of these types. */
  readonly types?: readonly string[];
  /** Only items this near, if that is less than the catalog's reach. */
  readonly within?: number;
}

export function inReach(catalog: Catalog, world: World, holder: Id, options: ReachOptions): Id[] {
  const from = expectPose(world, "inReach", holder);
  const wanted = (id: Id): boolean =>
    options.types?.includes(kindNamed(catalog, world.read(id, Item, "kind") ?? "").type) ?? true;
  return itemsAround(world, from, Math.min(catalog.reach, options.within ?? Infinity))
    .filter((item) => wanted(item.id) && !isHidden(catalog, world, holder, from, item))
    .map(({ id }) => id);
}
