import { startGame } from "byvalue/browser";
import { cubeDesk } from "./rules/game.ts";
import { COLORS } from "./view/colors.ts";
import { DeskView } from "./view/desk-view.ts";
import { Model } from "./view/model.ts";
import "./view/cube.css";

document.title = "Cube";
const page = document.body.appendChild(document.createElement("main"));
const canvas = page.appendChild(
  Object.assign(document.createElement("canvas"), {
    className: "model",
    role: "img",
    ariaLabel: "The cube. Drag to look round it",
  }),
);
for (const [face, { css }] of Object.entries(COLORS)) page.style.setProperty(`--${face}`, css);

startGame({
  game: cubeDesk,
  parent: page,
  start: () => ({ seed: Math.floor(Math.random() * 2 ** 32) }),
  views: [(app) => new DeskView(app, new Model(canvas))],
  autosave: () => "save",
})
  .then((app) => app.history.continue().catch((error: Error) => app.notify(error.message)))
  .catch(console.error);
