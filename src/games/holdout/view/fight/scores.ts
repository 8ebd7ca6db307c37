// The points of each kill, and the chain's multiplier as it grows.
import { pointAt, type Vec } from "byvalue";
import { multiplierOf, Scored } from "../../rules/run/score.ts";
import { above, type Brush, easeOut } from "./brush.ts";
import { COLOR } from "./colors.ts";

/** `text` is made of the signs that its font has. */
function pop(brush: Brush, text: string, at: Vec, large: boolean, tint: number): void {
  const [font, pitch, ticks] = large ? ["large", 14, 60] : ["small", 8, 30];
  brush.play(ticks, (age, share) => {
    const scaleX = Math.max(1, 1.8 - age / 7) * (large ? 1.5 : 1);
    const top = above(at, 24 + (large ? 40 : 22) * easeOut(share * 1.5));
    for (const [place, sign] of [...text].entries())
      brush.draw(
        `${sign}-${font}`,
        pointAt(top, 0, (place - text.length / 2 + 0.5) * pitch * scaleX),
        { scaleX, tint, opacity: Math.min(1, 5 - share * 5) },
      );
  });
}

export function showScores(brush: Brush): void {
  for (const kill of brush.world.events(Scored)) {
    const times = multiplierOf(kill.links);
    const tint = times > 4 ? COLOR.fire : times > 1 ? COLOR.amber : COLOR.white;
    if (times > multiplierOf(kill.links - 1)) {
      pop(brush, `x${times}`, kill, true, tint);
      brush.wave(kill, 70, tint);
    } else pop(brush, `${kill.points}`, kill, false, tint);
  }
}
