import { Fired, Shake, Sprite, Transform, tween, type World } from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { showEffect } from "./effects.ts";
import { Refused } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { GUN_DISTANCE } from "./player.ts";
import { Player } from "./state.ts";

const HITS = [LAYER.wall, LAYER.crate, LAYER.foe];

export function shoot(world: World, { input, pressed }: HoldoutTick): void {
  for (const id of world.query(Player)) {
    const angle = world.read(id, Player, "aim") ?? 0;
    // A stick or a thumb cannot click, so without a mouse every weapon repeats.
    const shot = input.fire
      ? items.fire(world, id, { angle, held: !pressed.fire && input.aim !== null, layers: HITS })
      : undefined;
    if (!pressed.reload && (!shot || shot.ok || shot.reason !== "empty")) continue;
    const reload = items.reload(world, id);
    const kind = items.active(world, id)?.kind;
    if (reload.ok || reload.reason !== "no-ammo" || !kind || !(pressed.fire || pressed.reload))
      continue;
    world.emit(Refused({ reason: "none-left", kind: items.kinds[kind].weapon?.ammo }));
  }
}

export function showShots(world: World): void {
  for (const { holder, x, y, angle, projectiles } of world.events(Fired)) {
    for (const id of projectiles) world.add(id, Sprite({ name: "shot", order: ORDER.shot }));
    showEffect(world, "flash", 3, Transform({ x, y, rotation: angle }));
    world.emit(Shake({ strength: projectiles.length > 1 ? 5 : 1.5 }));
    const gun = world.read(holder, Player, "gun");
    if (!gun) continue;
    world.set(gun, Transform, { x: GUN_DISTANCE - 6 });
    tween(world, gun, Transform, { to: { x: GUN_DISTANCE }, ticks: 8, ease: "out" });
  }
}
