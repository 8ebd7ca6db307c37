import { startGame } from "byvalue/browser";
import { Content, loadContent } from "./rules/content.ts";
import { describe } from "./rules/describe.ts";
import { holdout } from "./rules/game.ts";
import { mapsAmong, playMap } from "./view/given-maps.ts";
import { showHud } from "./view/hud.ts";
import { playSounds, SOUNDS } from "./view/sounds.ts";
import "./view/holdout.css";

const query = new URLSearchParams(location.search);

function seedOf(text: string | null): number {
  if (text === null) return Math.floor(Math.random() * 1e6);
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw new Error(`The seed in the address is "${text}", but must be a whole number`);
}

startGame({
  game: holdout,
  sheets: ["sprites/holdout.json"],
  sounds: SOUNDS,
  start: async (readBytes) => ({
    seed: seedOf(query.get("seed")),
    scene: query.get("scene") ?? "arena",
    resources: [Content(await loadContent(readBytes))],
  }),
  views: [
    showHud,
    playSounds,
    (app) => {
      const content = app.timeline.world.resource(Content);
      return {
        async files(files) {
          const [path] = await mapsAmong(files);
          if (!path) throw new Error("None of these files is a Tiled map (.tmx, .tmj or .json).");
          await playMap(app, content, path, files);
        },
      };
    },
  ],
}).then((app) => {
  if (!query.has("debug")) return;
  Object.defineProperty(window, "byvalue", {
    value: Object.freeze({ describe: () => describe(app.timeline) }),
  });
}, console.error);
