// What tells the player where harm is about to come from.
import { cos, pointAt, raycast, Timer, type Vec } from "byvalue";
import { Fuse } from "../rules/combat/blasts.ts";
import { Health } from "../rules/combat/health.ts";
import { attackOf, Enemy } from "../rules/enemies/enemy.ts";
import { ENEMIES } from "../rules/enemies/kinds.ts";
import { LAYER } from "../rules/layers.ts";
import { items } from "../rules/weapons/arsenal.ts";
import { FALL_TICKS, SupplyDrop } from "../rules/weapons/supplies.ts";
import { COLOR } from "./colors.ts";
import type { HoldoutApp } from "./shell.ts";

/** A ring that fills up until the blast. */
function drawBlastZone(
  { effects }: HoldoutApp,
  at: Vec,
  radius: number,
  share: number,
  tint: number,
): void {
  effects.draw({ name: "circle", at, scaleX: radius / 64, tint, opacity: 0.85, below: true });
  effects.draw({
    name: "disc",
    at,
    scaleX: (radius / 64) * share,
    tint,
    opacity: 0.22,
    below: true,
  });
}

/** A lane from an enemy as far as a wall. */
function drawLane(
  app: HoldoutApp,
  at: Vec,
  rotation: number,
  length: number,
  width: number,
  opacity: number,
): void {
  const reach =
    raycast(app.timeline.world, at, pointAt(at, rotation, length), { layers: [LAYER.wall] })
      ?.distance ?? length;
  app.effects.draw({
    name: "bar",
    at,
    rotation,
    scaleX: reach / 8,
    scaleY: width / 8,
    tint: COLOR.foe,
    opacity,
    below: true,
  });
}

export function drawWarnings(app: HoldoutApp): void {
  const { world } = app.timeline;
  for (const id of [...world.query(Fuse), ...world.query(SupplyDrop)]) {
    const at = app.effects.poseOf(id);
    const [timer] = world.owned(id, Timer);
    const elapsed = world.need(timer, Timer).elapsedTicks;
    const fuse = world.get(id, Fuse);
    if (at && fuse)
      drawBlastZone(
        app,
        at,
        fuse.radius,
        elapsed / fuse.ticks,
        fuse.hostile ? COLOR.foe : COLOR.amber,
      );
    else if (at)
      app.effects.draw({
        name: "supply-crate",
        at: { x: at.x, y: at.y - (1 - (elapsed / FALL_TICKS) ** 3) * 700 },
        scaleX: 1.2,
      });
  }
  world.query(Enemy).each((state, id) => {
    const at = app.effects.poseOf(id);
    if (state.phase !== "warn" || !at) return;
    const attack = attackOf(state);
    const { radius } = ENEMIES[state.kind];
    const share = state.age / attack.warnTicks;
    if (attack.kind === "detonate") drawBlastZone(app, at, attack.radius, share, COLOR.foe);
    else if (attack.kind === "lunge")
      drawLane(
        app,
        at,
        state.angle,
        (attack.speed * attack.ticks) / 60,
        radius * 2,
        0.1 + share * 0.2,
      );
    else if (attack.kind === "weapon")
      drawLane(app, at, state.angle, attack.range, 2, 0.3 + share * 0.6);
    else if (attack.kind === "volley") {
      for (let shot = 0; shot < attack.count; shot++)
        drawLane(
          app,
          at,
          state.angle + attack.spread * ((shot + 0.5) / attack.count - 0.5),
          radius + 20 + 50 * share,
          3,
          0.7,
        );
    } else
      app.effects.draw({
        name: "circle",
        at,
        scaleX: (radius / 64) * (3 - 2 * share),
        tint: COLOR.amber,
      });
  });
}

/** Shadows, the weapons that enemies hold, and the health of the tougher ones. */
export function drawEnemies({ timeline: { world }, effects }: HoldoutApp): void {
  world.query(Enemy, Health).each((state, health, id) => {
    const at = effects.poseOf(id);
    if (!at) return;
    const { radius, boss, takesWeapons } = ENEMIES[state.kind];
    effects.draw({
      name: "shadow",
      at: { x: at.x + 2, y: at.y + radius * 0.45 },
      scaleX: radius / 16,
      scaleY: radius / 19,
      below: true,
    });
    const weapon = takesWeapons && items.active(world, id);
    if (weapon)
      effects.draw({
        name: weapon.kind,
        at: pointAt(at, at.rotation, radius + 10),
        rotation: at.rotation,
        scaleX: 0.85,
        scaleY: cos(at.rotation) < 0 ? -0.85 : 0.85,
        tint: 0xffb3c0,
      });
    if (boss || health.most < 50 || health.points === health.most) return;
    const left = { x: at.x - 16, y: at.y - radius - 13 };
    effects.draw({ name: "bar", at: left, scaleX: 4, scaleY: 0.5, tint: 0, opacity: 0.7 });
    effects.draw({
      name: "bar",
      at: left,
      scaleX: (4 * health.points) / health.most,
      scaleY: 0.5,
      tint: COLOR.foe,
    });
  });
}
