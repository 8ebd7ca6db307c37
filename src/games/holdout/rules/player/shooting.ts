import { type Id, Weapon, type World } from "byvalue";
import { empower, FRIENDLY_HITS } from "../combat/shots.ts";
import { MELEE, strike } from "../combat/strikes.ts";
import { placeOf } from "../motion.ts";
import { trigger } from "../perks/holding.ts";
import { tally } from "../run/score.ts";
import { items } from "../weapons/arsenal.ts";
import { isWeaponKind } from "../weapons/kinds.ts";
import { Buffered, type Hands, Player, Refused } from "./player.ts";

function fire(world: World, id: Id, held: boolean): boolean {
  const player = world.need(id, Player);
  const weapon = items.active(world, id);
  const shot = items.fire(world, id, { angle: player.aim, held, layers: FRIENDLY_HITS });
  if (!shot.ok || !weapon || !isWeaponKind(weapon.kind)) return false;
  player.did = "fire";
  tally(world, "projectiles", shot.projectiles.length);
  empower(world, shot.projectiles, weapon.kind, { by: id, via: "hand" });
  trigger(world, id, "shot");
  if (world.need(weapon.id, Weapon).loaded === 0) trigger(world, id, "empty");
  return true;
}

export function shoot(world: World, id: Id, { input, pressed }: Hands): void {
  const [player, buffered] = [world.need(id, Player), world.need(id, Buffered)];
  const { meleeTicks } = player;
  if (meleeTicks > 0) player.meleeTicks--;

  const pulling = input.fire || buffered.fire > 0;
  // A stick or a thumb cannot click, so without a mouse every weapon repeats.
  const fired = pulling && fire(world, id, buffered.fire === 0 && input.aim !== null);
  if (fired) buffered.fire = 0;
  const weapon = items.active(world, id);
  const dry =
    weapon !== undefined &&
    world.need(weapon.id, Weapon).loaded === 0 &&
    !items.reload(world, id).ok &&
    world.need(weapon.id, Weapon).reloadTicks === 0;
  if (dry && pressed.fire && !fired) refuseForAmmo(world, id);
  // With nothing to shoot, the trigger swings.
  const swings = input.melee || buffered.melee > 0 || (pulling && !fired && (dry || !weapon));
  if (meleeTicks > 0 || !swings) return;
  world.set(id, Buffered, { melee: 0, fire: 0 });
  player.meleeTicks = MELEE.everyTicks;
  if (!fired) player.did = "swing";
  strike(world, placeOf(world, id), player.aim, { by: id, via: "hand" });
}

function refuseForAmmo(world: World, player: Id): void {
  const kind = items.active(world, player)?.kind;
  const ammo = kind && items.kinds[kind].weapon?.ammo;
  world.emit(Refused({ player, reason: "none-left", kind: ammo }));
}

export function reloadOnRequest(world: World, id: Id, { pressed }: Hands): void {
  const reload = pressed.reload && items.reload(world, id);
  if (reload && !reload.ok && reload.reason === "no-ammo") refuseForAmmo(world, id);
}
