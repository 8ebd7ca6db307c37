import { component, distance, event, field, type Id, Weapon, type World } from "byvalue";
import { LONGEST_THROW, throwGrenade } from "../combat/blasts.ts";
import { Health, heal } from "../combat/health.ts";
import { placeOf } from "../motion.ts";
import { trigger } from "../perks/holding.ts";
import { tally } from "../run/score.ts";
import {
  type ItemKind,
  items,
  SUPPLIES,
  WEAPON_SLOTS,
  type WeaponSlot,
} from "../weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../weapons/kinds.ts";
import { leaveWeapon, Sentry, Trap } from "../weapons/leavings.ts";
import { Handled, showHalos } from "../weapons/loot.ts";
import { type Hands, Player, Refused } from "./player.ts";

/** How near the cube must come to supplies to collect them. */
const COLLECT_RADIUS = 32;
const MEDKIT_POINTS = 35;

/** Supplies that a player stands on, and has dropped or been told that there is no room for. */
export const Underfoot = component("underfoot", { dropped: false });

export const Switched = event("switched", { player: field.id() });
export const Thrown = event("thrown", { player: field.id() });
/** A medkit was used. */
export const Healed = event("healed", { player: field.id(), points: 0 });

function useMedkit(world: World, player: Id): void {
  const { points, most } = world.need(player, Health);
  if (points >= most) world.emit(Refused({ player, reason: "unhurt" }));
  else if (!items.consume(world, player, "medkit").ok)
    world.emit(Refused({ player, reason: "none-left", kind: "medkit" }));
  else world.emit(Healed({ player, points: heal(world, player, MEDKIT_POINTS) }));
}

function lob(world: World, player: Id, { input }: Hands): void {
  if (!items.consume(world, player, "grenade").ok) {
    world.emit(Refused({ player, reason: "none-left", kind: "grenade" }));
    return;
  }
  const length = input.aim ? distance(placeOf(world, player), input.aim) : 260;
  throwGrenade(world, player, world.need(player, Player).aim, Math.min(LONGEST_THROW, length));
  world.emit(Thrown({ player }));
}

function drop(world: World, id: Id, item: Id): void {
  if (!items.drop(world, id, item, { angle: world.need(id, Player).aim }).ok) return;
  world.add(item, Underfoot({ dropped: true }));
  if (world.has(item, Weapon)) leaveWeapon(world, id, item);
}

function take(world: World, player: Id): void {
  const { prompt } = world.need(player, Player);
  const taking = prompt && items.take(world, player, prompt);
  if (!prompt || !taking?.ok) {
    world.emit(Refused({ player, reason: "nothing-near" }));
    return;
  }
  if (taking.replaces) leaveWeapon(world, player, taking.replaces);
  world.remove(prompt, Sentry, Trap);
  if (world.has(prompt, Handled)) return;
  world.add(prompt, Handled());
  tally(world, "weaponsTaken");
  trigger(world, player, "take");
}

function switchTo(world: World, player: Id, slot: WeaponSlot | undefined): boolean {
  const isOther = slot !== undefined && slot !== items.active(world, player)?.slot;
  if (!isOther || !items.equip(world, player, slot).ok) return false;
  world.emit(Switched({ player }));
  trigger(world, player, "switch");
  return true;
}

function use(world: World, id: Id, kind: ItemKind, hands: Hands): void {
  if (isWeaponKind(kind)) switchTo(world, id, WEAPONS[kind].slot);
  if (kind === "medkit") useMedkit(world, id);
  if (kind === "grenade") lob(world, id, hands);
}

export function obeyOrders(world: World, id: Id, hands: Hands): void {
  const { order } = hands.input;
  const item = order && items.contents(world, id).find((each) => each.id === order.item);
  if (!item) return;
  if (order.what === "use") use(world, id, item.kind, hands);
  else if (order.what === "drop") drop(world, id, item.id);
  else if (
    order.slot === "ammo" ||
    !items.move(world, id, item.id, { slot: order.slot, index: order.index }).ok
  ) {
    world.emit(Refused({ player: id, reason: "wrong-place", kind: item.kind }));
  }
}

/** Runs before anything moves, so E takes the very weapon that the last tick prompted. */
export function useHands(world: World, id: Id, hands: Hands): void {
  const { pressed } = hands;
  if (pressed.take) take(world, id);
  const active = items.active(world, id);
  const wanted = WEAPON_SLOTS.find(
    (slot) => slot !== active?.slot && (pressed[slot] || pressed.switch),
  );
  if (!switchTo(world, id, wanted) && pressed.drop && active) drop(world, id, active.id);
  if (pressed.heal) useMedkit(world, id);
  if (pressed.grenade) lob(world, id, hands);
}

export function collectSupplies(world: World): void {
  const trodden = new Set<Id>();
  for (const player of world.query(Player)) {
    for (const item of items.inReach(world, player, { types: SUPPLIES, within: COLLECT_RADIUS })) {
      trodden.add(item);
      if (
        world.read(item, Underfoot, "dropped") ||
        items.take(world, player, item).ok ||
        world.has(item, Underfoot)
      )
        continue;
      world.add(item, Underfoot());
      world.emit(Refused({ player, reason: "full", kind: items.kindOf(world, item) }));
    }
  }
  for (const item of world.query(Underfoot)) if (!trodden.has(item)) world.remove(item, Underfoot);
}

/** Runs after everything has moved. */
export function promptWeapons(world: World): void {
  const prompted: Id[] = [];
  world.query(Player).each((player, id) => {
    player.prompt = items.inReach(world, id, { types: WEAPON_SLOTS })[0] ?? null;
    if (player.prompt) prompted.push(player.prompt);
  });
  showHalos(world, prompted);
}
