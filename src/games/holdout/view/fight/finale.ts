// The death of a boss, and of the last one most of all.
import { pointAt, type Vec } from "byvalue";
import { livingPlayers } from "../../rules/player/player.ts";
import { FinaleBurst, LAST_BURST_TICKS } from "../../rules/run/finale.ts";
import { Run } from "../../rules/run/run.ts";
import { explode, scatterFire } from "./blasts.ts";
import { above, around, type Brush, easeOut, FLOOR, jitter, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";

const RAYS = 9;
const FIREWORKS = [COLOR.player, COLOR.amber, COLOR.green, COLOR.white];

/** A boss shudders while light breaks out of it, ray by ray, and after `ticks` it bursts. */
export function playThroes(brush: Brush, kind: string, at: Vec, ticks: number): void {
  brush.blink(COLOR.white, 0.5, 16);
  brush.shake(16);
  brush.play(ticks, (age, share) => {
    // On the floor only, as the fight may go on.
    brush.wash({ ...FLOOR, tint: COLOR.ink, opacity: 0.6 * easeOut(share * 3) });
    for (let ray = 0; ray < RAYS; ray++) {
      const scaleX =
        easeOut(Math.max(0, share * (RAYS + 1) - ray)) * (1.2 + (ray % 3) * 0.3 + share);
      const rotation = ray * 2.4 + age * 0.004;
      brush.draw("ray", at, { rotation, scaleX, tint: ray % 2 ? COLOR.amber : COLOR.fire });
      brush.draw("ray", at, { rotation, scaleX: scaleX * 0.8, scaleY: scaleX * 0.4 });
    }
    // In its last moments it draws in, with a ring that closes on it.
    const left = Math.min(1, (ticks - age) / 24);
    if (left < 1) brush.ring(at, 30 + 320 * left * left, 6, { opacity: 1 - left });
    const shaken = pointAt(above(at, share * 14), jitter(age >> 1) * TURN, 1 + share * 5);
    brush.draw(`${kind}-die ${(age >> 3) % 2}`, shaken, {
      scaleX: (1 + share * 0.25) * (0.7 + 0.3 * left),
    });
    for (const lag of [0, 9]) {
      const round = Math.floor((age + lag) / 18) + lag;
      brush.draw(
        `fireball ${((age + lag) % 18) >> 1}`,
        pointAt(at, round * 2.4, 44 + jitter(round) * 12),
      );
    }
  });
  brush.after(ticks, () => {
    explode(brush, at, 170);
    brush.wave(at, 420, COLOR.amber, 40);
    brush.spray("scrap", at, 24, 260, { lifeMs: [500, 900], drag: 0.06, spin: [-20, 20] });
    brush.blink(COLOR.white, 0.7, 24);
  });
}

export function showFinale(brush: Brush): void {
  const { world } = brush;
  for (const { x, y, last } of world.events(FinaleBurst)) {
    const at = { x, y };
    brush.shake(last ? 30 : 6);
    brush.spray("spark", at, last ? 70 : 8, last ? 420 : 120, {
      lifeMs: [400, 900],
      drag: 0.05,
      scale: last ? 2.5 : 1.3,
      grow: 0.2,
      tint: COLOR.amber,
    });
    if (!last) {
      brush.emit("fireball", at, 400, { angle: 0, scale: 1.3 });
      continue;
    }
    for (const [step, tint] of FIREWORKS.entries()) {
      brush.wave(at, 900 - step * 170, step % 2 ? tint : COLOR.white, 50 + step * 8);
      if (step < 2)
        brush.after(4 + step * 8, () =>
          scatterFire(brush, at, 170 + step * 130, 8 + step * 5, "explosion"),
        );
    }
  }
  const { phase, waitTicks } = world.resource(Run);
  if (phase !== "finale" || waitTicks > LAST_BURST_TICKS - 22 || waitTicks % 4 > 0) return;
  const tint = FIREWORKS[(waitTicks / 4) % 4];
  const { x, y, width, height } = brush.app.visible;
  const at = {
    x: x + width * (0.1 + 0.8 * ((waitTicks * 0.155) % 1)),
    y: y + height * (0.4 + 0.28 * jitter(waitTicks)),
  };
  brush.emit("pop", at, 220, { scale: 1.6, tint });
  brush.glare(at, 130, tint, 400);
  for (const speed of [520, 280])
    brush.emit("spark", at, [550, 750], {
      count: 24,
      speed: [speed * 0.85, speed],
      drag: 0.07,
      scale: 2,
      grow: 0.3,
      tint,
    });
  brush.spray("twinkle", at, 12, 110, { lifeMs: 840, tint });
  for (const player of livingPlayers(world))
    brush.spray("shard", player, 3, 130, {
      angle: around(-TURN / 4, 0.8),
      lifeMs: 800,
      spin: [-20, 20],
      tint,
    });
}
