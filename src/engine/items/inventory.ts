import { scopeOf } from "../scene/scope.ts";
import { expectValue } from "../values/bad-value.ts";
import { type Outcome, refuse } from "../values/outcome.ts";
import type { Part } from "../world/definitions.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { type Catalog, kindNamed, slotNamed } from "./catalog.ts";
import { Held, Inventory, Item, Weapon } from "./components.ts";

/** One place in an inventory. */
export interface SlotPlace<Slot extends string = string> {
  readonly slot: Slot;
  readonly index: number;
}

/** An item that is carried, and where. */
export interface Carried<Kind extends string = string, Slot extends string = string>
  extends SlotPlace<Slot> {
  readonly id: Id;
  readonly kind: Kind;
  readonly count: number;
}

export function expectHolder(world: World, operation: string, holder: Id): void {
  world.core.expectNoColumnsLoop(operation);
  world.core.living(operation, holder);
  if (!world.has(holder, Inventory))
    throw new Error(`${operation}: entity ${holder} has no Inventory`);
}

export function itemParts(
  catalog: Catalog,
  kind: string,
  options: { count?: number; loaded?: number },
): Part[] {
  const { weapon } = kindNamed(catalog, kind);
  const { count = 1, loaded = weapon?.magazine ?? 0 } = options;
  const most = weapon?.magazine ?? 0;
  expectValue(loaded <= most, `${kind}: loaded`, loaded, `at most ${most}`);
  expectValue(!weapon || count === 1, `${kind}: count`, count, "1 for a weapon");
  return weapon ? [Item({ kind }), Weapon({ loaded })] : [Item({ kind, count })];
}

function carried(world: World, id: Id): Carried {
  const slot = world.read(id, Held, "slot") ?? "";
  const index = world.read(id, Held, "index") ?? 0;
  return {
    id,
    slot,
    index,
    kind: world.read(id, Item, "kind") ?? "",
    count: world.read(id, Item, "count") ?? 0,
  };
}

/** In the order of the slots, then of the places in each. */
export function contentsOf(catalog: Catalog, world: World, holder: Id): Carried[] {
  const rank = ({ slot }: Carried): number => catalog.slotNames.indexOf(slot);
  return world
    .owned(holder, Held)
    .map((id) => carried(world, id))
    .sort((a, b) => rank(a) - rank(b) || a.index - b.index);
}

export function itemAt(
  catalog: Catalog,
  world: World,
  holder: Id,
  slot: string,
  index = 0,
): Carried | undefined {
  slotNamed(catalog, slot);
  const id = world
    .owned(holder, Held)
    .find(
      (each) =>
        world.read(each, Held, "slot") === slot && world.read(each, Held, "index") === index,
    );
  return id && carried(world, id);
}

export function activeItem(catalog: Catalog, world: World, holder: Id): Carried | undefined {
  const active = world.read(holder, Inventory, "active");
  return active ? itemAt(catalog, world, holder, active) : undefined;
}

export function countOf(catalog: Catalog, world: World, holder: Id, kind: string): number {
  kindNamed(catalog, kind);
  return world
    .owned(holder, Held)
    .reduce(
      (sum, id) =>
        sum + ((world.read(id, Item, "kind") === kind && world.read(id, Item, "count")) || 0),
      0,
    );
}

/** A reload moves no rounds until it is done, so breaking it off loses none. */
export function stopReload(world: World, item: Id): void {
  if (world.read(item, Weapon, "reloadTicks")) world.set(item, Weapon, { reloadTicks: 0 });
}

export function equip(
  catalog: Catalog,
  world: World,
  holder: Id,
  slot: string,
): Outcome<"not-wielded" | "empty-slot"> {
  expectHolder(world, "equip", holder);
  if (!slotNamed(catalog, slot).wielded) return refuse("not-wielded");
  if (!itemAt(catalog, world, holder, slot)) return refuse("empty-slot");
  const old = activeItem(catalog, world, holder);
  if (old && old.slot !== slot) stopReload(world, old.id);
  world.set(holder, Inventory, { active: slot });
  return { ok: true };
}

/** If the active slot has become empty, makes the first wielded slot that holds something active. */
export function settleActive(catalog: Catalog, world: World, holder: Id): void {
  if (activeItem(catalog, world, holder)) return;
  const next = contentsOf(catalog, world, holder).find(
    ({ slot }) => slotNamed(catalog, slot).wielded,
  );
  world.set(holder, Inventory, { active: next?.slot ?? null });
}

/** The item now belongs to its holder's scene, so it lasts as long as the holder does. */
export function hold(world: World, holder: Id, item: Id, { slot, index }: SlotPlace): void {
  world.add(item, Held({ by: holder, slot, index }));
  world.core.rescope(item, scopeOf(world, holder));
}

/** Takes some from a stack, and despawns the stack when none is left. */
export function shrink(world: World, item: Id, by: number): void {
  const count = (world.read(item, Item, "count") ?? 0) - by;
  if (count > 0) world.set(item, Item, { count });
  else world.despawn(item);
}

/** Uses up items of one kind, from the last stack backwards. With too few, none are used. */
export function consume(
  catalog: Catalog,
  world: World,
  holder: Id,
  kind: string,
  count: number,
): Outcome<"too-few"> {
  expectHolder(world, "consume", holder);
  expectValue(
    Number.isInteger(count) && count > 0,
    "consume: count",
    count,
    "a whole number above 0",
  );
  if (countOf(catalog, world, holder, kind) < count) return refuse("too-few");
  let left = count;
  for (const stack of contentsOf(catalog, world, holder).reverse()) {
    if (stack.kind !== kind || left === 0) continue;
    const used = Math.min(left, stack.count);
    shrink(world, stack.id, used);
    left -= used;
  }
  settleActive(catalog, world, holder);
  return { ok: true };
}

export type MoveRefusal = "not-held" | "no-such-place" | "wrong-type";

/** Moves an item within an inventory. It joins a stack of its kind that has room, and trades places with anything else. */
export function move(
  catalog: Catalog,
  world: World,
  holder: Id,
  id: Id,
  to: SlotPlace,
): Outcome<MoveRefusal> {
  expectHolder(world, "move", holder);
  const item = contentsOf(catalog, world, holder).find((each) => each.id === id);
  if (!item) return refuse("not-held");
  if (!Number.isInteger(to.index) || to.index < 0 || to.index >= slotNamed(catalog, to.slot).size)
    return refuse("no-such-place");
  const other = itemAt(catalog, world, holder, to.slot, to.index);
  const fits = ({ kind }: Carried, slot: string): boolean =>
    slotNamed(catalog, slot).accepts.includes(kindNamed(catalog, kind).type);
  if (!fits(item, to.slot) || (other && !fits(other, item.slot))) return refuse("wrong-type");
  if (other?.id === id) return { ok: true };
  const joining =
    other?.kind === item.kind
      ? Math.min(item.count, kindNamed(catalog, item.kind).stack - other.count)
      : 0;
  if (other && joining > 0) {
    world.set(other.id, Item, { count: other.count + joining });
    shrink(world, id, joining);
  } else {
    for (const each of other ? [item, other] : [item]) stopReload(world, each.id);
    world.set(id, Held, { slot: to.slot, index: to.index });
    if (other) world.set(other.id, Held, { slot: item.slot, index: item.index });
  }
  settleActive(catalog, world, holder);
  return { ok: true };
}
