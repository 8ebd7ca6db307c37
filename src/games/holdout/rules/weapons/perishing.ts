import { component, Held, TICKS_PER_SECOND, Transform, Weapon, type World } from "byvalue";
import { Run, WaveBegan } from "../run/run.ts";

export const LOOT_TICKS = 20 * TICKS_PER_SECOND;
const EMPTY_WEAPON_TICKS = 12 * TICKS_PER_SECOND;
const LEFTOVER_TICKS = 35 * TICKS_PER_SECOND;
/** The first arena's own weapons wait for the player until this wave. */
const FIRST_SWEEP_WAVE = 3;

/** Fades from the floor after so many ticks of fighting. */
export const Perishable = component("perishable", { ticks: 0 });

/** During a fight, what lies about fades away. That keeps the floor readable, and the player moving. */
export function perishLoot(world: World): void {
  for (const id of world.query(Perishable, Held)) world.remove(id, Perishable);
  const { phase, wave } = world.resource(Run);
  if (phase !== "fight") return;
  const sweeping = wave >= FIRST_SWEEP_WAVE && world.events(WaveBegan).length > 0;
  world
    .query(Weapon, Transform)
    .without(Perishable)
    .each(({ loaded }, _, id) => {
      if (loaded === 0 || sweeping)
        world.add(id, Perishable({ ticks: loaded === 0 ? EMPTY_WEAPON_TICKS : LEFTOVER_TICKS }));
    });
  world.query(Perishable).each((perishable, id) => {
    if (--perishable.ticks <= 0) world.despawn(id);
  });
}
