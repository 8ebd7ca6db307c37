// What lies on the floor to be taken, and what falls from the sky.
import { childrenOf, Held, Item, pointAt, Taken, Timer, Transform } from "byvalue";
import { placeOf } from "../../rules/motion.ts";
import { Player } from "../../rules/player/player.ts";
import { items } from "../../rules/weapons/arsenal.ts";
import { Sentry, TRAP, Trap } from "../../rules/weapons/leavings.ts";
import { Rare } from "../../rules/weapons/loot.ts";
import { Perishable } from "../../rules/weapons/perishing.ts";
import { FALL_TICKS, Landed, SupplyDrop } from "../../rules/weapons/supplies.ts";
import { above, type Brush, FLOOR, LASTING, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";
import { drawGun } from "./cubes.ts";

/** Loot shrinks and trembles for this long before it is gone. */
const FADING_TICKS = 240;

export function showLoot(brush: Brush): void {
  const { world } = brush;
  for (const { holder } of world.events(Taken))
    if (world.has(holder, Player))
      brush.spray("twinkle", placeOf(world, holder), 4, 36, { lifeMs: 280, tint: COLOR.amber });
  for (const at of world.events(Landed)) {
    brush.wave(at, 80, COLOR.green);
    brush.dust(at, 12, 70);
    brush.spray("plank", at, 7, 70, {
      ...LASTING,
      lifeMs: 30_000,
      spin: [-20, 20],
      tint: 0x70b080,
    });
    brush.shake(4);
  }
}

export function drawLoot(brush: Brush): void {
  const { world, app } = brush;
  const { effects } = app;
  for (const id of world.query(Item, Transform).without(Held)) {
    const at = placeOf(world, id);
    const left = (world.read(id, Perishable, "ticks") ?? Infinity) / FADING_TICKS;
    if (left < 1)
      for (const each of [id, ...childrenOf(world, id)])
        effects.restyle(each, { scale: 0.4 + 0.6 * left + 0.08 * brush.pulse(16) });
    effects.restyle(id, { offset: { x: 0, y: brush.pulse(80, at.x) * 2 - 2 } });
    if (world.has(id, Rare)) {
      const tint = COLOR.amber;
      brush.draw("glow", at, { ...FLOOR, scaleX: 2.2, tint });
      for (let ray = 0; ray < 6; ray++) {
        const rotation = world.tick / 70 + (ray * TURN) / 6;
        brush.draw("ray", pointAt(at, rotation, 26), { rotation, scaleX: 0.17, scaleY: 0.3, tint });
        if (ray % 3 === 0) brush.draw("twinkle", pointAt(at, -rotation, 20), { tint });
      }
    }
    const aim = world.read(id, Sentry, "aim");
    if (aim !== undefined) {
      effects.restyle(id, { name: "tripod", offset: { x: 0, y: 0 } });
      drawGun(brush, items.kindOf(world, id) ?? "pistol", above(at, 2), aim, {}, 3);
    } else if (world.has(id, Trap)) {
      brush.ring(at, TRAP.reach + 5, 3, { tint: COLOR.player }, 0.4, world.tick / 30);
      brush.draw("grenade-lit", above(at, 10), { scaleX: 0.7 });
    }
  }
  for (const id of world.query(SupplyDrop)) {
    const [timer] = world.owned(id, Timer);
    const share = world.need(timer, Timer).elapsedTicks / FALL_TICKS;
    const at = placeOf(world, id);
    brush.draw("shadow", above(at, -12), { ...FLOOR, scaleX: share * 1.3 });
    brush.draw("falling-crate", above(at, (1 - share ** 3) * 700));
  }
}
