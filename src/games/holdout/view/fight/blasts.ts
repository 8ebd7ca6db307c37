import { pointAt, type Vec } from "byvalue";
import { Exploded } from "../../rules/combat/blasts.ts";
import { type Brush, jitter, LASTING, LASTING_MS, LIT, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";

const BALL_TICKS = 24;

/** Fireballs that go off one after another, from the middle out to `radius`. */
export function scatterFire(
  brush: Brush,
  at: Vec,
  radius: number,
  count: number,
  name = "fireball",
): void {
  const seed = at.x + at.y;
  brush.play(BALL_TICKS + 9, (age) => {
    for (let ball = 0; ball < count; ball++) {
      const far = 0.7 + 0.3 * jitter(seed + ball);
      const frame = Math.floor(((age - far * 9 + 3) * 9) / BALL_TICKS);
      if (frame >= 0 && frame < 9)
        brush.draw(`${name} ${frame}`, pointAt(at, seed + (ball * TURN) / count, radius * far));
    }
  });
}

export function explode(brush: Brush, at: Vec, radius: number): void {
  brush.glare(at, radius * 1.9, COLOR.fire, 260);
  brush.spray("smoke", at, 7, radius * 0.9, {
    ...LIT,
    lifeMs: 480,
    scale: [1, 1.6],
    tint: COLOR.smoke,
  });
  brush.emit("explosion", at, 535, { angle: 0, scale: Math.min(1.5, radius / 90) });
  brush.spray("spark", at, 12, radius * 1.3, {
    lifeMs: [200, 450],
    scale: 1.4,
    grow: 0.2,
    tint: COLOR.amber,
  });
  brush.emit("scorch", at, LASTING_MS, {
    ...LASTING,
    scale: Math.min(2, radius / 80),
    opacity: 0.45,
  });
  brush.spray("dot", at, 8, radius * 0.6, { lifeMs: [700, 2200], grow: 0.3, tint: COLOR.fire });
  scatterFire(brush, at, radius * 0.68, Math.round(radius / 18));
  brush.wave(at, radius, COLOR.white, 12);
  brush.shake(Math.min(16, radius / 10));
}

export function showBlasts(brush: Brush): void {
  for (const { x, y, radius, via } of brush.world.events(Exploded)) {
    const at = { x, y };
    if (via === "hand") {
      explode(brush, at, radius);
      continue;
    }
    // A blast that cannot hurt a player is in the players' colour, and hides less.
    brush.glare(at, radius * 1.5, COLOR.player, 200);
    brush.emit("fireball-cold", at, 400, { angle: 0, scale: 1.3 });
    scatterFire(brush, at, radius * 0.7, Math.round(radius / 32), "fireball-cold");
    brush.wave(at, radius, COLOR.echo);
    brush.shake(5);
  }
}
