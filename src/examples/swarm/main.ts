import { startGame } from "byvalue/browser";
import { game } from "./game.ts";

export default startGame({
  game,
  touch: {
    leftStick: {},
    buttons: [
      { action: "restart", text: "Restart" },
      { action: "rewind", text: "Rewind" },
    ],
  },
  sheets: ["fly", "jar", "lamp", "bat"].map((name) => `${name}.svg`),
  background: 0x0b1226,
});
