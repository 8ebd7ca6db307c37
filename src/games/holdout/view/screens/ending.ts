import { type Control, TICKS_PER_SECOND } from "byvalue";
import { Run } from "../../rules/run/run.ts";
import { Tally } from "../../rules/run/score.ts";
import { Setup } from "../../rules/run/setup.ts";
import { Meter } from "../../rules/time/meter.ts";
import { button, figure, label, row } from "../parts.ts";
import { begin, beginAgain } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";

function clock(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** The screen after a death or a win, with the run's figures. */
export function endingScreen(shell: Shell, id: "over" | "won"): Screen {
  const { app, settings, scores } = shell;
  const { world, scenes } = app.timeline;
  const { wave } = world.resource(Run);
  const { seed, difficulty } = world.resource(Setup);
  const { score, kills, ticks, weaponsTaken, damageTaken, projectiles, hits } =
    world.resource(Tally);
  const who = settings.value.name || "You";
  const place = scenes[0] === "arena" ? scores.enter(app.timeline, settings.value.name) : undefined;
  const story =
    id === "won"
      ? `${who} broke the Core in wave ${wave}.`
      : wave > 0
        ? `${who} held out until wave ${wave}.`
        : `${who} fell.`;
  const link = `${location.origin}${location.pathname}?seed=${seed}&difficulty=${difficulty}`;
  const first = (): Control =>
    id === "won"
      ? button("endless", "Endless play", "bv-primary bv-first")
      : {
          kind: "button",
          id: "rewind",
          text: "Rewind",
          key: app.device === "touch" ? "" : app.prompt("rewind"),
          disabled: app.timeline.resource(Meter).ticks === 0,
        };
  return {
    window: {
      id,
      title: id === "won" ? "You held out" : "Overrun",
      style: `ending ${id}`,
      pauses: false,
    },
    controls: () => [
      row("story", [
        label("who", story, "note grow"),
        ...(place
          ? [label("place", place === 1 ? "New best score" : `High score no. ${place}`, "badge")]
          : []),
      ]),
      row(
        "main",
        [
          figure("score", "Score", score),
          figure("wave", "Wave", wave),
          figure("time", "Time", clock(ticks)),
        ],
        "stats",
      ),
      row(
        "more",
        [
          figure("kills", "Kills", kills),
          figure(
            "hits",
            "Accuracy",
            `${Math.min(100, Math.round((100 * hits) / Math.max(1, projectiles)))}%`,
          ),
          figure("weapons", "Weapons", weaponsTaken),
          figure("damage", "Damage taken", damageTaken),
        ],
        "stats minor",
      ),
      row("share", [
        label("seed", `Seed ${seed} · ${difficulty}`, "note grow"),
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
      again: () => beginAgain(shell),
      quit: () => begin(shell, "title"),
      // Where the clipboard is not allowed, the link is shown instead.
      copy: () =>
        Promise.resolve()
          .then(() => navigator.clipboard.writeText(link))
          .then(
            () => app.notify("The link to this seed is copied."),
            () => app.notify(link),
          ),
    },
    back: () => undefined,
  };
}
