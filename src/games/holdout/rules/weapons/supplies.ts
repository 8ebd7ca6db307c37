import {
  component,
  event,
  type Id,
  Sprite,
  TICKS_PER_SECOND,
  Timer,
  TimerDue,
  Transform,
  type Vec,
  Weapon,
  type World,
} from "byvalue";
import type { Credit } from "../combat/health.ts";
import { ENEMIES, type EnemyKind } from "../enemies/kinds.ts";
import { ORDER } from "../layers.ts";
import { Level } from "../level/level.ts";
import { nearest, placeOf } from "../motion.ts";
import { statOf } from "../perks/holding.ts";
import { livingPlayers, Player } from "../player/player.ts";
import { Run } from "../run/run.ts";
import { scalesOf } from "../run/setup.ts";
import { items, STOCK, type Stock } from "./arsenal.ts";
import { AMMO_AMOUNTS, isWeaponKind, WEAPON_KINDS, WEAPONS, type WeaponKind } from "./kinds.ts";
import { makeRare, spill } from "./loot.ts";
import { LOOT_TICKS, Perishable } from "./perishing.ts";

const CHANCE = { ammo: 0.13, weapon: 0.06, medkit: 0.003, grenade: 0.015 };
export const FALL_TICKS = 70;
/** In a fight, how often it is asked whether the players have nothing left to shoot. */
const RELIEF_TICKS = 8 * TICKS_PER_SECOND;

/** Marks where supplies are about to land. */
export const SupplyDrop = component("supplyDrop", { contents: STOCK });
export const Landed = event("landed", { x: 0, y: 0 });

function heldWeapons(world: World, players: Iterable<Id> = world.query(Player)): WeaponKind[] {
  return [...players].flatMap((id) =>
    items
      .contents(world, id)
      .map(({ kind }) => kind)
      .filter(isWeaponKind),
  );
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

/** Later waves leave more rare weapons. `luck` multiplies the chance. */
function rollRare(world: World, loot: readonly Id[], luck: number): void {
  const chance = Math.min(1, Math.min(0.4, 0.05 + 0.035 * world.resource(Run).wave) * luck);
  for (const id of loot)
    if (world.has(id, Weapon) && world.random.chance(chance)) makeRare(world, id);
}

/** Half of the ammunition that drops is for other weapons, which is what sends the player after them. */
export function leaveLoot(
  world: World,
  death: Vec & Credit,
  kind: EnemyKind,
  byHand: boolean,
): void {
  const { random } = world;
  const { score, boss } = ENEMIES[kind];
  const luck = (chance: number): boolean =>
    random.chance(Math.min(1, chance * scalesOf(world).loot * Math.sqrt(score / 10)));
  const killer = death.by && world.has(death.by, Player) ? death.by : undefined;
  const held = heldWeapons(world, killer && [killer]);
  const finding = 1 + (killer ? statOf(world, killer, "finding") : 0);
  const stock: Stock[] = [];
  // A kill by hand always pays, so a player who has run dry can fight back up.
  if (byHand || luck(CHANCE.ammo))
    stock.push(
      ammoFor(
        held.length > 0 && (byHand || random.chance(0.5)) ? random.pick(held) : anyWeapon(world),
        boss ? 3 : 1,
      ),
    );
  if (boss || luck(CHANCE.weapon * finding)) stock.push({ kind: anyWeapon(world), count: 1 });
  if (boss || luck(CHANCE.medkit)) stock.push({ kind: "medkit", count: 1 });
  if (luck(CHANCE.grenade)) stock.push({ kind: "grenade", count: 1 });
  const loot = spill(world, death, stock);
  rollRare(world, loot, boss ? 100 : finding);
  for (const id of loot) world.add(id, Perishable({ ticks: LOOT_TICKS }));
}

function sendDown(world: World, near: Vec, contents: readonly Stock[]): void {
  const { x, y } = nearest(near, world.resource(Level).drops) ?? near;
  const owner = world.spawn(
    SupplyDrop({ contents }),
    Transform({ x, y }),
    Sprite({ name: "landing", since: world.tick, order: ORDER.mark }),
  );
  world.spawn(Timer({ owner, ticks: FALL_TICKS }));
}

/** Sends each player supplies for a wave: a weapon that is new in it if there is one, and ammunition. */
export function callSupplyDrops(world: World, wave: number): void {
  for (const player of livingPlayers(world)) {
    const held = heldWeapons(world, [player.id]);
    const others = weaponsOf(wave).filter((kind) => !held.includes(kind));
    const fresh = others.filter((kind) => WEAPONS[kind].fromWave === wave);
    const weapons = fresh.length > 0 ? fresh : [world.random.pick(others)];
    sendDown(world, player, [
      ...weapons.flatMap((kind) => [{ kind, count: 1 }, ammoFor(kind, 2)]),
      // They are not for hoarding.
      ...(items.count(world, player.id, "medkit") === 0
        ? [{ kind: "medkit", count: 1 } as const]
        : []),
      ...(wave % 2 === 1 ? [{ kind: "grenade", count: 2 } as const] : []),
    ]);
  }
}

function hasRounds(world: World, player: Id): boolean {
  return items
    .contents(world, player)
    .some(
      ({ id, kind }) =>
        isWeaponKind(kind) &&
        world.need(id, Weapon).loaded + items.count(world, player, WEAPONS[kind].rules.ammo) > 0,
    );
}

/** A player who has nothing to shoot, and nothing to take, is sent a weapon. */
export function relieveTheDry(world: World): void {
  if (world.tick % RELIEF_TICKS !== 0 || world.resource(Run).phase !== "fight") return;
  const lying = [...world.query(Weapon, Transform)];
  if (lying.some((id) => world.need(id, Weapon).loaded > 0)) return;
  for (const player of livingPlayers(world).filter(({ id }) => !hasRounds(world, id))) {
    const kind = anyWeapon(world);
    sendDown(world, player, [{ kind, count: 1 }, ammoFor(kind, 2)]);
  }
}

export function landSupplies(world: World): void {
  for (const { owner } of world.events(TimerDue)) {
    const contents = world.read(owner, SupplyDrop, "contents");
    if (!contents) continue;
    const at = placeOf(world, owner);
    rollRare(world, spill(world, at, contents, 58), 2);
    world.emit(Landed(at));
    world.despawn(owner);
  }
}
