import { distance, event, field, type Id, TICKS_PER_SECOND, type World } from "byvalue";
import { Health, protect } from "../combat/health.ts";
import { placed, placeOf } from "../motion.ts";
import { Fallen, raiseCube } from "./cube.ts";
import { livingPlayers } from "./player.ts";

/** A friend must stay so near a wreck for so long. It then stands up with a share of its health, and is safe for a while. */
export const MENDING = { radius: 64, ticks: 2 * TICKS_PER_SECOND, share: 0.4, safeTicks: 120 };

export const Revived = event("revived", { player: field.id(), x: 0, y: 0 });

function revive(world: World, player: Id): void {
  const at = placeOf(world, player);
  const health = world.need(player, Health);
  health.points = Math.ceil(health.most * MENDING.share);
  raiseCube(world, player, at);
  protect(world, player, MENDING.safeTicks);
  world.emit(Revived({ player, ...at }));
}

export function reviveAll(world: World): void {
  for (const id of world.query(Fallen)) revive(world, id);
}

export function mendWrecks(world: World): void {
  for (const wreck of placed(world, world.query(Fallen))) {
    const fallen = world.need(wreck.id, Fallen);
    const near = livingPlayers(world).filter((each) => distance(each, wreck) < MENDING.radius);
    fallen.mendTicks = Math.max(0, fallen.mendTicks + (near.length || -0.5));
    if (fallen.mendTicks >= MENDING.ticks) revive(world, wreck.id);
  }
}
