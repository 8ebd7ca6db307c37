// Friends who come, go, fall and are mended.
import { Joined, Left } from "../../rules/player/arrivals.ts";
import { Fallen } from "../../rules/player/cube.ts";
import { Player } from "../../rules/player/player.ts";
import { MENDING, Revived } from "../../rules/player/revival.ts";
import { seatOf } from "../../rules/player/seats.ts";
import { above, type Brush, TURN } from "./brush.ts";
import { SEAT_COLORS } from "./colors.ts";
import { rise } from "./cubes.ts";

export function showFriends(brush: Brush): void {
  const { world } = brush;
  for (const type of [Joined, Left, Revived]) {
    for (const at of world.events(type)) {
      const tint = SEAT_COLORS[seatOf(world, at.player)];
      brush.wave(at, 110, tint, 24);
      brush.emit("pop", at, 260, { scale: 1.8, tint });
      if (type === Revived) rise(brush, "plus", at, 7, tint);
    }
  }
}

/** Round each wreck, the ring to stand in, which fills as it is mended. */
export function drawWrecks(brush: Brush): void {
  const { world, app } = brush;
  if (world.query(Player).count() === 0) return;
  world.query(Fallen).each(({ mendTicks }, id) => {
    const at = app.effects.poseOf(id);
    if (!at) return;
    const tint = SEAT_COLORS[seatOf(world, id)];
    brush.ring(at, MENDING.radius, 3, { tint }, 0.6, world.tick / 90);
    brush.draw("plus", above(at, 30 + 3 * brush.pulse(50)), { tint, scaleX: 2 });
    brush.arc(at, MENDING.radius, 6, { tint }, -TURN / 4, mendTicks / MENDING.ticks);
  });
}
