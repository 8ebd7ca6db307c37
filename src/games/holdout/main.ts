import { startGame } from "byvalue/browser";
import { Content, loadContent } from "./rules/content.ts";
import { describe } from "./rules/describe.ts";
import { holdout } from "./rules/game.ts";
import { runInterface } from "./view/interface.ts";
import { freshSeed } from "./view/runs.ts";
import { openSettings } from "./view/settings.ts";
import { Menus } from "./view/shell.ts";
import { playSounds, SOUNDS } from "./view/sounds.ts";
import "./view/holdout.css";

const query = new URLSearchParams(location.search);

function askedSeed(): number | undefined {
  const text = query.get("seed");
  if (text === null) return undefined;
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw new Error(`The seed in the address is "${text}", but must be a whole number`);
}

function askedScene(): string {
  const scene = query.get("scene") ?? "title";
  if (["title", "range", "arena"].includes(scene)) return scene;
  throw new Error(`The scene in the address is "${scene}", but must be "range" or "arena"`);
}

import.meta.hot?.accept();

startGame({
  game: holdout,
  sheets: ["sprites/holdout.json"],
  sounds: SOUNDS,
  start: async (readBytes) => ({
    seed: askedSeed() ?? freshSeed(),
    scene: askedScene(),
    resources: [Content(await loadContent(readBytes))],
  }),
  views: [
    (app) =>
      runInterface({
        app,
        content: app.timeline.world.resource(Content),
        settings: openSettings(app),
        seed: askedSeed(),
        menus: new Menus(app),
      }),
    playSounds,
  ],
  autosave: ({ scenes }) =>
    scenes[0] !== "arena" ? "skip" : scenes.includes("over") ? "finished" : "save",
  hot: import.meta.hot,
  touch: {
    leftStick: {},
    rightStick: { presses: "fire" },
    buttons: [
      { action: "take", text: "Take" },
      { action: "reload", text: "Reload" },
      { action: "switch", text: "Switch" },
      { action: "heal", text: "Heal" },
      { action: "grenade", text: "Throw" },
      { action: "rewind", text: "Rewind" },
      { action: "inventory", text: "Bag" },
      { action: "pause", text: "Pause" },
    ],
  },
}).then((app) => {
  if (!query.has("debug")) return;
  Object.defineProperty(window, "byvalue", {
    configurable: true,
    value: Object.freeze({
      describe: () => describe(app.timeline),
      recording: () => app.history.recording(),
    }),
  });
}, console.error);
