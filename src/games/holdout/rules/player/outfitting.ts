import type { Id, World } from "byvalue";
import { placeOf } from "../motion.ts";
import { givePerk } from "../perks/holding.ts";
import type { TraitName } from "../perks/traits.ts";
import { Run } from "../run/run.ts";
import { Tally } from "../run/score.ts";
import { items, type Stock } from "../weapons/arsenal.ts";
import { isWeaponKind } from "../weapons/kinds.ts";
import { Handled, Rare, spawnItem } from "../weapons/loot.ts";
import { KIT_NAMES, KITS, type Kit, type KitName } from "./kits.ts";

export function giveStock(
  world: World,
  player: Id,
  stock: readonly Stock[],
  trait?: TraitName,
): void {
  for (const { kind, count } of stock) {
    const item = spawnItem(world, kind, placeOf(world, player), count);
    if (isWeaponKind(kind)) world.add(item, Handled(), ...(trait ? [Rare({ trait })] : []));
    items.take(world, player, item);
  }
}

export function giveKit(world: World, player: Id, { stock, perks, trait }: Kit): void {
  giveStock(world, player, stock, trait);
  for (const perk of perks) givePerk(world, player, perk);
}

/** The kits that this run has done enough for. */
export function kitsEarned(world: World): KitName[] {
  const counts = { ...world.resource(Tally), wave: world.resource(Run).wave };
  return KIT_NAMES.filter((name) => {
    const { earnedBy } = KITS[name];
    return earnedBy && counts[earnedBy.count] >= earnedBy.least;
  });
}
