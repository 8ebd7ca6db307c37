// The players: their faces, their dashes, and the signs of the perks that they hold.
import { pointAt, Sprite, type Vec } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { placeOf, ZERO } from "../../rules/motion.ts";
import { Perks, statOf } from "../../rules/perks/holding.ts";
import { Healed } from "../../rules/player/hands.ts";
import { DASH } from "../../rules/player/moving.ts";
import { Player } from "../../rules/player/player.ts";
import { seatOf } from "../../rules/player/seats.ts";
import { Run } from "../../rules/run/run.ts";
import { isFrozen } from "../../rules/time/pace.ts";
import { items } from "../../rules/weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../../rules/weapons/kinds.ts";
import { Rare } from "../../rules/weapons/loot.ts";
import { above, type Brush, FLOOR, LIT, type Style, TURN } from "./brush.ts";
import { COLOR, SEAT_COLORS } from "./colors.ts";

/** How much further out than the rules have it a weapon is held, so that no stock covers the face. */
export const gripOf = (kind: string): number =>
  isWeaponKind(kind) && WEAPONS[kind].slot === "primary" ? 9 : 2;

/** A weapon held out from a point, with its grip down. */
export function drawGun(
  brush: Brush,
  kind: string,
  at: Vec,
  aim: number,
  style: Style,
  far = 25 + gripOf(kind),
): void {
  brush.draw(kind, pointAt(at, aim, far), {
    rotation: aim,
    scaleY: Math.cos(aim) < 0 ? -1 : 1,
    ...style,
  });
}

/** Signs that rise from a point. */
export function rise(brush: Brush, name: string, at: Vec, count: number, tint: number): void {
  brush.play(36, (age, share) => {
    for (let sign = 0; sign < count; sign++) {
      const start = count > 1 ? pointAt(at, sign * 2.4, 18) : above(at, 24);
      brush.draw(name, above(start, age * (0.7 + (sign % 3) * 0.25)), {
        tint,
        opacity: Math.min(1, 3 - share * 3),
      });
    }
  });
}

export function showCubes(brush: Brush): void {
  const { world } = brush;
  for (const { player } of world.events(Healed))
    if (world.alive(player)) rise(brush, "plus", placeOf(world, player), 7, COLOR.green);
  if (isFrozen(world)) return;
  world.query(Player, Sprite).each(({ dashAge, dashWay }, { name }, id) => {
    const at = placeOf(world, id);
    if (dashAge === 0 || (name.endsWith("-walk") && world.tick % 11 === 0))
      brush.dust(above(at, -13), dashAge === 0 ? 6 : 1, dashAge === 0 ? 36 : 6);
    if (dashAge >= DASH.ticks || dashAge % 2 === 1) return;
    const rams = statOf(world, id, "dashDamage") > 0;
    brush.emit("player-flash", at, 200, {
      ...FLOOR,
      angle: 0,
      tint: rams ? COLOR.fire : SEAT_COLORS[seatOf(world, id)],
      opacity: 0.55,
      fade: 1,
    });
    if (rams)
      brush.emit("swipe 1", at, 60, {
        angle: Math.atan2(dashWay.y, dashWay.x),
        scale: 0.7,
        tint: COLOR.amber,
      });
  });
}

export function drawCubes(brush: Brush): void {
  const { world, app } = brush;
  world
    .query(Player, Perks, Health)
    .each(({ eyes, gun, aim, dashAge, wounded }, { frenzyTicks, taken }, { safeTicks }, id) => {
      const at = app.effects.poseOf(id);
      if (!at || !eyes) return;
      const won = world.resource(Run).phase === "finale";
      if (!wounded && safeTicks > DASH.safeTicks)
        brush.ring(at, 26, 2, { tint: SEAT_COLORS[seatOf(world, id)] }, 0.6, world.tick / 8);
      if (won || (wounded && safeTicks > DASH.safeTicks))
        app.effects.restyle(eyes, { name: won ? "eyes-glad" : "eyes-hurt" });
      const held = items.active(world, id);
      if (held && gun) app.effects.restyle(gun, { offset: pointAt(ZERO, aim, gripOf(held.kind)) });
      if (held && world.has(held.id, Rare))
        brush.draw("twinkle", pointAt(above(at, 5), aim, 28 + 8 * brush.pulse(70)), {
          tint: COLOR.amber,
        });
      const other =
        taken.includes("akimbo") &&
        items.contents(world, id).find((item) => isWeaponKind(item.kind) && item.id !== held?.id);
      if (other)
        drawGun(
          brush,
          other.kind,
          pointAt(at, aim - TURN / 4, 15),
          aim,
          { ...LIT, below: true },
          18,
        );
      if (frenzyTicks > 0) {
        brush.draw("glow", at, { ...FLOOR, scaleX: 2, tint: COLOR.fire });
        for (const side of [-8, 0, 8])
          brush.draw(
            "flame",
            { x: at.x + side, y: at.y - 21 },
            { scaleX: side > 0 ? -1 : 1, scaleY: Math.min(side ? 0.7 : 1.1, frenzyTicks / 20) },
          );
      }
      if (dashAge >= DASH.everyTicks) return;
      const left = { x: at.x - 13, y: at.y + 25 };
      brush.line(left, pointAt(left, 0, (26 * dashAge) / DASH.everyTicks), 3, {
        tint: SEAT_COLORS[seatOf(world, id)],
        opacity: 0.8,
      });
    });
}
