import { loadMap } from "byvalue";
import { startGame } from "byvalue/browser";
import { FIRST_MAP, game, Level, Run } from "./game.ts";

const pictures = ["stand", "jump", "run_1", "run_2", "run_3", "run_4", "day", "dusk"];

export default startGame({
  game,
  touch: {
    leftStick: {},
    buttons: [
      { action: "restart", text: "Restart" },
      { action: "rewind", text: "Rewind" },
      { action: "jump", text: "Jump" },
    ],
  },
  sheets: pictures.map((name) => `${name}.svg`),
  background: 0x2b2140,
  start: async (readBytes) => ({
    resources: [Level({ map: await loadMap(FIRST_MAP, readBytes) })],
  }),
  views: [
    (app) => {
      let asked = "";
      return {
        tick() {
          // Rules hear no command during a rewind, so ask afresh when it ends.
          const wanted = app.timeline.rewinding ? "" : app.timeline.world.resource(Run).wanted;
          if (wanted && wanted !== asked)
            loadMap(wanted, app.readBytes).then(
              (map) => app.send("arrive", { map }),
              () => app.notify(`${wanted} did not load. Press R to try again.`),
            );
          asked = wanted;
        },
      };
    },
  ],
});
