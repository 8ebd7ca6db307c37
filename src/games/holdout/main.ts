import { startGame } from "byvalue/browser";
import { describe } from "./rules/describe.ts";
import { holdout } from "./rules/game.ts";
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
  start: () => ({ seed: seedOf(query.get("seed")), scene: query.get("scene") ?? "arena" }),
  views: [showHud, playSounds],
}).then((app) => {
  if (!query.has("debug")) return;
  Object.defineProperty(window, "byvalue", {
    value: Object.freeze({ describe: () => describe(app.timeline) }),
  });
}, console.error);
