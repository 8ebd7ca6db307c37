import { button, column, label } from "../parts.ts";
import { begin } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { ownMapScreen } from "./own-map.ts";
import { settingsScreen } from "./settings.ts";

export function titleScreen(shell: Shell): Screen {
  const { menus } = shell;
  return {
    window: { id: "title", title: "Holdout", style: "title", pauses: false },
    controls: () => [
      { kind: "label", id: "logo", text: "", icon: "logo", style: "logo" },
      label("motto", "Take what you find. Hold out.", "motto"),
      column(
        "menu",
        [
          button("play", "Play", "bv-primary"),
          button("range", "Practice range"),
          button("settings", "Settings"),
          button("map", "Your own map"),
        ],
        "menu",
      ),
    ],
    buttons: {
      play: () => begin(shell, "arena"),
      range: () => begin(shell, "range"),
      settings: () => menus.push(settingsScreen(shell)),
      map: () => menus.push(ownMapScreen(shell)),
    },
    back: () => undefined,
  };
}
