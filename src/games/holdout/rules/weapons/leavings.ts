// What a weapon that a player leaves behind can do, given the perks for it.

import { component, field, Held, type Id, Transform, Weapon, type World } from "byvalue";
import { lightFuse } from "../combat/blasts.ts";
import { conjure } from "../combat/shots.ts";
import { enemiesNear } from "../enemies/enemy.ts";
import { nearestInSight } from "../level/paths.ts";
import { angleTo, placeOf } from "../motion.ts";
import { statOf } from "../perks/holding.ts";
import { items } from "./arsenal.ts";
import { isWeaponKind, WEAPONS } from "./kinds.ts";
import { Perishable } from "./perishing.ts";

const SENTRY_RANGE = 420;
export const TRAP = { reach: 30, radius: 125 };

/** Fires the rounds that are left in it, from the floor. */
export const Sentry = component("sentry", { player: field.id(), share: 1, aim: 0, waitTicks: 0 });
/** Bursts when an enemy comes near, once it has no more to fire. */
export const Trap = component("trap", { player: field.id(), damage: 0 });

export function leaveWeapon(world: World, player: Id, weapon: Id): void {
  const [share, damage] = [statOf(world, player, "sentry"), statOf(world, player, "trap")];
  if (share > 0) world.add(weapon, Sentry({ player, share }));
  if (damage > 0) world.add(weapon, Trap({ player, damage }));
}

export function runSentries(world: World): void {
  world.query(Sentry, Weapon).each((sentry, weapon, id) => {
    const kind = items.kindOf(world, id);
    if (weapon.loaded === 0 || world.has(id, Held)) return void world.remove(id, Sentry);
    if (sentry.waitTicks-- > 0 || !kind || !isWeaponKind(kind)) return;
    const at = placeOf(world, id);
    const mark = nearestInSight(world, at, enemiesNear(world, at, SENTRY_RANGE));
    sentry.waitTicks = mark ? Math.max(8, WEAPONS[kind].rules.ticksPerShot) : 10;
    if (!mark) return;
    sentry.aim = angleTo(at, mark);
    weapon.loaded--;
    conjure(world, at, sentry.aim, kind, { by: sentry.player, via: "perk" }, sentry.share);
  });
}

export function springTraps(world: World): void {
  world
    .query(Trap, Transform)
    .without(Sentry)
    .each(({ player, damage }, { x, y }, id) => {
      if (enemiesNear(world, { x, y }, TRAP.reach).length === 0) return;
      lightFuse(world, { x, y }, { radius: TRAP.radius, damage, by: player, via: "perk" }, 2);
      world.remove(id, Trap);
      world.add(id, Perishable({ ticks: 2 }));
    });
}
