import type { ViewHooks } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { KITS, type KitName } from "../rules/player/kits.ts";
import { Hud } from "./hud/hud.ts";
import { noteProgress } from "./records/earning.ts";
import { endingScreen } from "./screens/ending.ts";
import { inventoryScreen } from "./screens/inventory.ts";
import { openGivenMap } from "./screens/own-map.ts";
import { pauseScreen } from "./screens/pause.ts";
import { chooserAt, listenForPerkKeys, perksScreen } from "./screens/perks.ts";
import { titleScreen } from "./screens/title.ts";
import type { Shell } from "./shell.ts";

/** Before a screen that the game itself calls for: long enough to see what happened. */
const DELAY_MS = 700;
const CALLED_FOR = ["over", "won", "perks"];

/** Decides which screens are open, and passes on what the player does in them. */
export function runInterface(shell: Shell): ViewHooks<HoldoutActions> {
  const { app, menus, field } = shell;
  let hud = new Hud(shell);
  let shown = app.timeline;
  let played = shown;
  let newKits: KitName[] = [];
  let waitedMs = 0;
  listenForPerkKeys(shell);

  const isPlaying = (): boolean =>
    app.controls.modal === undefined &&
    !app.history.watching &&
    ["arena", "range"].includes(app.timeline.scenes.join());

  const followGame = (elapsedMs: number): void => {
    if (played !== shown) {
      if (!app.room || menus.top !== "friends") menus.clear();
      [played, newKits, waitedMs] = [shown, [], 0];
      // A loaded game waits until the player has found the cube again.
      if (shown.ticks > 0 && isPlaying() && !app.room) menus.push(pauseScreen(shell));
    }
    const scene = shown.scenes.at(-1);
    const ended = scene === "over" || scene === "won" ? scene : undefined;
    const due = ended ?? (chooserAt(app) ? "perks" : undefined);
    waitedMs = due ? waitedMs + (app.paused ? 0 : elapsedMs) : 0;
    const { top = "" } = menus;
    if (CALLED_FOR.includes(top) ? top !== due : ended && top === "inventory") menus.clear();
    if (menus.top !== undefined) return;
    if (scene === "title") menus.push(titleScreen(shell));
    else if (waitedMs > DELAY_MS)
      menus.push(ended ? endingScreen(shell, ended, newKits) : perksScreen(shell));
  };

  return {
    tick() {
      hud.tick();
      for (const kit of noteProgress(shell)) {
        newKits.push(kit);
        hud.tips.give(`You have earned the ${KITS[kit].name} kit, for your next runs`);
      }
    },
    frame(elapsedMs) {
      if (shown !== app.timeline) hud = new Hud(shell);
      shown = app.timeline;
      // The menus wait under a replay, and go when another game takes this one's place.
      if (!app.history.watching) {
        followGame(elapsedMs);
        menus.show();
      }
      field.frame(elapsedMs);
      hud.show();
    },
    control(event) {
      if (event.kind === "press") app.playSound("equip", { volume: 0.4 });
      return menus.handle(event);
    },
    action(name) {
      if (name === "rewind") app.controls.press("over", "rewind");
      if (name !== "pause" && name !== "inventory") return;
      if (app.controls.modal === name) menus.pop();
      else if (isPlaying() || app.controls.modal === "perks")
        menus.push(name === "pause" ? pauseScreen(shell) : inventoryScreen(shell));
    },
    away: () => isPlaying() && !app.room && menus.push(pauseScreen(shell)),
    files: (files) => openGivenMap(shell, files),
  };
}
