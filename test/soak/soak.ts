import { createRandom, loadGame, saveGame } from "byvalue";
import { Bot } from "../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../src/games/holdout/bot/play-run.ts";
import { actions } from "../../src/games/holdout/rules/actions.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { Run } from "../../src/games/holdout/rules/run/run.ts";
import { content } from "../content.ts";
import { checkLedger, checkNumbers, checkPlaces, listItems } from "./invariants.ts";

const BUTTONS = Object.keys(actions).filter((name) => actions[name].kind === "button");

function randomInput(random) {
  const odds = (name) => (name === "rewind" ? 0.03 : name === "drop" ? 0.04 : 0.2);
  return {
    ...Object.fromEntries(BUTTONS.map((name) => [name, random.chance(odds(name))])),
    move: { x: random.between(-1, 1), y: random.between(-1, 1) },
    aim: { x: random.between(-200, 1800), y: random.between(-200, 1200) },
  };
}

/**
 * Plays Holdout on one long-lived timeline and checks every tick. Spells of random input take turns
 * with the bot, without which no run would see the later waves.
 */
export function soak(seed, minutes, afterMinute = () => {}) {
  const random = createRandom(seed);
  const timeline = startRun(content, seed, "easy");
  const { world } = timeline;
  const tally = { runs: 1, saves: 0, rewoundTicks: 0, highestWave: 0 };
  const become = (other) => timeline.core.load(other.core.save());
  let bot = new Bot(seed);
  let input;
  let endedTicks = 0;
  let wild = false;
  for (let tick = 1; tick <= minutes * 3600; tick++) {
    try {
      if (tick % 60 === 1) wild = random.chance(tally.runs % 2 === 0 ? 0.9 : 0.15);
      if (tick % 15 === 1) input = randomInput(random);
      const playing = timeline.scenes.length === 1;
      const before = listItems(world);
      timeline.step(wild || !playing ? input : bot.play(timeline));
      if (timeline.rewinding) tally.rewoundTicks++;
      else checkLedger(world, before, listItems(world));
      checkPlaces(world);
      if (tick % 60 === 0) checkNumbers(timeline);
      if (random.chance(1 / 900)) {
        const loaded = loadGame(holdout, saveGame(timeline));
        if (loaded.hash() !== timeline.hash()) throw new Error("A save loads as another state");
        become(loaded);
        tally.saves++;
      }
      tally.highestWave = Math.max(tally.highestWave, world.resource(Run).wave);
      endedTicks = playing ? 0 : endedTicks + 1;
      if (endedTicks === 120) {
        become(startRun(content, seed + tally.runs, "easy"));
        bot = new Bot(seed + tally.runs++);
      }
    } catch (cause) {
      throw new Error(`Seed ${seed}, tick ${tick}: ${cause.message}`, { cause });
    }
    if (tick % 3600 === 0) afterMinute(timeline);
  }
  return tally;
}
