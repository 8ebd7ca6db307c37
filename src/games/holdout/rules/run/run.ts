import { event, field, type Id, resource, type World } from "byvalue";
import { Enemy, isBoss, Portal } from "../enemies/enemy.ts";
import { ENEMIES, ENEMY_KINDS } from "../enemies/kinds.ts";

export const Run = resource("run", {
  phase: field.oneOf("breather", "fight", "leaving", "finale"),
  wave: 0,
  /** Until the next wave, pack or arena, or the finale's end. */
  waitTicks: 0,
  /** The enemies of this wave that are yet to come. */
  queue: field.list(field.oneOf(...ENEMY_KINDS)),
  /** For how long the wave has had only its last enemies left. */
  lateTicks: 0,
  /** How many timeless enemies have been sent for. */
  keys: 0,
  /** Where the last boss fell. */
  finaleAt: { x: 0, y: 0 },
  won: false,
});

export const WaveBegan = event("waveBegan", { wave: 0 });
export const WaveCleared = event("waveCleared", { wave: 0 });

export function enemiesLeft(world: World): number {
  return (
    world.resource(Run).queue.length + world.query(Enemy).count() + world.query(Portal).count()
  );
}

export function hasBoss(world: World): boolean {
  const isAwaited = (id: Id): boolean => ENEMIES[world.need(id, Portal).kind].boss !== undefined;
  return (
    [...world.query(Enemy)].some((id) => isBoss(world, id)) ||
    [...world.query(Portal)].some(isAwaited)
  );
}
