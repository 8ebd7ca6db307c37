import { button, column, label } from "../parts.ts";
import { begin } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { ownMapScreen } from "./own-map.ts";
import { settingsScreen } from "./settings.ts";

export function titleScreen(shell: Shell): Screen {
  const { app, menus, lastRun } = shell;
  let canContinue = false;
  app.history.canContinue().then((can) => {
    canContinue = can;
    // Opened afresh, the window puts the focus on its new first button.
    if (can && menus.top === "title") app.controls.close("title");
  });
  return {
    window: { id: "title", title: "Holdout", style: "title", pauses: false },
    controls: () => [
      { kind: "label", id: "logo", text: "", icon: "logo", style: "logo" },
      label("motto", "Take what you find. Hold out.", "motto"),
      column(
        "menu",
        [
          ...(canContinue ? [button("continue", "Continue", "bv-primary")] : []),
          button("play", "Play", canContinue ? "" : "bv-primary"),
          button("range", "Practice range"),
          button("saves", "Saved games"),
          ...(lastRun ? [button("replay", "Watch last run")] : []),
          button("settings", "Settings"),
          button("map", "Your own map"),
        ],
        "menu",
      ),
    ],
    buttons: {
      continue: () => app.history.continue(),
      saves: () => app.history.openSaves({ canSave: false }),
      replay: () => lastRun && app.history.watch(lastRun),
      play: () => begin(shell, "arena"),
      range: () => begin(shell, "range"),
      settings: () => menus.push(settingsScreen(shell)),
      map: () => menus.push(ownMapScreen(shell)),
    },
    back: () => undefined,
  };
}
