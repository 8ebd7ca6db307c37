import { type Control, TICKS_PER_SECOND } from "byvalue";
import { KIT_NAMES, KITS, type KitName } from "../../rules/player/kits.ts";
import { Run } from "../../rules/run/run.ts";
import { Tally } from "../../rules/run/score.ts";
import { Setup } from "../../rules/run/setup.ts";
import { canRewind } from "../../rules/time/meter.ts";
import { isShared } from "../own-player.ts";
import { button, column, figure, keyOf, label, row } from "../parts.ts";
import { perkChips } from "../perk-list.ts";
import { isDaily } from "../records/daily.ts";
import { enterRun } from "../records/earning.ts";
import { hasKit } from "../records/progress.ts";
import { begin, beginAgain } from "../runs.ts";
import { copy } from "../sharing.ts";
import type { Screen, Shell } from "../shell.ts";

function clock(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

function figures({ app: { timeline } }: Shell): Control {
  const tally = timeline.world.resource(Tally);
  const all = {
    Wave: timeline.world.resource(Run).wave,
    Time: clock(tally.ticks),
    Kills: tally.kills,
    "By echoes": tally.echoKills,
    "Best chain": tally.longestChain,
    Accuracy: `${Math.min(100, Math.round((100 * tally.hits) / Math.max(1, tally.projectiles)))}%`,
    Weapons: tally.weaponsTaken,
    "Damage taken": tally.damageTaken,
  };
  const list = Object.entries(all).map(([name, value]) => figure(name, name, value, "large"));
  return row("figures", list, "stats");
}

/** What there is to play for next, or why this run counts for nothing. */
function outlook({ app, progress }: Shell): string {
  if (isShared(app)) return "Records are for runs played alone.";
  if (app.history.fromFile) return "A game from a file earns no record.";
  const kit = KIT_NAMES.find((name) => !hasKit(progress.value, name));
  return kit ? `${KITS[kit].earnedBy?.text} to earn the ${KITS[kit].name} kit.` : "";
}

/** The screen after a death or a win, with the run's figures and the kits that it has earned. */
export function endingScreen(shell: Shell, id: "over" | "won", kits: readonly KitName[]): Screen {
  const { app, settings } = shell;
  const { world } = app.timeline;
  const { wave } = world.resource(Run);
  const { seed, difficulty } = world.resource(Setup);
  const who = (!isShared(app) && settings.value.name) || "You";
  const badges = [...enterRun(shell), ...kits.map((kit) => `New kit: ${KITS[kit].name}`)];
  const isFinal = id === "over" && !canRewind(app.timeline);
  const fall = wave > 0 ? `${who} held out until wave ${wave}.` : `${who} fell.`;
  const story =
    id === "won"
      ? `${who} broke the Core, and time runs straight again.`
      : `${fall}${isFinal ? " Too little rewind was left to undo it." : ""}`;
  const link = `${location.origin}${location.pathname}?seed=${seed}&difficulty=${difficulty}`;
  const first = (): Control =>
    id === "won"
      ? button("endless", "Endless play", "bv-primary bv-first")
      : {
          kind: "button",
          id: "rewind",
          text: "Rewind",
          key: keyOf(app, "rewind"),
          disabled: isFinal,
        };
  return {
    window: { id, title: id === "won" ? "You held out" : "Overrun", style: `ending ${id}` },
    controls: () => [
      row(
        "story",
        [
          label("portrait", "", id === "won" ? "portrait faced" : "portrait", {
            icon: id === "won" ? "player" : "icon-skull",
          }),
          column("words", [label("who", story), label("outlook", outlook(shell), "note")], "grow"),
          figure("score", "Score", world.resource(Tally).score, "total gold"),
        ],
        "story",
      ),
      row(
        "badges",
        badges.map((text) => label(text, text, "badge")),
        "badges wraps",
      ),
      figures(shell),
      perkChips(shell),
      row("share", [
        label(
          "seed",
          `${isDaily(world) ? "Daily seed" : "Seed"} ${seed} · ${difficulty}`,
          "note grow",
        ),
        button("copy", "Copy link"),
      ]),
      row(
        "next",
        [
          first(),
          button("again", "Play again", id === "over" ? "bv-primary bv-first" : ""),
          button("replay", "Replay"),
          button("quit", "Title"),
        ],
        "actions",
      ),
    ],
    buttons: {
      rewind: () => app.send("backUp", {}),
      endless: () => app.send("goOn", {}),
      replay: () => app.history.watch(app.history.recording()),
      again: () => (app.room ? app.send("again", {}) : beginAgain(shell)),
      quit: () => begin(shell, "title"),
      copy: () => copy(app, link, "The link to this seed is copied."),
    },
    back: () => undefined,
  };
}
