import { startGame } from "byvalue/browser";
import { lines } from "./rules/game.ts";
import { Table } from "./view/table.ts";
import "./view/lines.css";

document.title = "Lines";

startGame({
  game: lines,
  sheets: ["lines/balls.json"],
  sounds: Object.fromEntries(
    ["pick", "place", "grow", "line", "no", "full"].map((name) => [name, `lines/${name}.wav`]),
  ),
  start: () => ({ seed: Math.floor(Math.random() * 2 ** 32) }),
  views: [(app) => new Table(app)],
  autosave: () => "save",
}).catch(console.error);
