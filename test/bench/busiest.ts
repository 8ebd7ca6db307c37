// Holdout's worst moment: endless play on hard with a hundred enemies.
import { createRandom } from "byvalue";
import { Bot } from "../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../src/games/holdout/bot/play-run.ts";
import { Health } from "../../src/games/holdout/rules/combat/health.ts";
import { Enemy } from "../../src/games/holdout/rules/enemies/enemy.ts";
import { ENEMIES } from "../../src/games/holdout/rules/enemies/kinds.ts";
import { spawnEnemy, spotFor } from "../../src/games/holdout/rules/enemies/spawning.ts";
import { moveToArena } from "../../src/games/holdout/rules/level/building.ts";
import { company } from "../../src/games/holdout/rules/player/seats.ts";
import { Run } from "../../src/games/holdout/rules/run/run.ts";
import { enemiesOf } from "../../src/games/holdout/rules/run/waves.ts";
import { content } from "../content.ts";

const WAVE = 25;

/** Bots arm themselves and begin a late wave, whose kinds are then made up to so many that nothing kills. */
export function busiestMoment(players = 1, enemies = 100) {
  const timeline = startRun(content, 1, "hard");
  const { world } = timeline;
  const lasting = { points: 1e6, most: 1e6 };
  const bots = Array.from({ length: players }, (_, seat) => new Bot(1 + seat, true, seat));
  const play = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) timeline.step(bots.map((bot) => bot.play(timeline)));
  };
  play(1);
  for (const id of company(world)) world.set(id, Health, lasting);
  play(499);
  moveToArena(world, 2);
  world.setResource(Run, { phase: "breather", wave: WAVE - 1, waitTicks: 1, won: true });
  play(200);
  const kinds = [...new Set(enemiesOf(WAVE, createRandom(1)))].filter(
    (kind) => kind !== "mimic" && !ENEMIES[kind].boss && !ENEMIES[kind].deathBlast,
  );
  for (let count = world.query(Enemy).count(); count < enemies; count++) {
    const kind = kinds[count % kinds.length];
    spawnEnemy(world, kind, spotFor(world, kind));
  }
  for (const each of world.query(Enemy)) world.set(each, Health, lasting);
  return timeline;
}
