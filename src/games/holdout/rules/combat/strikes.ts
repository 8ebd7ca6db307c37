import { bodiesAt, cos, direction, event, pointAt, type Vec, type World } from "byvalue";
import { isInSight } from "../level/paths.ts";
import { angleTo, placeOf, shove } from "../motion.ts";
import { statOf } from "../perks/holding.ts";
import { Player } from "../player/player.ts";
import { hurt } from "./damage.ts";
import { CREDIT, type Credit, Health } from "./health.ts";
import { conjure, sweepShots } from "./shots.ts";

export const MELEE = { reach: 50, damage: 12, everyTicks: 22, knockback: 420 };

export const Swung = event("swung", { x: 0, y: 0, angle: 0, ...CREDIT });

/** Strikes all that is in the half circle ahead. With the perk for it, shots there are sent back. */
export function strike(world: World, from: Vec, angle: number, credit: Credit): void {
  world.emit(Swung({ x: from.x, y: from.y, angle, by: credit.by, via: credit.via }));
  const parry = credit.by ? statOf(world, credit.by, "parry") : 0;
  for (const id of bodiesAt(world, from, { shape: { kind: "circle", radius: MELEE.reach } })) {
    if (!world.has(id, Health) || world.has(id, Player)) continue;
    const at = placeOf(world, id);
    const toward = angleTo(from, at);
    if (cos(toward - angle) < 0.1 || !isInSight(world, from, at)) continue;
    shove(world, id, direction(from, at), MELEE.knockback);
    hurt(world, id, MELEE.damage * (1 + 2 * parry), "melee", credit, toward);
  }
  for (const at of parry > 0 ? sweepShots(world, pointAt(from, angle, 35), 65) : [])
    conjure(world, at, angle, "revolver", { by: credit.by, via: "perk" }, parry);
}
