import type { World } from "byvalue";
import { type Placed, placed } from "../rules/motion.ts";
import { Player } from "../rules/player/player.ts";

/** The cube of whoever is at this screen, while it lives. The title's is nobody's. */
export function ownPlayer(world: World): Placed | undefined {
  const id = world.find("player");
  return id && world.has(id, Player) ? placed(world, [id])[0] : undefined;
}
