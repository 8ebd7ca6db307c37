import { Run } from "../../rules/state.ts";
import { button, figure, label, row } from "../parts.ts";
import { begin, beginAgain } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";

export function overScreen(shell: Shell): Screen {
  return {
    window: { id: "over", title: "Overrun", style: "over", pauses: false },
    controls() {
      const { wave, score } = shell.app.timeline.world.resource(Run);
      return [
        label("who", `${shell.settings.value.name || "You"} held out until wave ${wave}.`, "note"),
        row("figures", [figure("score", "Score", score), figure("wave", "Wave", wave)], "stats"),
        row(
          "next",
          [button("again", "Play again", "bv-primary"), button("quit", "Title")],
          "actions",
        ),
      ];
    },
    buttons: { again: () => beginAgain(shell), quit: () => begin(shell, "title") },
    back: () => undefined,
  };
}
