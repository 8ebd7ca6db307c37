import { startGame } from "byvalue/browser";
import { Coin, game, Score } from "./game.ts";

import.meta.hot?.accept();

const sprites = { hero: [0], block: [1], coin: [2, 3, 4, 3] };

startGame({
  game,
  sheets: [{ image: "sprites.png", tileWidth: 128, tileHeight: 128, scale: 4, sprites }],
  background: 0x1b2440,
  hot: import.meta.hot,
  views: [
    (app) => ({
      action: (name) => name === "saves" && app.history.openSaves(),
      frame() {
        const { world } = app.timeline;
        const { coins } = world.resource(Score);
        const left = world.query(Coin).count();
        const text = left > 0 ? `${coins} of ${coins + left} coins` : `All ${coins} coins!`;
        app.controls.open({ id: "hud", title: "Status" }, [
          { kind: "label", id: "score", role: "status", icon: "coin", text },
          {
            kind: "row",
            id: "keys",
            children: (
              [
                "move",
                "jump",
                "drop",
                "rewind",
                "restart",
                "saves",
              ] satisfies (keyof typeof game.actions)[]
            ).map((id) => ({
              kind: "label",
              id,
              key: app.prompt(id),
              text: id,
            })),
          },
        ]);
      },
    }),
  ],
}).catch(console.error);
