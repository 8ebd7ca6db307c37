import {
  bodiesIn,
  direction,
  type Id,
  pointAt,
  raycast,
  Sprite,
  type Vec,
  Weapon,
  type World,
} from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { items } from "./arsenal.ts";
import { findPlayer, placeOf, shove, tally, ZERO } from "./common.ts";
import { hurt } from "./damage.ts";
import { Refused, Swung } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { Buffered, Health, Player } from "./state.ts";
import { isWeaponKind, WEAPONS } from "./tables/weapons.ts";

const HITS = [LAYER.wall, LAYER.prop, LAYER.foe];
export const MELEE = { reach: 50, damage: 12, everyTicks: 22, knockback: 420 };

/** Strikes all that is in the half circle ahead. */
function swing(world: World, player: Vec & { readonly id: Id }, angle: number): void {
  world.need(player.id, Player).meleeTicks = MELEE.everyTicks;
  world.set(player.id, Buffered, { melee: 0, fire: 0 });
  world.emit(Swung({ x: player.x, y: player.y, angle }));
  const ahead = pointAt(ZERO, angle, 1);
  for (const id of bodiesIn(world, { kind: "circle", radius: MELEE.reach }, player)) {
    if (!world.has(id, Health) || world.has(id, Player)) continue;
    const at = placeOf(world, id);
    const way = direction(player, at);
    if (way.x * ahead.x + way.y * ahead.y < 0.1) continue;
    if (raycast(world, player, at, { layers: [LAYER.wall] })) continue;
    shove(world, id, way, MELEE.knockback);
    hurt(world, id, MELEE.damage, "melee");
  }
}

export function shoot(world: World, { input, pressed }: HoldoutTick): void {
  const player = findPlayer(world);
  if (!player) return;
  const { id } = player;
  const [state, buffered] = [world.need(id, Player), world.need(id, Buffered)];
  const { aim: angle, meleeTicks } = state;
  if (meleeTicks > 0) state.meleeTicks--;

  const pulling = input.fire || buffered.fire > 0;
  // A stick or a thumb cannot click, so without a mouse every weapon repeats.
  const shot = pulling
    ? items.fire(world, id, {
        angle,
        held: buffered.fire === 0 && input.aim !== null,
        layers: HITS,
      })
    : undefined;
  const weapon = items.active(world, id);
  const entry = weapon && isWeaponKind(weapon.kind) ? WEAPONS[weapon.kind] : undefined;
  if (shot?.ok && entry) {
    buffered.fire = 0;
    tally(world, "projectiles", shot.projectiles.length);
    for (const each of shot.projectiles)
      world.add(each, Sprite({ name: entry.shot, since: world.tick, order: ORDER.shot }));
  }
  const dry =
    weapon !== undefined &&
    world.need(weapon.id, Weapon).loaded === 0 &&
    !items.reload(world, id).ok &&
    world.need(weapon.id, Weapon).reloadTicks === 0;
  if (dry && pressed.fire && !shot?.ok)
    world.emit(Refused({ reason: "none-left", kind: entry?.rules.ammo }));
  // With nothing to shoot, the trigger swings.
  if (
    meleeTicks === 0 &&
    (input.melee || buffered.melee > 0 || (pulling && !shot?.ok && (dry || !weapon)))
  )
    swing(world, player, angle);
}

export function reloadOnRequest(world: World, { pressed }: HoldoutTick): void {
  const id = pressed.reload ? findPlayer(world)?.id : undefined;
  const reload = id && items.reload(world, id);
  if (!id || !reload || reload.ok || reload.reason !== "no-ammo") return;
  const kind = items.active(world, id)?.kind;
  world.emit(Refused({ reason: "none-left", kind: kind && items.kinds[kind].weapon?.ammo }));
}
