import Fredoka from "@fontsource/fredoka/files/fredoka-latin-400-normal.woff2";
import { loadMap } from "byvalue";
import { startGame } from "byvalue/browser";
import { game, Level } from "./game.ts";

const pictures = "hero elder trader tree house stall beacon lit chest ajar open panel";

export default startGame({
  game,
  touch: {
    leftStick: {},
    buttons: [
      { action: "first", text: "1" },
      { action: "second", text: "2" },
      { action: "use", text: "E" },
    ],
  },
  sheets: pictures.split(" ").map((name) => `${name}.svg`),
  fonts: { Fredoka },
  background: 0x58aecb,
  start: async (read) => ({ resources: [Level({ map: await loadMap("village.tmj", read) })] }),
});
