// Shots, from the muzzle to what they hit.
import {
  Body,
  Fired,
  Hit,
  type Id,
  Projectile,
  pointAt,
  raycast,
  type Vec,
  Velocity,
} from "byvalue";
import { Conjured, hostileShots, Swept, weaponOf } from "../../rules/combat/shots.ts";
import { Swung } from "../../rules/combat/strikes.ts";
import { LAYER } from "../../rules/layers.ts";
import { angleTo, placeOf, ZERO } from "../../rules/motion.ts";
import { Player } from "../../rules/player/player.ts";
import { isFrozen, paceOf } from "../../rules/time/pace.ts";
import { isWeaponKind, WEAPONS, type WeaponKind } from "../../rules/weapons/kinds.ts";
import { around, type Brush, FLOOR, LASTING, LIT, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";
import { gripOf } from "./cubes.ts";

/** Where a line from a point first meets a wall, or else ends. */
export function reachOf({ world }: Brush, at: Vec, angle: number, length: number): Vec {
  const end = pointAt(at, angle, length);
  return raycast(world, at, end, { layers: [LAYER.wall] })?.point ?? end;
}

function muzzle(brush: Brush, from: Vec, angle: number, kind: WeaponKind, cold: boolean): void {
  const { kick, rules } = WEAPONS[kind];
  const at = pointAt(from, angle, gripOf(kind));
  brush.emit(cold ? "flash-cold" : "flash", at, 85, { angle, scale: kick > 7 ? 1.4 : 0.9 });
  brush.glare(at, 40 + kick * 4, cold ? COLOR.player : COLOR.amber, 80);
  if (kick > 7 && rules.ammo !== "cells")
    brush.spray("puff", at, 3, 36, {
      ...LIT,
      angle: around(angle, 0.5),
      lifeMs: 300,
      tint: COLOR.dust,
    });
}

/** A rail's slug is too fast to see, so its way stays lit. */
function rail(brush: Brush, from: Vec, angle: number, kind: WeaponKind): void {
  const { shot, rules } = WEAPONS[kind];
  if (shot !== "shot-rail") return;
  const to = reachOf(brush, from, angle, rules.projectile.range);
  brush.play(18, (age, share) => {
    brush.beam(from, to, 12 * (1 - share) ** 2, COLOR.player);
    if (age < 8) brush.bolt(from, to, age >> 2, 2, COLOR.player);
  });
}

function recoil(brush: Brush, holder: Id, angle: number, kind: WeaponKind): void {
  const { world, app } = brush;
  const { kick, rules } = WEAPONS[kind];
  const gun = world.read(holder, Player, "gun");
  if (gun)
    brush.play(8, (_, share) =>
      app.effects.restyle(gun, {
        offset: pointAt(ZERO, angle, gripOf(kind) - (kick + 3) * (1 - share) ** 2),
      }),
    );
  const casing = rules.ammo === "bullets" ? "casing" : rules.ammo === "shells" && "casing-shell";
  if (casing && world.alive(holder))
    brush.spray(casing, pointAt(placeOf(world, holder), angle, 20), 1, 34, {
      ...LASTING,
      lifeMs: 25_000,
      angle: around(angle + TURN * 0.3, 0.5),
      spin: [-40, 40],
      tint: 0xb0b0b0,
    });
}

function showFlight(brush: Brush): void {
  const { world } = brush;
  for (const id of isFrozen(world) ? [] : world.query(Projectile, Velocity)) {
    const kind = weaponOf(world.need(id, Projectile).source);
    const shot = kind && WEAPONS[kind].shot;
    if (shot === "shot-rocket")
      brush.emit("puff", placeOf(world, id), 300, { ...LIT, speed: 25, tint: COLOR.dust });
    if (shot === "shot-disc")
      brush.emit("dot", placeOf(world, id), 140, { scale: 1.5, grow: 0.2, tint: COLOR.player });
  }
}

export function showShots(brush: Brush): void {
  const { world } = brush;
  for (const { x, y, angle, kind, holder } of world.events(Fired)) {
    if (!isWeaponKind(kind)) continue;
    muzzle(brush, { x, y }, angle, kind, WEAPONS[kind].rules.ammo === "cells");
    recoil(brush, holder, angle, kind);
    if (world.has(holder, Player)) rail(brush, { x, y }, angle, kind);
  }
  for (const shot of world.events(Conjured)) {
    const { angle, kind, via } = shot;
    const at = pointAt(shot, angle, via === "echo" ? (WEAPONS[kind].rules.muzzle ?? 0) : 22);
    if (via === "echo") muzzle(brush, at, angle, kind, true);
    else brush.emit("flash", at, 85, { angle, scale: 0.8 });
    rail(brush, at, angle, kind);
  }
  showFlight(brush);
  for (const { target, source, point, normal } of world.events(Hit)) {
    const cold = /echo|rail|ricochet/.test(source);
    brush.emit(source === "" ? "foe-pop" : cold ? "impact-cold" : "impact", point, 150, {
      angle: 0,
    });
    if (source === "" || world.read(target, Body, "layer") !== LAYER.wall) continue;
    const angle = around(angleTo(ZERO, normal), 1);
    brush.spray("spark", point, 2, 40, {
      angle,
      grow: 0.3,
      tint: cold ? COLOR.player : COLOR.amber,
    });
    brush.spray("dot", point, 1, 22, {
      ...LASTING,
      angle,
      lifeMs: 20_000,
      scale: [0.5, 1],
      tint: COLOR.dust,
      opacity: 0.5,
    });
  }
  for (const at of world.events(Swept))
    brush.emit("twinkle", at, 280, { angle: 0, scale: 1.5, tint: COLOR.echo });
  for (const at of world.events(Swung))
    brush.emit("swipe", at, 138, {
      angle: at.angle,
      speed: 40,
      opacity: at.via === "echo" ? 0.6 : 1,
    });
}

/** Draws them again over all the fire and smoke, so that none can come unseen. */
export function drawHostileShots(brush: Brush): void {
  const { world, app } = brush;
  const slowed = 1 - paceOf(world);
  for (const id of hostileShots(world)) {
    const at = app.effects.poseOf(id);
    if (!at) continue;
    const way = angleTo(ZERO, world.need(id, Velocity));
    brush.draw("glow", at, { ...FLOOR, tint: COLOR.hostile, opacity: 0.6 });
    for (const lag of [1, 2, 3])
      brush.draw("dot", pointAt(at, way, -6 - lag * (6 + 8 * slowed)), {
        rotation: way,
        scaleX: 2.4 - lag * 0.55,
        tint: COLOR.hostile,
        opacity: 0.6,
      });
    brush.draw("foe-shot", at);
  }
}
