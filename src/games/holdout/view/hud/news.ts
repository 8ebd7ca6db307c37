import { type Control, TICKS_PER_SECOND } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { Enemy } from "../../rules/enemies/enemy.ts";
import { ENEMIES } from "../../rules/enemies/kinds.ts";
import { Level } from "../../rules/level/level.ts";
import { Run } from "../../rules/run/run.ts";
import { bar, column, label } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";

const ARENA_NAMES = ["The Yard", "The Foundry", "The Reactor"];

const banner = (title: string, text: string, style = ""): Control[] => [
  column(
    "banner",
    [label(title, title, `headline large ${style}`), label("banner text", text)],
    "panel news",
  ),
];

/** What stands at the top of the picture: a boss's health, or what comes next. */
export function news({ timeline: { world, scenes } }: HoldoutApp): Control[] {
  const { phase, wave, waitTicks } = world.resource(Run);
  const seconds = Math.ceil(waitTicks / TICKS_PER_SECOND);
  const next = `${ARENA_NAMES[world.resource(Level).arena]} · Wave ${wave + 1} in ${seconds}`;
  if (scenes.join() !== "arena") return [];
  if (phase === "finale") return banner("The Core is breaking", "", "gold");
  if (phase === "leaving") return banner(`Wave ${wave} cleared`, `Take the exit · ${seconds}`);
  if (phase === "breather") return wave > 0 ? banner(`Wave ${wave} cleared`, next) : [];
  for (const id of world.query(Enemy)) {
    const { kind, raging } = world.need(id, Enemy);
    const { boss } = ENEMIES[kind];
    if (!boss) continue;
    const { points, most } = world.need(id, Health);
    const health = bar("boss health", raging ? `${boss} · enraged` : boss, points, most, "bar");
    return [column("boss", [health], `panel news boss ${raging ? "enraged" : ""}`)];
  }
  return [];
}
