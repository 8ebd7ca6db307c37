import type { ViewHooks } from "byvalue/browser";
import { type HoldoutActions } from "../rules/actions.ts";
import { showHud } from "./hud.ts";
import { reportEvents } from "./messages.ts";
import { endingScreen } from "./screens/ending.ts";
import { inventoryScreen } from "./screens/inventory.ts";
import { openGivenMap } from "./screens/own-map.ts";
import { pauseScreen } from "./screens/pause.ts";
import { titleScreen } from "./screens/title.ts";
import type { Shell } from "./shell.ts";

/** Long enough to see what happened, and that a last frantic press works no button. */
const OVER_DELAY_MS = 600;

/** Decides which screens are open, and passes on what the player does in them. */
export function runInterface(shell: Shell): ViewHooks<HoldoutActions> {
  const { app, menus } = shell;
  const isPlaying = (): boolean =>
    app.controls.modal === undefined &&
    !app.history.watching &&
    ["arena", "range"].includes(app.timeline.scenes.join());
  let overMs = 0;
  let shown = app.timeline;
  let played = shown;
  return {
    tick: () => reportEvents(app),
    frame(elapsedMs) {
      // A new game starts with an empty log.
      if (shown !== app.timeline) app.controls.close("hud");
      shown = app.timeline;
      showHud(app, shell.settings.value.flashes);
      // The menus wait under a replay, and go when another game takes this one's place.
      if (app.history.watching) return;
      if (played !== shown) menus.clear();
      // A loaded game waits until the player has found the cube again.
      if (played !== shown && shown.ticks > 0 && isPlaying()) menus.push(pauseScreen(shell));
      played = shown;
      const scene = shown.scenes.at(-1);
      const ended = scene === "over" || scene === "won";
      overMs = ended ? overMs + elapsedMs : 0;
      if (ended ? menus.top === "inventory" : menus.top === "over" || menus.top === "won")
        menus.clear();
      if (menus.top === undefined && scene === "title") menus.push(titleScreen(shell));
      if (menus.top === undefined && ended && overMs > OVER_DELAY_MS)
        menus.push(endingScreen(shell, scene));
      menus.show();
    },
    control(event) {
      if (event.kind === "press") app.playSound("equip", { volume: 0.4 });
      return menus.handle(event);
    },
    action(name) {
      if (name !== "pause" && name !== "inventory") return;
      if (app.controls.modal === name) menus.pop();
      else if (isPlaying())
        menus.push(name === "pause" ? pauseScreen(shell) : inventoryScreen(shell));
    },
    away: () => isPlaying() && menus.push(pauseScreen(shell)),
    files: (files) => openGivenMap(shell, files),
  };
}
