// The points of each kill, and the chain's multiplier as it grows.
import type { Vec } from "byvalue";
import { multiplierOf, Scored } from "../../rules/run/score.ts";
import { above, type Brush, easeOut } from "./brush.ts";
import { COLOR } from "./colors.ts";

/** `text` is made of digits and "x". */
function pop(brush: Brush, text: string, at: Vec, size: number, tint: number, ticks: number): void {
  brush.play(ticks, (age, share) => {
    const scaleX = size * Math.max(1, 1.7 - age / 7);
    const { x, y } = above(at, 22 * easeOut(share * 1.5));
    for (const [place, sign] of [...text].entries())
      brush.draw(
        `${sign}-glyph`,
        { x: x + (place - text.length / 2 + 0.5) * 8 * scaleX, y },
        { scaleX, tint, opacity: Math.min(1, 5 - share * 5) },
      );
  });
}

export function showScores(brush: Brush): void {
  for (const kill of brush.world.events(Scored)) {
    const times = multiplierOf(kill.links);
    const tint = times > 4 ? COLOR.fire : times > 1 ? COLOR.amber : COLOR.white;
    if (times > multiplierOf(kill.links - 1)) {
      pop(brush, `x${times}`, above(kill, 30), 2.5, tint, 56);
      brush.wave(kill, 70, tint);
    } else pop(brush, `${kill.points}`, above(kill, 22), kill.points >= 500 ? 2 : 1, tint, 30);
  }
}
