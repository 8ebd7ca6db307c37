import type { Timeline } from "byvalue";
import type { HoldoutActions } from "../../rules/actions.ts";
import { Enemy, isBoss } from "../../rules/enemies/enemy.ts";
import { Level } from "../../rules/level/level.ts";
import { LAST_BURST_TICKS } from "../../rules/run/finale.ts";
import { Run } from "../../rules/run/run.ts";
import { LEADS } from "./files.ts";

/** How loud each layer of the music should be now. */
export function mixOf(
  { world, scenes, rewinding }: Timeline<HoldoutActions>,
  paused: boolean,
): Record<string, number> {
  const { phase, waitTicks } = world.resource(Run);
  const lead = LEADS[world.resource(Level).arena % LEADS.length];
  if (scenes.includes("won")) return { calm: 1, [lead]: 0.8 };
  if (scenes.length > 1 || scenes[0] !== "arena") return { calm: 0.8 };
  if (phase === "breather" || phase === "leaving") return { calm: 0.9, [lead]: 0.45 };
  if (paused) return { calm: 0.8 };
  // The last burst rings out in silence.
  if (phase === "finale") return waitTicks > LAST_BURST_TICKS + 60 ? { calm: 0.6, boss: 0.7 } : {};
  if (rewinding) return { calm: 1, fight: 0.2, [lead]: 0.4 };
  const enemies = [...world.query(Enemy)];
  const boss = enemies.find((id) => isBoss(world, id));
  const raging = boss && world.read(boss, Enemy, "raging");
  return {
    calm: 0.6,
    fight: boss ? 1 : Math.min(1, 0.7 + enemies.length / 40),
    [lead]: boss && !raging ? 0.4 : 0.9,
    boss: raging ? 1 : boss ? 0.8 : enemies.length > 20 ? 0.4 : 0,
  };
}
