// Online no menu pauses the game, but it does stand still while everyone is in one.
import { component, type Id, type World } from "byvalue";
import { type HoldoutSystem, namedAfter } from "../actions.ts";
import { freeze } from "../time/pace.ts";
import { type Hands, Player } from "./player.ts";

export const Resting = component("resting", { ticks: 0 });

export function noteRest(world: World, id: Id, { input }: Hands): void {
  const ticks = input.rest?.ticks ?? (world.read(id, Resting, "ticks") ?? 0) - 1;
  if (ticks > 0) world.add(id, Resting({ ticks }));
  else if (world.has(id, Resting)) world.remove(id, Resting);
}

export function isEveryoneResting(world: World): boolean {
  return world.query(Player).without(Resting).count() === 0;
}

/** Runs before `thaw`. It also holds a game that everyone is away from. */
export function holdForRest(world: World): void {
  if (isEveryoneResting(world)) freeze(world, 1);
}

/** The system, but idle while everyone rests. */
export function unlessResting(system: HoldoutSystem): HoldoutSystem {
  return namedAfter(
    system,
    (world, tick) => void (isEveryoneResting(world) || system(world, tick)),
  );
}
