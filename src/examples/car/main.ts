import { startGame } from "byvalue/browser";
import { game } from "./game.ts";

export default startGame({
  game,
  touch: {
    leftStick: {},
    buttons: [
      { action: "restart", text: "Restart" },
      { action: "rewind", text: "Rewind" },
      { action: "boost", text: "Boost" },
    ],
  },
  background: 0xffdfae,
  // A driver needs the road ahead more than the earth below.
  views: [(app) => ({ frame: () => app.effects.lookAhead({ x: 140, y: -70 }) })],
});
