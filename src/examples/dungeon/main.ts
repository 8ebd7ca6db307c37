import { loadMap } from "byvalue";
import { startGame } from "byvalue/browser";
import { game, Level } from "./game.ts";

export default startGame({
  game,
  touch: {
    leftStick: {},
    buttons: [
      { action: "restart", text: "Restart" },
      { action: "dig", text: "Dig" },
      { action: "fire", text: "Fire" },
    ],
  },
  sheets: ["hero", "slime", "gem", "glow", "torch", "stairs"].map((name) => `${name}.svg`),
  background: 0x120e22,
  start: async (read) => ({ resources: [Level({ map: await loadMap("dungeon.tmj", read) })] }),
});
