// What tells the player where harm is about to come from.
import { distance, pointAt, Timer, type Vec } from "byvalue";
import { Fuse } from "../../rules/combat/blasts.ts";
import type { Attack } from "../../rules/enemies/attack.ts";
import { beamEnds } from "../../rules/enemies/attacks.ts";
import { attackOf, Enemy, type EnemyState } from "../../rules/enemies/enemy.ts";
import { ENEMIES } from "../../rules/enemies/kinds.ts";
import { angleTo } from "../../rules/motion.ts";
import { livingPlayers } from "../../rules/player/player.ts";
import { above, type Brush, FLOOR, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";
import { reachOf } from "./shots.ts";

const RED = { tint: COLOR.foe };

/** A ring that fills up until the blast. */
function drawBlastZone(brush: Brush, at: Vec, radius: number, share: number, tint: number): void {
  brush.draw("disc", at, { ...FLOOR, scaleX: radius / 64, tint, opacity: 0.12 });
  brush.draw("disc", at, { ...FLOOR, scaleX: (radius / 64) * share, tint, opacity: 0.3 });
  brush.ring(at, radius, 3, { tint }, 0.5 + share / 2, share);
}

/** Arrowheads that light up along the way of a lunge, as far as a wall. None covers a player. */
function drawLane(
  brush: Brush,
  at: Vec,
  { angle, kind }: EnemyState,
  length: number,
  share: number,
): void {
  const { radius, mass } = ENEMIES[kind];
  const end = reachOf(brush, at, angle, length);
  const reach = distance(at, end);
  if (mass >= 4) brush.line(at, end, radius * 2, { ...FLOOR, ...RED, opacity: 0.15 + share * 0.2 });
  const players = livingPlayers(brush.world);
  for (let far = radius + 14; far < reach; far += radius * 1.5) {
    const spot = pointAt(at, angle, far);
    const opacity = far < reach * share * 1.3 ? 0.9 : 0.3;
    if (players.every((player) => distance(player, spot) > 16 + radius / 2))
      brush.draw("chevron", spot, { ...RED, rotation: angle, scaleX: radius / 14, opacity });
  }
}

function drawWindUp(brush: Brush, at: Vec, state: EnemyState, attack: Attack): void {
  const { angle, age, kind } = state;
  const { radius } = ENEMIES[kind];
  const share = age / attack.warnTicks;
  const sight = (way: number, length: number): void =>
    brush.line(pointAt(at, way, radius + 6), reachOf(brush, at, way, length), 2, {
      ...RED,
      opacity: 0.35 + share * 0.6,
    });
  if (kind !== "mite")
    brush.draw("alert", above(at, radius * 1.5 + 22), {
      ...RED,
      scaleX: Math.max(1, 1.8 - age / 6),
    });
  if (attack.kind === "detonate") drawBlastZone(brush, at, attack.radius, share, COLOR.foe);
  else if (attack.kind === "lunge")
    drawLane(brush, at, state, (attack.speed * attack.ticks) / 60, share);
  else if (attack.kind === "weapon") sight(angle, attack.range);
  else if (attack.kind === "volley")
    for (let shot = 0; shot < attack.count; shot++)
      sight(angle + attack.spread * ((shot + 0.5) / attack.count - 0.5), radius + 24 + 50 * share);
  else brush.ring(at, radius * (3.5 - 2.2 * share), 3, RED, 0.5, share * 2);
}

/** It shows as a thin line first, with arrows for the way that it will sweep. */
function drawBeams(
  brush: Brush,
  at: Vec,
  state: EnemyState,
  attack: Attack & { kind: "beam" },
): void {
  const { phase, age, angle, kind } = state;
  for (const end of beamEnds(brush.world, at, angle, attack.count)) {
    const way = angleTo(at, end);
    const from = pointAt(at, way, ENEMIES[kind].radius + 4);
    if (phase === "warn") {
      const share = age / attack.warnTicks;
      const rotation = way + (Math.sign(attack.turn) * TURN) / 4;
      brush.line(from, end, 26 * share, { ...RED, opacity: 0.2 });
      brush.line(from, end, 2, RED);
      for (let far = 110; far < distance(at, end); far += 80)
        brush.draw("chevron", pointAt(pointAt(at, way, far), rotation, 16 + (age % 16)), {
          ...RED,
          rotation,
        });
      continue;
    }
    const width = Math.min(1, 0.3 + age / 4, (attack.ticks - age) / 5);
    const length = distance(from, end);
    const count = Math.ceil(length / 32);
    const style = { rotation: way, scaleX: length / count / 32, scaleY: width };
    brush.line(from, end, 56 * width, { ...FLOOR, tint: COLOR.hostile, opacity: 0.25 });
    for (let piece = 0; piece < count; piece++)
      brush.draw("beam", pointAt(from, way, (length * piece) / count), style);
    brush.draw("foe-shot", from, { scaleX: width * 1.5 });
    brush.draw("impact 1", end, { scaleX: width * 2.5, rotation: age / 3 });
  }
}

export function drawWarnings(brush: Brush): void {
  const { world, app } = brush;
  world.query(Fuse).each(({ radius, ticks, hostile, via }, id) => {
    const at = app.effects.poseOf(id);
    const [timer] = world.owned(id, Timer);
    if (!at || !timer || via !== "hand") return;
    const share = world.need(timer, Timer).elapsedTicks / ticks;
    drawBlastZone(brush, at, radius, share, hostile ? COLOR.foe : COLOR.amber);
    if (hostile) brush.draw("flame", at, { scaleX: 0.6 + share });
  });
  world.query(Enemy).each((state, id) => {
    const at = app.effects.poseOf(id);
    const attack = attackOf(state);
    if (!at || state.phase === "move" || state.phase === "rest") return;
    if (state.phase === "warn") drawWindUp(brush, at, state, attack);
    if (attack.kind === "beam") drawBeams(brush, at, state, attack);
  });
}
