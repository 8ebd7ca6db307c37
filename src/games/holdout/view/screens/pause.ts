import { hints } from "../hud/lessons.ts";
import { button, column, label, row } from "../parts.ts";
import { begin, beginAgain } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { friendsScreen, invite } from "./friends.ts";
import { inventoryScreen } from "./inventory.ts";
import { settingsScreen } from "./settings.ts";

export function pauseScreen(shell: Shell): Screen {
  const { app, menus } = shell;
  return {
    window: { id: "pause", title: app.room ? "Menu" : "Paused", style: "pause" },
    controls: () => [
      ...(app.room
        ? [label("on", "The game waits only while everyone is in a menu.", "note")]
        : []),
      row(
        "sides",
        [
          column(
            "menu",
            [
              button("resume", "Resume", "bv-primary"),
              button("inventory", "Inventory"),
              row("company", [
                button("friends", "Players", "grow"),
                button("invite", "Invite", "grow"),
              ]),
              button("saves", "Save or load"),
              ...(app.room ? [] : [button("replay", "Watch this run")]),
              button("settings", "Settings"),
              ...(app.room ? [] : [button("again", "Start over")]),
              button("quit", app.room ? "Leave the room" : "Quit to title"),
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
      friends: () => menus.push(friendsScreen(shell)),
      invite: () => invite(shell),
      settings: () => menus.push(settingsScreen(shell)),
      saves: () => app.history.openSaves(),
      replay: () => app.history.watch(app.history.recording()),
      again: () => beginAgain(shell),
      quit: () => begin(shell, "title"),
    },
  };
}
