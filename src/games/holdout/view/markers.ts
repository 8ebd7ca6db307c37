import {
  atan2,
  clamp,
  distance,
  Held,
  type Id,
  pointAt,
  Transform,
  type Vec,
  Weapon,
} from "byvalue";
import { Enemy, Portal } from "../rules/enemies/enemy.ts";
import { ENEMIES } from "../rules/enemies/kinds.ts";
import { placeOf } from "../rules/motion.ts";
import { Lesson } from "../rules/player/lessons.ts";
import { DASH } from "../rules/player/moving.ts";
import { Player } from "../rules/player/player.ts";
import { Exit } from "../rules/run/director.ts";
import { Run } from "../rules/run/run.ts";
import { items } from "../rules/weapons/arsenal.ts";
import { SupplyDrop } from "../rules/weapons/supplies.ts";
import { COLOR } from "./colors.ts";
import { ownPlayer } from "./own-player.ts";
import type { HoldoutApp } from "./shell.ts";

/** How far inside the picture's edge the markers stand. */
const INSET = 16;
/** Where the crosshair stands without a mouse. */
const STICK_RANGE = 150;
const RELOAD_DOTS = 16;

function markIfUnseen(
  { effects, visible }: HoldoutApp,
  at: Vec | undefined,
  tint: number,
  scaleX: number,
  opacity = 1,
): boolean {
  if (!at) return false;
  const edge = {
    x: clamp(at.x, visible.x + INSET, visible.x + visible.width - INSET),
    y: clamp(at.y, visible.y + INSET, visible.y + visible.height - INSET),
  };
  if (distance(edge, at) < INSET * 1.5) return false;
  effects.draw({
    name: "arrow",
    at: edge,
    rotation: atan2(at.y - edge.y, at.x - edge.x),
    scaleX,
    tint,
    opacity,
  });
  return true;
}

/** Points to what is off screen, and to where the player should go. */
export function drawMarkers(app: HoldoutApp): void {
  const { world, scenes } = app.timeline;
  const { effects } = app;
  const player = ownPlayer(world);
  if (!player) return;
  world
    .query(Enemy)
    .each(({ kind }, id) =>
      markIfUnseen(app, effects.poseOf(id), COLOR.foe, ENEMIES[kind].boss ? 1.7 : 0.85),
    );
  for (const id of world.query(Portal)) markIfUnseen(app, effects.poseOf(id), COLOR.foe, 0.7, 0.4);
  const lying = [...world.query(Weapon, Transform).without(Held)].sort(
    (a, b) => distance(player, placeOf(world, a)) - distance(player, placeOf(world, b)),
  );
  const teaching =
    scenes[0] === "arena" &&
    world.resource(Lesson).step === "take" &&
    !world.read(player.id, Player, "prompt");
  const goals: Id[] = [
    ...world.query(Exit),
    ...world.query(SupplyDrop),
    ...(teaching ? lying.slice(0, 1) : []),
  ];
  for (const id of goals) {
    const at = effects.poseOf(id);
    if (!at || markIfUnseen(app, at, COLOR.green, 1.4)) continue;
    effects.draw({
      name: "arrow",
      at: { x: at.x, y: at.y - 52 + 5 * Math.sin(world.tick / 7) },
      rotation: Math.PI / 2,
      scaleX: 1.2,
      tint: COLOR.green,
    });
  }
  if (world.resource(Run).phase !== "fight")
    for (const id of lying)
      if (world.read(id, Weapon, "loaded")) markIfUnseen(app, effects.poseOf(id), COLOR.amber, 0.8);
}

/** It opens as wide as the weapon spreads at that distance, and a ring of dots fills as the weapon reloads. */
export function drawCrosshair(app: HoldoutApp): void {
  const { world } = app.timeline;
  const { effects } = app;
  const id = ownPlayer(world)?.id;
  const [player, from] = id ? [world.get(id, Player), effects.poseOf(id)] : [];
  if (!id || !player || !from || app.paused) return;
  const at = (!app.history.watching && app.pointer) || pointAt(from, player.aim, STICK_RANGE);
  const weapon = items.active(world, id);
  const rules = weapon && items.kinds[weapon.kind].weapon;
  const state = weapon && world.get(weapon.id, Weapon);
  const tint = state?.loaded === 0 ? COLOR.foe : COLOR.white;
  effects.draw({ name: "sight-dot", at, tint });
  if (rules && state?.reloadTicks) {
    for (let dot = 0; dot < RELOAD_DOTS; dot++) {
      const done = dot / RELOAD_DOTS < 1 - state.reloadTicks / rules.reloadTicks;
      effects.draw({
        name: "sight-dot",
        at: pointAt(at, (dot / RELOAD_DOTS - 0.25) * 2 * Math.PI, 16),
        tint: done ? COLOR.amber : COLOR.smoke,
      });
    }
  } else {
    const opening =
      8 +
      (rules && state
        ? Math.tan(rules.spread / 2) * Math.min(distance(from, at), rules.projectile.range) +
          (5 * state.cooldownTicks) / rules.ticksPerShot
        : 0);
    for (const rotation of [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2))
      effects.draw({ name: "sight-tick", at: pointAt(at, rotation, opening), rotation, tint });
  }
  if (player.dashAge >= DASH.everyTicks) return;
  effects.draw({
    name: "bar",
    at: { x: from.x - 13, y: from.y + 23 },
    scaleX: (26 / 8) * (player.dashAge / DASH.everyTicks),
    scaleY: 0.35,
    tint: COLOR.player,
    opacity: 0.8,
  });
}
