import { loadSheet, type Vec } from "byvalue";
import { startGame } from "byvalue/browser";
import { Content, loadContent } from "./rules/content.ts";
import { describe } from "./rules/describe.ts";
import { holdout } from "./rules/game.ts";
import { DIFFICULTIES, Setup } from "./rules/run/setup.ts";
import { type Choice, seedOf } from "./view/choice.ts";
import { playDemo } from "./view/demo.ts";
import { addFeel } from "./view/fight/feel.ts";
import { runInterface } from "./view/interface.ts";
import { keepRoomTold } from "./view/online.ts";
import { showPlace } from "./view/places/places.ts";
import { RIGHT_HAND } from "./view/right-hand.ts";
import { createShell, type Loaded } from "./view/shell.ts";
import { MUSIC, SOUNDS } from "./view/sound/files.ts";
import { playSounds } from "./view/sound/play.ts";
import "./view/styles/holdout.css";

const SHEET = "sprites/holdout.json";
const query = new URLSearchParams(location.search);

function asked<T extends string>(name: string, choices: readonly T[], fallback: T): T {
  const text = query.get(name) ?? fallback;
  const found = choices.find((each) => each === text);
  if (found) return found;
  throw new Error(
    `The ${name} in the address is "${text}", but must be one of: ${choices.join(", ")}`,
  );
}

const askedChoice = (): Choice => ({
  seed: query.get("seed") ?? "",
  difficulty: asked("difficulty", DIFFICULTIES, "normal"),
});
let loaded: Loaded;

import.meta.hot?.accept();

startGame({
  game: holdout,
  sheets: [SHEET, "sprites/places.json"],
  sounds: SOUNDS,
  music: MUSIC,
  async start(readBytes) {
    const { seed: typed, difficulty } = askedChoice();
    const seed = seedOf(typed);
    const [content, sheet] = await Promise.all([
      loadContent(readBytes),
      loadSheet(SHEET, readBytes),
    ]);
    loaded = { content, sheet };
    const scene = asked("scene", ["title", "range", "arena"], "title");
    return {
      seed,
      scene: scene === "title" && query.has("room") ? "arena" : scene,
      resources: [Content(content), Setup({ seed, difficulty })],
    };
  },
  views: [
    (app) => {
      const shell = createShell(app, loaded, askedChoice());
      return [runInterface(shell), addFeel(shell), showPlace(shell), keepRoomTold(shell)];
    },
    playSounds,
    playDemo,
  ],
  autosave: ({ scenes }) =>
    scenes[0] !== "arena" ? "skip" : scenes.includes("over") ? "finished" : "save",
  hot: import.meta.hot,
  online: { delayTicks: 2, panel: false },
  keyShares: [RIGHT_HAND],
  touch: {
    leftStick: {},
    rightStick: { presses: "fire" },
    buttons: [
      { action: "take", text: "Take" },
      { action: "dash", text: "Dash" },
      { action: "melee", text: "Strike" },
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
      describe: () => ({
        ...describe(app.timeline, app.players[0]?.seat),
        settled: app.history.settled,
      }),
      toScreen: (point: Vec) => app.toScreen(point),
      recording: () => app.history.recording(),
    }),
  });
}, console.error);
