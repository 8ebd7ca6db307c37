import { startGame } from "byvalue/browser";
import { game } from "./game.ts";

await startGame({
  game,
  sheets: ["wall", "floor", "mark", "crate", "placed", "keeper"].map((name) => `${name}.svg`),
  background: 0x241a33,
});
