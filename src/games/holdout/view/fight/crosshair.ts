import { distance, pointAt, Weapon } from "byvalue";
import { Player } from "../../rules/player/player.ts";
import { items } from "../../rules/weapons/arsenal.ts";
import { type Own, ownPlayers } from "../own-player.ts";
import { type Brush, TURN } from "./brush.ts";
import { COLOR, SEAT_COLORS } from "./colors.ts";

/** Where it stands without a mouse. */
const STICK_RANGE = 150;
const RELOAD_DOTS = 12;

/** It opens as wide as the weapon spreads at that distance, and a ring of dots fills as the weapon reloads. */
function drawSight(brush: Brush, { id, person }: Own): void {
  const { world, app } = brush;
  const from = app.effects.poseOf(id);
  if (!from || app.paused) return;
  const points = !app.history.watching && person.hasPointer;
  const at = (points && app.pointer) || pointAt(from, world.need(id, Player).aim, STICK_RANGE);
  const weapon = items.active(world, id);
  const rules = weapon && items.kinds[weapon.kind].weapon;
  const state = weapon && world.get(weapon.id, Weapon);
  const tint =
    state?.loaded === 0
      ? COLOR.foe
      : app.players.length > 1
        ? SEAT_COLORS[person.seat]
        : COLOR.white;
  brush.draw("sight-dot", at, { tint });
  if (rules && state?.reloadTicks) {
    for (let dot = 0; dot < RELOAD_DOTS; dot++) {
      const done = dot / RELOAD_DOTS < 1 - state.reloadTicks / rules.reloadTicks;
      brush.draw(
        "dot",
        pointAt(at, (dot / RELOAD_DOTS - 0.25) * TURN, 14),
        done ? { tint: COLOR.amber } : { opacity: 0.35 },
      );
    }
    return;
  }
  const spread =
    rules && state
      ? Math.tan(rules.spread / 2) * Math.min(distance(from, at), rules.projectile.range) +
        (5 * state.cooldownTicks) / rules.ticksPerShot
      : 0;
  for (const rotation of [0, 1, 2, 3].map((quarter) => (quarter * TURN) / 4))
    brush.draw("sight-tick", pointAt(at, rotation, 9 + spread), { rotation, tint });
}

export function drawCrosshair(brush: Brush): void {
  for (const own of ownPlayers(brush.app)) drawSight(brush, own);
}
