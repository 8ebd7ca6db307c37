import { createControls, Transform } from "byvalue";
import { addFeel } from "../../../src/games/holdout/view/fight/feel.ts";
import { Hud } from "../../../src/games/holdout/view/hud/hud.ts";
import { soundEvents } from "../../../src/games/holdout/view/sound/cues.ts";

/** Holdout's picture, panels and sound with nothing behind them. Gives what to call after each tick. */
export function blindViews(timelineNow, seats) {
  const idle = () => {};
  const presser = { device: "keyboard", prompt: () => "K" };
  const app = {
    ...presser,
    get timeline() {
      return timelineNow();
    },
    effects: {
      ...Object.fromEntries(
        ["emit", "draw", "restyle", "shake", "lookAhead"].map((name) => [name, idle]),
      ),
      poseOf: (id) => timelineNow().world.get(id, Transform),
    },
    controls: createControls(),
    players: seats.map((seat) => ({ ...presser, seat })),
    visible: { x: 0, y: 0, width: 1040, height: 585 },
    toScreen: (at) => at,
    history: {},
  };
  const shell = {
    app,
    sheet: { frames: {} },
    field: { nearest: (at) => at, box: app.visible, em: 16 },
    settings: { value: { flashes: true, shake: true } },
  };
  const [feel, hud] = [addFeel(shell), new Hud(shell)];
  return () => {
    feel.tick();
    hud.tick();
    soundEvents(app.timeline.world, () => true, idle);
    if (app.timeline.ticks % 4 !== 0) return;
    feel.frame(1000 / 15);
    hud.show();
  };
}
