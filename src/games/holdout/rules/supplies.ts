import { distance, Sprite, Timer, TimerDue, Transform, type Vec, type World } from "byvalue";
import { items, type Stock } from "./arsenal.ts";
import { findPlayer, placeOf, scalesOf } from "./common.ts";
import { Landed } from "./events.ts";
import { ORDER } from "./layers.ts";
import { spill } from "./loot.ts";
import { LOOT_TICKS } from "./perishing.ts";
import { Level, Perishable, Run, SupplyDrop } from "./state.ts";
import { ENEMIES, type EnemyKind } from "./tables/enemies.ts";
import {
  AMMO_AMOUNTS,
  isWeaponKind,
  WEAPON_KINDS,
  WEAPONS,
  type WeaponKind,
} from "./tables/weapons.ts";

const CHANCE = { ammo: 0.11, weapon: 0.065, medkit: 0.004, grenade: 0.02 };
export const FALL_TICKS = 70;

function heldWeapons(world: World): WeaponKind[] {
  const player = findPlayer(world);
  return player
    ? items
        .contents(world, player.id)
        .map(({ kind }) => kind)
        .filter(isWeaponKind)
    : [];
}

function weaponsOf(wave: number): WeaponKind[] {
  return WEAPON_KINDS.filter((kind) => WEAPONS[kind].fromWave <= Math.max(1, wave));
}

export function anyWeapon(world: World): WeaponKind {
  return world.random.pick(weaponsOf(world.resource(Run).wave));
}

function ammoFor(kind: WeaponKind, times = 1): Stock {
  const { ammo } = WEAPONS[kind].rules;
  return { kind: ammo, count: AMMO_AMOUNTS[ammo].dropped * times };
}

/** Half of the ammunition that drops is for other weapons, which is what sends the player after them. */
export function leaveLoot(world: World, at: Vec, kind: EnemyKind, byHand: boolean): void {
  const { random } = world;
  const { score, boss } = ENEMIES[kind];
  const luck = (chance: number): boolean =>
    random.chance(Math.min(1, chance * scalesOf(world).loot * Math.sqrt(score / 10)));
  const held = heldWeapons(world);
  const stock: Stock[] = [];
  // A kill by hand always pays, so a player who has run dry can fight back up.
  if (byHand || luck(CHANCE.ammo))
    stock.push(
      ammoFor(
        held.length > 0 && (byHand || random.chance(0.5)) ? random.pick(held) : anyWeapon(world),
        boss ? 3 : 1,
      ),
    );
  if (luck(CHANCE.weapon)) stock.push({ kind: anyWeapon(world), count: 1 });
  if (boss || luck(CHANCE.medkit)) stock.push({ kind: "medkit", count: 1 });
  if (luck(CHANCE.grenade)) stock.push({ kind: "grenade", count: 1 });
  for (const id of spill(world, at, stock)) world.add(id, Perishable({ ticks: LOOT_TICKS }));
}

/** Sends down supplies for a wave: a weapon that is new in it if there is one, and ammunition. */
export function callSupplyDrop(world: World, wave: number): void {
  const player = findPlayer(world);
  if (!player) return;
  const held = heldWeapons(world);
  const others = weaponsOf(wave).filter((kind) => !held.includes(kind));
  const fresh = others.filter((kind) => WEAPONS[kind].fromWave === wave);
  const weapons = fresh.length > 0 ? fresh : [world.random.pick(others)];
  const contents: Stock[] = [
    ...weapons.flatMap((kind) => [{ kind, count: 1 }, ammoFor(kind, 2)]),
    { kind: "medkit", count: 1 },
    ...(wave % 2 === 1 ? [{ kind: "grenade", count: 2 } as const] : []),
  ];
  const [at = player] = world
    .resource(Level)
    .drops.toSorted((a, b) => distance(a, player) - distance(b, player));
  const owner = world.spawn(
    SupplyDrop({ contents }),
    Transform({ x: at.x, y: at.y }),
    Sprite({ name: "landing", since: world.tick, order: ORDER.mark }),
  );
  world.spawn(Timer({ owner, ticks: FALL_TICKS }));
}

export function landSupplies(world: World): void {
  for (const { owner } of world.events(TimerDue)) {
    const contents = world.read(owner, SupplyDrop, "contents");
    if (!contents) continue;
    const at = placeOf(world, owner);
    spill(world, at, contents, 58);
    world.emit(Landed(at));
    world.despawn(owner);
  }
}
