// Echoes, the way that they have yet to walk, and that way being laid in a rewind.
import { distance, Projectile, pointAt, Sprite, type Vec } from "byvalue";
import { angleTo } from "../../rules/motion.ts";
import { statOf } from "../../rules/perks/holding.ts";
import {
  Echo,
  EchoBorn,
  EchoEnded,
  type EchoStep,
  SHORTEST_ECHO,
  Undone,
} from "../../rules/time/echoes.ts";
import { above, type Brush, easeOut, FLOOR, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";
import { drawGun } from "./cubes.ts";

const PALE = { tint: COLOR.echo };
const DASH_TICKS = 3;

/** Strokes are counted from the end, which stays put both while a path grows and while it is walked. */
function drawPath(brush: Brush, steps: readonly EchoStep[], from: number, opacity: number): void {
  let marked: Vec | undefined;
  for (let index = steps.length - 1; index - DASH_TICKS >= from; index--) {
    const step = steps[index];
    if ((steps.length - index) % (DASH_TICKS * 2) === 0)
      brush.line(above(steps[index - DASH_TICKS], -8), above(step, -8), 4, {
        tint: COLOR.player,
        opacity,
      });
    if (step.did === "move" || (marked && distance(marked, step) < 34)) continue;
    marked = step;
    brush.draw("chevron", pointAt(above(step, -8), step.aim, 12), {
      ...PALE,
      rotation: step.aim,
      scaleX: 0.7,
      opacity,
    });
  }
}

function drawFace(brush: Brush, at: Vec, { weapon }: EchoStep, aim: number, opacity: number): void {
  brush.draw("echo-eyes", pointAt(above(at, 5), aim, 3.5), { opacity });
  if (weapon) drawGun(brush, weapon, at, aim, { tint: 0x8fe8ff, opacity });
}

export function showEchoes(brush: Brush): void {
  const { world } = brush;
  for (const at of world.events(EchoBorn)) {
    brush.wave(at, 130, COLOR.player, 26);
    brush.glare(at, 150, COLOR.player, 300);
    brush.play(16, (_, share) => {
      for (const side of [-1, 1])
        brush.draw("player-flash", pointAt(at, 0, side * 40 * easeOut(share)), {
          ...PALE,
          opacity: 0.7 * (1 - share),
        });
    });
  }
  for (const at of world.events(EchoEnded)) {
    brush.spray("shard", at, 12, 50, { ...PALE, lifeMs: [250, 500], spin: [-15, 15], grow: 0.3 });
    brush.play(12, (_, share) =>
      brush.draw("player-flash", above(at, share * 30), {
        ...PALE,
        scaleX: 1 - share,
        scaleY: 1 + share * 2,
        opacity: 0.8,
      }),
    );
  }
}

export function drawEchoes(brush: Brush): void {
  const { world, app } = brush;
  for (const { steps } of app.timeline.resource(Undone).trails) {
    const last = steps.at(-1);
    if (!last) continue;
    const opacity = steps.length < SHORTEST_ECHO ? 0.3 : 0.9;
    drawPath(brush, steps, 0, opacity);
    for (let index = steps.length - 25; index > 8; index -= 24)
      brush.draw("echo", steps[index], { opacity: 0.22 });
    brush.draw("echo", last, { opacity });
    drawFace(brush, last, last, last.aim, opacity);
  }
  // A tint alone would turn amber green.
  world.query(Projectile, Sprite).each(({ source }, { name }, id) => {
    if (source.endsWith(" echo") && (name === "shot" || name === "shot-heavy"))
      app.effects.restyle(id, { name: `${name}-echo` });
  });
  world.query(Echo).each(({ steps, at: index, aim, player, encores }, id) => {
    const at = app.effects.poseOf(id);
    if (!at) return;
    const left = 1 - index / steps.length;
    drawPath(brush, steps, index + 6, 0.7);
    brush.draw("glow", at, { ...FLOOR, scaleX: 2, tint: COLOR.player, opacity: 0.7 });
    for (const lag of [4, 8])
      if (index >= lag) brush.draw("echo", steps[index - lag], { ...FLOOR, opacity: 1.6 / lag });
    // A dial of the time that it has left.
    for (let dot = 0; dot < 16 * left; dot++)
      brush.draw("dot", pointAt(at, (dot / 16 - 0.25) * TURN, 27), {
        tint: encores > 0 ? COLOR.white : COLOR.player,
        scaleX: 0.8,
        opacity: 0.8,
      });
    const owner = statOf(world, player, "tether") > 0 && app.effects.poseOf(player);
    if (owner && distance(owner, at) > 40) {
      const way = angleTo(at, owner);
      brush.bolt(pointAt(at, way, 16), pointAt(owner, way, -16), world.tick >> 2, 5, COLOR.player);
    }
    drawFace(brush, at, steps[index], aim, 0.9);
  });
}
