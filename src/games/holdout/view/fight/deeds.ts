// What perks and traits do. Their blasts, shots, echoes and frenzy show like any other.
import type { Vec } from "byvalue";
import { placeOf } from "../../rules/motion.ts";
import { Arced, Worked } from "../../rules/perks/deeds.ts";
import { PerkTaken } from "../../rules/perks/offers.ts";
import type { Brush } from "./brush.ts";
import { COLOR } from "./colors.ts";
import { rise } from "./cubes.ts";

/** By the kind of deed: `at` is where it was set off, and `cube` where its player is. */
const SIGNS: Readonly<Record<string, ((brush: Brush, cube: Vec, at: Vec) => void) | undefined>> = {
  heal: (brush, cube) => rise(brush, "plus", cube, 3, COLOR.green),
  time: (brush, cube) => rise(brush, "icon-time", cube, 1, COLOR.white),
  reload: (brush, cube) => rise(brush, "casing", cube, 5, COLOR.white),
  refund: (brush, cube) => rise(brush, "casing", cube, 1, COLOR.white),
  frenzy: (brush, cube) => brush.emit("pop", cube, 220, { scale: 1.4, tint: COLOR.fire }),
  afterimage: (brush, _, at) => brush.wave(at, 50, COLOR.player),
  sweep: (brush, _, at) => brush.wave(at, 210, COLOR.white, 22),
  slow: (brush, _, at) => brush.wave(at, 560, COLOR.player, 40),
};

export function showDeeds(brush: Brush): void {
  const { world } = brush;
  for (const work of world.events(Worked))
    if (world.alive(work.player)) SIGNS[work.deed]?.(brush, placeOf(world, work.player), work);
  for (const { from, to } of world.events(Arced)) {
    brush.emit("impact-cold", to, 150);
    brush.play(12, (age, share) =>
      brush.bolt(from, to, to.x + (age >> 2), 5 - share * 4, COLOR.player),
    );
  }
  for (const { player } of world.events(PerkTaken)) {
    const at = placeOf(world, player);
    brush.wave(at, 110, COLOR.amber, 26);
    rise(brush, "twinkle", at, 9, COLOR.amber);
  }
}
