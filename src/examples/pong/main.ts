import { type App, startGame, type ViewHooks } from "byvalue/browser";
import { COLORS, game, Struck } from "./game.ts";

type Actions = typeof game.actions;

function showSparks(app: App<Actions>): ViewHooks<Actions> {
  return {
    tick() {
      for (const { x, y, seat, scored } of app.timeline.world.events(Struck)) {
        const [count, tint] = [scored ? 40 : 10, COLORS[seat]];
        const burst = { count, tint, speed: [60, 420], lifeMs: [200, 500], drag: 0.08 } as const;
        app.effects.emit({ name: "spark", at: { x, y }, ...burst });
        app.effects.shake(scored ? 9 : 2);
      }
    },
  };
}

function showKeys(app: App<Actions>): ViewHooks<Actions> {
  return {
    frame() {
      const keys = app.players.map((each) => `Player ${each.seat + 1}: ${each.prompt("move")}`);
      if (!app.room && keys.length === 1) keys.push("↑ or ↓ brings a friend in");
      if (app.device === "keyboard") keys.push("hold Q rewinds");
      app.controls.open({ id: "keys", title: "Keys" }, [
        { kind: "label", id: "keys", text: keys.join("  ·  ") },
      ]);
    },
  };
}

export default startGame({
  game,
  touch: { leftStick: {}, buttons: [{ action: "again", text: "Again" }] },
  background: 0x0d1226,
  sheets: ["spark.svg"],
  views: [showSparks, showKeys],
  keyShares: [{ keys: { "move.up": ["ArrowUp"], "move.down": ["ArrowDown"] } }],
  // This line is all that playing online takes.
  online: true,
});
