import { hints } from "../hud/lessons.ts";
import { button, column, row } from "../parts.ts";
import { begin, beginAgain } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { inventoryScreen } from "./inventory.ts";
import { settingsScreen } from "./settings.ts";

export function pauseScreen(shell: Shell): Screen {
  const { app, menus } = shell;
  return {
    window: { id: "pause", title: "Paused", style: "pause" },
    controls: () => [
      row(
        "sides",
        [
          column(
            "menu",
            [
              button("resume", "Resume", "bv-primary"),
              button("inventory", "Inventory"),
              button("saves", "Save or load"),
              button("replay", "Watch this run"),
              button("settings", "Settings"),
              button("again", "Start over"),
              button("quit", "Quit to title"),
            ],
            "menu",
          ),
          ...hints(app),
        ],
        "sides",
      ),
    ],
    buttons: {
      resume: () => menus.pop(),
      inventory: () => menus.push(inventoryScreen(shell)),
      settings: () => menus.push(settingsScreen(shell)),
      saves: () => app.history.openSaves(),
      replay: () => app.history.watch(app.history.recording()),
      again: () => beginAgain(shell),
      quit: () => begin(shell, "title"),
    },
  };
}
