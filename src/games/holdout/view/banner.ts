import { type Control, type Id, TICKS_PER_SECOND } from "byvalue";
import { Health } from "../rules/combat/health.ts";
import { Enemy } from "../rules/enemies/enemy.ts";
import { ENEMIES } from "../rules/enemies/kinds.ts";
import { Level } from "../rules/level/level.ts";
import { Lesson } from "../rules/player/lessons.ts";
import { Player } from "../rules/player/player.ts";
import { Run } from "../rules/run/run.ts";
import { Meter } from "../rules/time/meter.ts";
import { column, label } from "./parts.ts";
import type { HoldoutApp } from "./shell.ts";

const ARENA_NAMES = ["The Yard", "The Foundry", "The Reactor"];
const LOW_HEALTH = 35;

export function arenaName({ timeline: { world } }: HoldoutApp): string {
  return ARENA_NAMES[world.resource(Level).arena] ?? "";
}

/** What the player should try next, if anything. */
export function lesson(app: HoldoutApp, player: Id): Control[] {
  const { world, scenes } = app.timeline;
  const { step } = world.resource(Lesson);
  const { wave } = world.resource(Run);
  const touch = app.device === "touch";
  const say = (action: Parameters<HoldoutApp["prompt"]>[0], text: string): Control[] => [
    {
      kind: "label",
      id: "lesson",
      role: "status",
      key: app.prompt(action),
      text,
      style: "plate lesson",
    },
  ];
  if (scenes.length > 1 || app.history.watching || wave > 3) return [];
  if (world.need(player, Health).points <= LOW_HEALTH && app.timeline.resource(Meter).ticks > 200)
    return say("rewind", "Hold to turn back time");
  if (step === "move") return say("move", "Move");
  if (step === "take" && !world.read(player, Player, "prompt"))
    return say("take", "Walk up to a weapon and take it");
  if (step === "fire")
    return touch
      ? say("look", "Push to aim and fire")
      : say("fire", "Aim and fire. Green crates hold supplies");
  return step === "dash" && wave > 0 ? say("dash", "Dash through danger") : [];
}

/** What stands at the top of the picture: a boss's health, or what comes next. */
export function banner({ timeline: { world, scenes } }: HoldoutApp): Control[] {
  const { phase, wave, waitTicks } = world.resource(Run);
  const seconds = Math.ceil(waitTicks / TICKS_PER_SECOND);
  const announce = (title: string, text: string): Control[] => [
    column(
      "banner",
      [label("banner title", title, "headline"), label("banner text", text, "note")],
      "plate banner",
    ),
  ];
  if (scenes.join() !== "arena") return [];
  if (phase === "leaving")
    return announce(
      `Wave ${wave} cleared`,
      `Gather what you need, then take the exit · ${seconds}`,
    );
  if (phase === "breather" && wave > 0)
    return announce(`Wave ${wave} cleared`, `Supplies are in. Wave ${wave + 1} in ${seconds}`);
  for (const id of world.query(Enemy)) {
    const { boss } = ENEMIES[world.need(id, Enemy).kind];
    const health = boss && world.get(id, Health);
    if (health)
      return [
        {
          kind: "progress",
          id: "boss",
          text: boss,
          value: health.points,
          max: health.most,
          style: "plate banner boss",
        },
      ];
  }
  return [];
}
