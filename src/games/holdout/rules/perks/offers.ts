import { event, field, type Id, TICKS_PER_SECOND, type World } from "byvalue";
import { type Hands, Player } from "../player/player.ts";
import { friendsIn } from "../player/seats.ts";
import { randomFor } from "../run/setup.ts";
import { givePerk, Perks } from "./holding.ts";
import { PERK_NAMES, PERKS, type PerkName } from "./perks.ts";

const FAMILIES = ["time", "weapons", "combat"] as const;
/** How many more times a perk that is held is in the draw, so that a build can be deepened. */
const HELD_BONUS = 1;

/** Friends wait no longer than this for one choice. Then the first on offer is taken. */
export const CHOOSING_TICKS = 30 * TICKS_PER_SECOND;

export const PerkTaken = event("perkTaken", { player: field.id(), perk: "" });

/** One of each family. It follows from the seed and what is held, so nothing in the fight changes it. */
function draw(world: World, taken: readonly PerkName[]): PerkName[] {
  const random = randomFor(world, 1000 + taken.length);
  return FAMILIES.flatMap((family) => {
    const pool = PERK_NAMES.flatMap((name) => {
      const held = taken.filter((each) => each === name).length;
      const isOpen = PERKS[name].family === family && held < PERKS[name].most;
      return isOpen ? Array<PerkName>(held > 0 ? 1 + HELD_BONUS : 1).fill(name) : [];
    });
    return pool.length > 0 ? random.pick(pool) : [];
  });
}

function renewOffer(world: World, player: Id, owed: number): void {
  const offer = owed > 0 ? draw(world, world.need(player, Perks).taken) : [];
  world.set(player, Perks, { offer, owed: offer.length > 0 ? owed : 0, waitedTicks: 0 });
}

export function offerPerks(world: World): void {
  for (const id of world.query(Player)) renewOffer(world, id, world.need(id, Perks).owed + 1);
}

export function isAnyoneChoosing(world: World): boolean {
  return [...world.query(Player)].some((id) => world.need(id, Perks).offer.length > 0);
}

export function choosePerk(world: World, player: Id, { input }: Hands): void {
  const perks = world.need(player, Perks);
  const { offer, owed } = perks;
  if (offer.length === 0) return;
  const isLate = friendsIn(world) > 0 && ++perks.waitedTicks >= CHOOSING_TICKS;
  const perk = input.choose ? offer.at(input.choose.index) : isLate && offer[0];
  if (!perk) return;
  givePerk(world, player, perk);
  renewOffer(world, player, owed - 1);
  world.emit(PerkTaken({ player, perk }));
}
