import { button, row } from "../parts.ts";
import type { Screen, Shell } from "../shell.ts";
import { bindingsScreen } from "./bindings.ts";

export function settingsScreen(shell: Shell): Screen {
  const { app, settings, menus } = shell;
  return {
    window: { id: "settings", title: "Settings", style: "narrow" },
    controls() {
      const { name, sound, music, shake, flashes } = settings.value;
      return [
        { kind: "slider", id: "sound", text: "Sound", value: sound, step: 5 },
        { kind: "slider", id: "music", text: "Music", value: music, step: 5 },
        { kind: "toggle", id: "shake", text: "Screen shake", value: shake },
        { kind: "toggle", id: "flashes", text: "Flashes", value: flashes },
        {
          kind: "textField",
          id: "name",
          text: "Your name",
          value: name,
          maxLength: 24,
          placeholder: "For your scores",
        },
        row("next", [button("bindings", "Controls"), button("back", "Back")], "actions"),
      ];
    },
    buttons: { bindings: () => menus.push(bindingsScreen(shell)), back: () => menus.pop() },
    on(event) {
      if (event.kind !== "change") return;
      // Each control has the ID of its setting.
      settings.set({ [event.control]: event.value });
      if (event.control === "sound") app.playSound("pistol");
    },
  };
}
