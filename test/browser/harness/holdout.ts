// Holdout with all of its views, for a test that restarts it faster than its menus could.
import { loadSheet } from "byvalue";
import { startGame } from "byvalue/browser";
import { Container } from "pixi.js";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { addFeel } from "../../../src/games/holdout/view/fight/feel.ts";
import { runInterface } from "../../../src/games/holdout/view/interface.ts";
import { showPlace } from "../../../src/games/holdout/view/places/places.ts";
import { beginAgain } from "../../../src/games/holdout/view/runs.ts";
import { createShell } from "../../../src/games/holdout/view/shell.ts";
import { MUSIC, SOUNDS } from "../../../src/games/holdout/view/sound/files.ts";
import { playSounds } from "../../../src/games/holdout/view/sound/play.ts";

export async function startHoldout(content) {
  const sheet = await loadSheet("sprites/holdout.json", window.readBytes);
  let shell;
  const app = await startGame({
    game: holdout,
    sheets: ["sprites/holdout.json", "sprites/places.json"],
    sounds: SOUNDS,
    music: MUSIC,
    start: () => ({ scene: "arena", resources: [Content(content)] }),
    views: [
      (each) => {
        shell = createShell(each, { content, sheet }, { seed: "1", difficulty: "normal" });
        return [runInterface(shell), addFeel(shell), showPlace(shell)];
      },
      playSounds,
    ],
  });
  window.displayPrototype = Container.prototype;
  window.restartHoldout = async (count) => {
    for (let restart = 0; restart < count; restart++) {
      await beginAgain(shell);
      app.playSound(Object.keys(SOUNDS)[restart % 8]);
      await new Promise(requestAnimationFrame);
    }
  };
}
