import { distance, type Id, type Vec, Weapon, type World } from "byvalue";
import { Perks } from "../rules/perks/holding.ts";
import { PERKS } from "../rules/perks/perks.ts";
import { items, type WeaponSlot } from "../rules/weapons/arsenal.ts";
import { AMMO, isWeaponKind, WEAPONS, type WeaponKind } from "../rules/weapons/kinds.ts";
import { Handled, Rare } from "../rules/weapons/loot.ts";
import type { SeenItem, Sight } from "./senses.ts";

/** The damage that is left in a weapon and the ammunition for it, up to what one wave needs, weighed by how fast it comes out. */
function worthOf(world: World, player: Id, item: Id, kind: WeaponKind, loaded: number): number {
  const { rules, blast } = WEAPONS[kind];
  const perRound = (rules.pellets ?? 1) * rules.projectile.damage + (blast?.damage ?? 0);
  const stored = Math.min(1200, perRound * (loaded + items.count(world, player, rules.ammo)));
  return (
    stored *
    (world.has(item, Rare) ? 1.3 : 1) *
    Math.sqrt(Math.sqrt(perRound / Math.max(12, rules.ticksPerShot)))
  );
}

export function heldWorth(world: World, player: Id, slot: WeaponSlot): number {
  const held = items.at(world, player, slot);
  return held && isWeaponKind(held.kind)
    ? worthOf(world, player, held.id, held.kind, world.need(held.id, Weapon).loaded)
    : 0;
}

/** How much the bot wants a thing. At 0 it does not. */
export function desireFor(world: World, player: Id, { id, kind, loaded }: SeenItem): number {
  if (isWeaponKind(kind)) {
    // With perks for taking weapons, a new one is worth having for that alone.
    const novelty = world.need(player, Perks).taken.some((name) => PERKS[name].on === "take")
      ? 1.3
      : 0.9;
    const gain =
      worthOf(world, player, id, kind, loaded) * (world.has(id, Handled) ? 0.85 : novelty) -
      heldWorth(world, player, WEAPONS[kind].slot);
    return Math.max(0, Math.min(2, gain / 300));
  }
  const count = items.count(world, player, kind);
  if (AMMO.some((each) => each === kind))
    return Math.max(0, 1 - count / items.kinds[kind].stack - 0.1);
  const pack = items.contents(world, player).filter(({ slot }) => slot === "pack");
  const room =
    pack.length < 4 ||
    pack.some((each) => each.kind === kind && each.count < items.kinds[kind].stack);
  return room && (kind === "medkit" || count < 3) ? 1.5 : 0;
}

export function bestLoot(world: World, player: Id, at: Vec, sight: Sight): SeenItem | undefined {
  const reach = sight.enemies.length > 0 ? 330 : 2000;
  const rated = sight.loot.map((item) => ({
    item,
    rating: desireFor(world, player, item) * reach - distance(at, item),
  }));
  return rated
    .filter(({ item, rating }) => rating > 0 && world.alive(item.id))
    .sort((a, b) => b.rating - a.rating)[0]?.item;
}
