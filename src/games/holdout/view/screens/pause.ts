import { button } from "../parts.ts";
import { begin, beginAgain } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { inventoryScreen } from "./inventory.ts";
import { settingsScreen } from "./settings.ts";

export function pauseScreen(shell: Shell): Screen {
  const { menus } = shell;
  return {
    window: { id: "pause", title: "Paused" },
    controls: () => [
      button("resume", "Resume", "bv-primary"),
      button("inventory", "Inventory"),
      button("settings", "Settings"),
      button("again", "Start over"),
      button("quit", "Quit to title"),
    ],
    buttons: {
      resume: () => menus.pop(),
      inventory: () => menus.push(inventoryScreen(shell)),
      settings: () => menus.push(settingsScreen(shell)),
      again: () => beginAgain(shell),
      quit: () => begin(shell, "title"),
    },
  };
}
