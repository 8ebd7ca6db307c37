// What putting a wrong guess right costs, in a crowded fight of four.
import { Packer } from "../../src/engine/online/packing.ts";
import { Rollback } from "../../src/engine/online/rollback.ts";
import { Script } from "../../src/engine/online/script.ts";
import { Bot } from "../../src/games/holdout/bot/bot.ts";
import { Enemy } from "../../src/games/holdout/rules/enemies/enemy.ts";
import { busiestMoment } from "./busiest.ts";
import { median, percentile } from "./statistics.ts";

const DEPTH = 8;
const WARM_UP = 150;
const ROUNDS = 300;

/** Every second tick, the input of eight ticks ago turns out to have been another. */
function measure(enemies) {
  const timeline = busiestMoment(4, enemies).core;
  const packer = new Packer(timeline.game.actions);
  const bots = [0, 1, 2, 3].map((seat) => new Bot(seat, false, seat));
  const script = new Script(timeline.ticks, ["", "", "", ""]);
  const rollback = new Rollback(timeline, script, () => {});
  const times = [];
  for (let round = 0; times.length < WARM_UP + ROUNDS; round++) {
    while (timeline.ticks < script.through + DEPTH) rollback.step({});
    const changes = [1, 2].flatMap((ahead) =>
      bots.map((bot, seat) => {
        const input = { ...bot.play(timeline) };
        // A hand on a mouse is never quite still.
        input.aim = { x: (input.aim?.x ?? 0) + (round % 7), y: input.aim?.y ?? 0 };
        return [script.through + ahead, seat, packer.pack(input), 0];
      }),
    );
    script.settle(["ticks", script.through + 2, changes, 0]);
    let depth = 0;
    const [present, start] = [timeline.ticks, performance.now()];
    rollback.correct({ undone: () => (depth = present - timeline.ticks) });
    if (depth === DEPTH) times.push(performance.now() - start);
  }
  const kept = times.slice(WARM_UP);
  const count = timeline.world.query(Enemy).count();
  return `| ${count} | ${median(kept).toFixed(1)} | ${percentile(kept, 0.9).toFixed(1)} | ${(median(kept) / (1000 / 60)).toFixed(2)} |`;
}

console.log(`| Enemies | Rollback of ${DEPTH} ticks: median, ms | 90th percentile | Frames |`);
console.log("| --- | --- | --- | --- |");
// Once unseen, since a rollback runs the code that a game has been running all along.
measure(50);
// At least the most that four players' waves keep about, and twice that.
for (const enemies of [50, 100]) console.log(measure(enemies));
