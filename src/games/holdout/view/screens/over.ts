import { Meter, Run } from "../../rules/state.ts";
import { button, figure, label, row } from "../parts.ts";
import { begin, beginAgain } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";

export function overScreen(shell: Shell): Screen {
  const { app } = shell;
  return {
    window: { id: "over", title: "Overrun", style: "over", pauses: false },
    controls() {
      const { wave, score } = app.timeline.world.resource(Run);
      return [
        label("who", `${shell.settings.value.name || "You"} held out until wave ${wave}.`, "note"),
        row("figures", [figure("score", "Score", score), figure("wave", "Wave", wave)], "stats"),
        {
          kind: "button",
          id: "rewind",
          text: "Rewind",
          key: app.device === "touch" ? "" : app.prompt("rewind"),
          disabled: app.timeline.resource(Meter).ticks === 0,
        },
        row(
          "next",
          [
            button("again", "Play again", "bv-primary bv-first"),
            button("replay", "Watch replay"),
            button("quit", "Title"),
          ],
          "actions",
        ),
      ];
    },
    buttons: {
      rewind: () => app.send("backUp", {}),
      replay: () => app.history.watch(app.history.recording()),
      again: () => beginAgain(shell),
      quit: () => begin(shell, "title"),
    },
    back: () => undefined,
  };
}
