// What putting a wrong guess right costs, in a crowded fight of four.
import { Packer } from "../../src/engine/online/packing.ts";
import { CORRECTING_MS } from "../../src/engine/online/peer.ts";
import { Rollback } from "../../src/engine/online/rollback.ts";
import { Script } from "../../src/engine/online/script.ts";
import { Bot } from "../../src/games/holdout/bot/bot.ts";
import { Enemy } from "../../src/games/holdout/rules/enemies/enemy.ts";
import { busiestMoment } from "./busiest.ts";
import { median, percentile } from "./statistics.ts";

const WARM_UP = 150;
const ROUNDS = 300;

/** Every second frame, the input of `depth` ticks ago turns out to have been another. Gives the time of each frame that corrects. */
function measure(enemies, depth, budgetMs) {
  const timeline = busiestMoment(4, enemies).core;
  const packer = new Packer(timeline.game.actions);
  const bots = [0, 1, 2, 3].map((seat) => new Bot(seat, false, seat));
  const script = new Script(timeline.ticks, ["", "", "", ""]);
  const rollback = new Rollback(timeline, script, () => {});
  const times = [];
  while (timeline.ticks < script.through + depth) rollback.step({});
  for (let frame = 0; times.length < WARM_UP + ROUNDS; frame++) {
    if (frame % 2 === 0) {
      const changes = [1, 2].flatMap((ahead) =>
        bots.map((bot, seat) => {
          const input = { ...bot.play(timeline) };
          // A hand on a mouse is never quite still.
          input.aim = { x: (input.aim?.x ?? 0) + (frame % 7), y: input.aim?.y ?? 0 };
          return [script.through + ahead, seat, packer.pack(input), 0];
        }),
      );
      script.settle(["ticks", script.through + 2, changes, 0]);
    }
    let worked = false;
    const start = performance.now();
    rollback.correct(
      { corrected: () => (worked = true) },
      () => performance.now() - start > budgetMs,
    );
    if (worked) times.push(performance.now() - start);
    rollback.step({});
  }
  const kept = times.slice(WARM_UP);
  const figures = [median(kept), percentile(kept, 0.9)].map((ms) => ms.toFixed(1));
  return { count: timeline.world.query(Enemy).count(), text: figures.join(", ") };
}

console.log(
  "| Enemies | Ticks | In one piece: median and 90th percentile, ms | Of any one frame, as it is played |",
);
console.log("| --- | --- | --- | --- |");
// Once unseen, since a rollback runs the code that a game has been running all along.
measure(50, 8, Infinity);
// At least the most that four players' waves keep about, and twice that.
for (const [enemies, depth] of [
  [50, 8],
  [100, 8],
  [50, 18],
]) {
  const [whole, spread] = [Infinity, CORRECTING_MS].map((ms) => measure(enemies, depth, ms));
  console.log(`| ${whole.count} | ${depth} | ${whole.text} | ${spread.text} |`);
}
