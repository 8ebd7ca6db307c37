import { startGame } from "byvalue/browser";
import { game } from "./game.ts";

export default startGame({
  game,
  touch: {
    buttons: [
      { action: "restart", text: "R" },
      { action: "undo", text: "Undo" },
      { action: "left", text: "←" },
      { action: "up", text: "↑" },
      { action: "down", text: "↓" },
      { action: "right", text: "→" },
    ],
  },
  sheets: ["wall", "floor", "mark", "crate", "placed", "keeper"].map((name) => `${name}.svg`),
  background: 0x241a33,
});
