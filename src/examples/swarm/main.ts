import { startGame } from "byvalue/browser";
import { game } from "./game.ts";

await startGame({
  game,
  sheets: ["fly", "jar", "lamp", "bat"].map((name) => `${name}.svg`),
  background: 0x0b1226,
});
