import { startGame } from "byvalue/browser";
import { game } from "./game.ts";

await startGame({
  game,
  background: 0xffdfae,
  // A driver needs the road ahead more than the earth below.
  views: [(app) => ({ frame: () => app.effects.lookAhead({ x: 140, y: -70 }) })],
});
