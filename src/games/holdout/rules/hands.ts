import { distance, type Id, Transform, type World } from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { type ItemKind, items, SUPPLIES, WEAPON_SLOTS } from "./arsenal.ts";
import { LONGEST_THROW, throwGrenade } from "./blasts.ts";
import { Healed, Refused, Switched, Thrown } from "./events.ts";
import { showHalos } from "./loot.ts";
import { Health, Player, Underfoot } from "./state.ts";

/** How near the cube must come to supplies to collect them. */
const COLLECT_RADIUS = 32;
const MEDKIT_POINTS = 35;

function heal(world: World, id: Id): void {
  const health = world.need(id, Health);
  if (health.points >= health.most) world.emit(Refused({ reason: "unhurt" }));
  else if (!items.consume(world, id, "medkit").ok)
    world.emit(Refused({ reason: "none-left", kind: "medkit" }));
  else {
    const points = Math.min(MEDKIT_POINTS, health.most - health.points);
    health.points += points;
    world.emit(Healed({ points }));
  }
}

function lob(world: World, id: Id, { input }: HoldoutTick): void {
  const at = world.need(id, Transform);
  if (!items.consume(world, id, "grenade").ok) {
    world.emit(Refused({ reason: "none-left", kind: "grenade" }));
    return;
  }
  throwGrenade(
    world,
    at,
    world.need(id, Player).aim,
    Math.min(LONGEST_THROW, input.aim ? distance(at, input.aim) : 260),
  );
  world.emit(Thrown());
}

function drop(world: World, id: Id, item: Id): void {
  if (items.drop(world, id, item, { angle: world.need(id, Player).aim }).ok)
    world.add(item, Underfoot({ dropped: true }));
}

function use(world: World, id: Id, kind: ItemKind, tick: HoldoutTick): void {
  const slot = WEAPON_SLOTS.find((each) => each === items.kinds[kind].type);
  if (slot && items.equip(world, id, slot).ok) world.emit(Switched());
  if (kind === "medkit") heal(world, id);
  if (kind === "grenade") lob(world, id, tick);
}

export function obeyOrders(world: World, tick: HoldoutTick): void {
  const { order } = tick.input;
  const id = world.query(Player).first();
  const item = order && id && items.contents(world, id).find((each) => each.id === order.item);
  if (!item) return;
  if (order.what === "use") use(world, id, item.kind, tick);
  else if (order.what === "drop") drop(world, id, item.id);
  else if (
    order.slot === "ammo" ||
    !items.move(world, id, item.id, { slot: order.slot, index: order.index }).ok
  ) {
    world.emit(Refused({ reason: "wrong-place", kind: item.kind }));
  }
}

/** Runs before anything moves, so E takes the very weapon that the last tick prompted. */
export function useHands(world: World, tick: HoldoutTick): void {
  const { pressed } = tick;
  world.query(Player).each(({ prompt }, id) => {
    if (pressed.take && !(prompt && items.take(world, id, prompt).ok))
      world.emit(Refused({ reason: "nothing-near" }));

    const active = items.active(world, id);
    const wanted = WEAPON_SLOTS.find(
      (slot) => slot !== active?.slot && (pressed[slot] || pressed.switch),
    );
    if (wanted && items.equip(world, id, wanted).ok) world.emit(Switched());
    else if (pressed.drop && active) drop(world, id, active.id);
    if (pressed.heal) heal(world, id);
    if (pressed.grenade) lob(world, id, tick);
  });
}

export function collectSupplies(world: World): void {
  for (const id of world.query(Player)) {
    const near = items.inReach(world, id, { types: SUPPLIES, within: COLLECT_RADIUS });
    for (const item of world.query(Underfoot))
      if (!near.includes(item)) world.remove(item, Underfoot);
    for (const item of near) {
      if (
        world.read(item, Underfoot, "dropped") ||
        items.take(world, id, item).ok ||
        world.has(item, Underfoot)
      )
        continue;
      world.add(item, Underfoot());
      world.emit(Refused({ reason: "full", kind: items.kindOf(world, item) }));
    }
  }
}

/** Runs after everything has moved. */
export function promptWeapon(world: World): void {
  const id = world.query(Player).first();
  const prompt = (id && items.inReach(world, id, { types: WEAPON_SLOTS })[0]) ?? null;
  if (id) world.need(id, Player).prompt = prompt;
  showHalos(world, prompt);
}
