import type { Control, Id } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { Lesson } from "../../rules/player/lessons.ts";
import { Player } from "../../rules/player/player.ts";
import { Run } from "../../rules/run/run.ts";
import { SHORTEST_ECHO, Undone } from "../../rules/time/echoes.ts";
import { canRewind } from "../../rules/time/meter.ts";
import { keyOf, label, type Pressable, type Presser, row } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";

const LAST_TAUGHT_WAVE = 3;
const LOW_HEALTH = 35;
/** The lesson asks for a rewind of this many ticks, so that the first echo has something to show. */
const GOOD_ECHO = 4 * SHORTEST_ECHO;
const ECHO_TICKS = 150;

/** What to say, the action whose key goes before that, and what a touch screen says in its place. */
export type Advice = readonly [text: string, action?: Pressable, byTouch?: string];

const STEPS: Readonly<Record<string, Advice>> = {
  move: ["Move", "move", "Drag on the left to move"],
  take: ["Walk up to a weapon and take it", "take"],
  fire: ["Aim and fire", "fire", "Drag on the right to aim and fire"],
  rewind: ["Hold to rewind time", "rewind", "Hold Rewind to turn back time"],
  dash: ["Dash through danger", "dash"],
};

const KEYS = [
  ["move", "Move"],
  ["fire", "Fire"],
  ["take", "Take"],
  ["reload", "Reload"],
  ["dash", "Dash"],
  ["melee", "Strike"],
  ["drop", "Drop"],
  ["rewind", "Rewind"],
  ["inventory", "Inventory"],
  ["pause", "Pause"],
] as const;

/** What the player should try next, if anything. */
export function lessonFor({ timeline }: HoldoutApp, player: Id): Advice | undefined {
  const { world } = timeline;
  const { step, ticks } = world.resource(Lesson);
  if (world.resource(Run).wave > LAST_TAUGHT_WAVE || step === "done") return undefined;
  // A rewind takes the lesson back too, so this goes by the rewind itself.
  if (timeline.rewinding) {
    const undone = timeline.resource(Undone).trails.find((each) => each.player === player);
    return (undone?.steps.length ?? 0) < GOOD_ECHO
      ? ["Keep holding…", "rewind"]
      : ["Now let go, and leave an echo"];
  }
  if (step === "echo")
    return ticks < ECHO_TICKS
      ? ["Your echo repeats your moves. Fight beside it"]
      : ["Kills refill the rewind, so spend it"];
  if (world.need(player, Health).points <= LOW_HEALTH && canRewind(timeline))
    return ["Hold to undo your wounds", "rewind", "Hold Rewind to undo your wounds"];
  return step === "take" && world.read(player, Player, "prompt") ? undefined : STEPS[step];
}

export function adviceLabel(app: Presser, [text, action, byTouch = text]: Advice): Control {
  return label("lesson", app.device === "touch" ? byTouch : text, "panel plate lesson", {
    role: "status",
    key: action ? keyOf(app, action) : "",
  });
}

/** The keys at a glance. A touch screen's buttons name themselves. */
export function hints(app: Presser, style = ""): Control[] {
  const keys = KEYS.flatMap(([action, text]) => {
    const key = keyOf(app, action);
    return key ? label(`hint ${action}`, text, "", { key }) : [];
  });
  return app.device === "touch" ? [] : [row("hints", keys, `hints ${style}`)];
}
