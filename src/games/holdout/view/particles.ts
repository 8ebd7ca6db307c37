// The particles that each event sets off. None of this is in the world.
import { atan2, Body, Fired, Hit, Projectile, pointAt, Transform, Velocity } from "byvalue";
import type { Burst } from "byvalue/browser";
import { Exploded } from "../rules/combat/blasts.ts";
import { Hurt, Killed } from "../rules/combat/health.ts";
import { Swung } from "../rules/combat/strikes.ts";
import { Arrived, Unmasked } from "../rules/enemies/spawning.ts";
import { placeOf } from "../rules/motion.ts";
import { Healed } from "../rules/player/hands.ts";
import { DASH } from "../rules/player/moving.ts";
import { Player } from "../rules/player/player.ts";
import { isFrozen } from "../rules/time/pace.ts";
import { isWeaponKind, WEAPONS } from "../rules/weapons/kinds.ts";
import { Landed } from "../rules/weapons/supplies.ts";
import { COLOR, debrisOf } from "./colors.ts";
import { ownPlayer } from "./own-player.ts";
import type { HoldoutApp } from "./shell.ts";

/** How long marks and shells stay on the floor. */
const LASTING = { lifeMs: 90_000, fade: 0.15, below: true };
const around = (angle: number, by: number): Burst["angle"] => [angle - by, angle + by];
const wave = (at: Burst["at"], radius: number, tint: number): Burst => ({
  name: "circle",
  at,
  tint,
  lifeMs: 260,
  scale: radius / 256,
  grow: 4,
  fade: 0.7,
});

function weaponEffects({ timeline: { world }, effects }: HoldoutApp, flashes: boolean): void {
  for (const shot of world.events(Fired)) {
    const { angle, kind, holder } = shot;
    if (!isWeaponKind(kind)) continue;
    const { kick, rules } = WEAPONS[kind];
    const tint = rules.ammo === "cells" ? COLOR.player : COLOR.amber;
    effects.emit({
      name: "flash",
      at: shot,
      angle,
      lifeMs: 55,
      scale: 0.8 + kick / 14,
      tint: rules.ammo === "cells" ? tint : undefined,
    });
    if (flashes)
      effects.emit({
        name: "glow",
        at: shot,
        lifeMs: 80,
        scale: 3 + kick / 4,
        tint,
        opacity: 0.22,
        below: true,
      });
    if (rules.ammo !== "bullets" && rules.ammo !== "shells") continue;
    const shell = rules.ammo === "shells";
    if (!world.alive(holder)) continue;
    const at = pointAt(placeOf(world, holder), angle, 22);
    effects.emit({
      ...LASTING,
      lifeMs: 30_000,
      name: "casing",
      at,
      angle: around(angle + Math.PI / 2, 0.4),
      speed: [120, 230],
      drag: 0.1,
      spin: [-40, 40],
      scale: shell ? 1.6 : 1,
      tint: shell ? 0xc9622a : 0xb08a35,
    });
  }
  for (const id of isFrozen(world) ? [] : world.query(Projectile, Transform, Velocity)) {
    const source = world.need(id, Projectile).source;
    const shot = isWeaponKind(source) && WEAPONS[source].shot;
    const at = placeOf(world, id);
    if (shot === "shot-rocket")
      effects.emit({
        name: "dot",
        at,
        lifeMs: 450,
        speed: [0, 25],
        scale: 0.4,
        grow: 2.5,
        tint: COLOR.smoke,
        opacity: 0.7,
        fade: 1,
        below: true,
      });
    if (shot === "shot-disc")
      effects.emit({
        name: "dot",
        at,
        lifeMs: 140,
        scale: 0.4,
        grow: 0.2,
        tint: COLOR.player,
        opacity: 0.6,
        fade: 1,
      });
  }
  for (const { target, source, point, normal, velocity } of world.events(Hit)) {
    const tint = source === "" ? 0xff3df0 : COLOR.amber;
    effects.emit({
      name: "spark",
      at: point,
      count: 4,
      angle: around(atan2(normal.y, normal.x), 1.1),
      speed: [150, 420],
      drag: 0.12,
      lifeMs: [110, 240],
      grow: 0.3,
      tint,
    });
    if (source !== "" && world.read(target, Body, "layer") === "wall") {
      effects.emit({
        ...LASTING,
        name: "dot",
        at: pointAt(point, atan2(velocity.y, velocity.x), 3),
        scale: [0.14, 0.22],
        tint: 0,
        opacity: 0.5,
      });
    }
  }
}

function deathEffects({ timeline: { world }, effects }: HoldoutApp): void {
  for (const at of world.events(Hurt)) {
    effects.emit({
      name: "shard",
      at,
      count: at.what === "player" ? 10 : 2,
      speed: [80, 260],
      drag: 0.1,
      spin: [-20, 20],
      lifeMs: [200, 420],
      scale: [0.5, 0.9],
      tint: debrisOf(at.what),
    });
  }
  for (const at of world.events(Killed)) {
    const tint = debrisOf(at.what);
    const size = at.what === "warden" || at.what === "core" ? 4 : 1;
    effects.emit({
      name: "shard",
      at,
      count: 12 * size,
      speed: [120, 300 + 120 * size],
      drag: 0.09,
      spin: [-25, 25],
      lifeMs: [300, 500 + 200 * size],
      scale: [0.7, 1.2 + 0.3 * size],
      tint,
    });
    effects.emit({
      ...LASTING,
      name: "shard",
      at,
      count: 3 * size,
      speed: [80, 260],
      drag: 0.1,
      spin: [-25, 25],
      scale: [0.6, 1.1],
      tint,
      opacity: 0.3,
    });
    effects.emit({ name: "dot", at, lifeMs: 110, scale: 2 * size, grow: 0.4 });
    effects.emit(wave(at, 46 * size, tint));
    if (!["crate", "barrel", "target"].includes(at.what))
      effects.emit({
        ...LASTING,
        name: "splat",
        at,
        scale: [0.7 * size, 1.1 * size],
        tint,
        opacity: 0.11,
      });
  }
}

/** Sends out the particles for the tick that has just been played. */
export function emitParticles(app: HoldoutApp, flashes: boolean): void {
  const { world } = app.timeline;
  const { effects } = app;
  if (app.timeline.rewinding) return;
  weaponEffects(app, flashes);
  deathEffects(app);
  for (const at of world.events(Exploded)) {
    const { radius } = at;
    effects.emit({
      name: "dot",
      at,
      count: 9,
      speed: [radius, radius * 4],
      drag: 0.09,
      lifeMs: [500, 900],
      scale: [1.2, 2.2],
      grow: 1.6,
      tint: COLOR.smoke,
      opacity: 0.55,
      fade: 0.8,
      below: true,
    });
    effects.emit({
      name: "fireball",
      at,
      count: 12,
      speed: [radius, radius * 7],
      drag: 0.15,
      lifeMs: [200, 380],
      scale: [0.8, 1.5],
      grow: 0.2,
      fade: 0.3,
    });
    effects.emit({
      name: "spark",
      at,
      count: 16,
      speed: [400, 900],
      drag: 0.08,
      lifeMs: [200, 450],
      scale: 1.5,
      grow: 0.2,
      tint: COLOR.amber,
    });
    effects.emit(wave(at, radius, COLOR.white));
    effects.emit({ ...LASTING, name: "scorch", at, scale: radius / 50, opacity: 0.55 });
    if (flashes)
      effects.emit({
        name: "glow",
        at,
        lifeMs: 180,
        scale: radius / 10,
        tint: COLOR.amber,
        opacity: 0.55,
        fade: 1,
      });
  }
  for (const at of world.events(Swung))
    effects.emit({
      name: "swipe",
      at,
      angle: at.angle,
      speed: 60,
      lifeMs: 130,
      scale: 0.85,
      grow: 1.15,
      opacity: 0.8,
      fade: 0.8,
    });
  for (const at of [...world.events(Arrived), ...world.events(Unmasked)])
    effects.emit(wave(at, 50, COLOR.foe));
  for (const at of world.events(Landed)) {
    effects.emit(wave(at, 90, COLOR.green));
    effects.emit({
      name: "shard",
      at,
      count: 14,
      speed: [150, 400],
      drag: 0.1,
      spin: [-20, 20],
      lifeMs: [300, 600],
      scale: [0.8, 1.5],
      tint: 0x6f9a6a,
    });
  }
  const player = ownPlayer(world);
  if (!player) return;
  if (world.events(Healed).length > 0)
    effects.emit({
      name: "plus",
      at: player,
      count: 8,
      angle: around(-Math.PI / 2, 1),
      speed: [50, 130],
      lifeMs: [400, 750],
      tint: COLOR.green,
    });
  if ((world.read(player.id, Player, "dashAge") ?? Infinity) < DASH.ticks) {
    effects.emit({
      name: "player-flash",
      at: player,
      angle: 0,
      lifeMs: 220,
      tint: COLOR.player,
      opacity: 0.3,
      fade: 1,
      below: true,
    });
  }
}
