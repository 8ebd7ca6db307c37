// Script time per frame in the built Holdout, through the busiest stretch of a bot's run.
import { Projectile, saveGame } from "byvalue";
import { playRun, startRun } from "../../src/games/holdout/bot/play-run.ts";
import { Enemy, Health, Player, Run } from "../../src/games/holdout/rules/state.ts";
import { content } from "../content.ts";
import { takeOverFrames } from "./frames.ts";
import { withSite } from "./site.ts";
import { median, percentile } from "./statistics.ts";

function busiestMoment() {
  const timeline = startRun(content, 1, "easy");
  const { world } = timeline;
  let most = { things: 0 };
  playRun(timeline, () => {
    const things = 3 * world.query(Enemy).count() + world.query(Projectile).count();
    if (things > most.things) most = { things, state: timeline.core.save() };
  });
  timeline.core.load(most.state);
  world.set(world.query(Player).first(), Health, { points: 1e6, most: 1e6 });
  return timeline;
}

const timeline = busiestMoment();
await withSite("src", async (open) => {
  const page = await open("?scene=range&debug");
  await page.waitForFunction(() => window.byvalue);
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "busy.json"));
    const drop = new DragEvent("drop", { dataTransfer, bubbles: true });
    document.querySelector(".bv-game > canvas").dispatchEvent(drop);
  }, saveGame(timeline));
  await page.waitForFunction(() => window.byvalue.describe().scene === "arena");
  await page.getByRole("button", { name: "Resume" }).click();
  await page.evaluate(`window.nextFrame = (${takeOverFrames})(); undefined`);
  // Autosaves run in a timer between frames.
  await page.evaluate(() => {
    const { setTimeout } = window;
    window.timerMs = [];
    window.saves = 0;
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      window.saves++;
      return put.apply(this, args);
    };
    window.setTimeout = (run, wait, ...rest) =>
      setTimeout(async () => {
        const start = performance.now();
        run(...rest);
        for (let turn = 0; turn < 30; turn++) await undefined;
        window.timerMs.push(performance.now() - start);
      }, wait);
  });
  const play = (count) =>
    page.evaluate(async (left) => {
      const times = [];
      while (times.length < left) times.push(await window.nextFrame());
      return times;
    }, count);
  await page.keyboard.down("KeyJ");
  await play(240);
  await page.evaluate(() => window.timerMs.splice(0));
  const times = [];
  for (const key of ["KeyA", "KeyW", "KeyD", "KeyS", "KeyQ", "KeyA", "KeyD", "KeyW"]) {
    await page.keyboard.down(key);
    times.push(...(await play(75)));
    await page.keyboard.up(key);
  }
  const { enemies } = await page.evaluate(() => window.byvalue.describe());
  const [timerMs, saves] = await page.evaluate(() => [Math.max(...window.timerMs), window.saves]);
  if (saves === 0) throw new Error("Nothing was autosaved, so the game did not run");
  console.log(
    `Wave ${timeline.world.resource(Run).wave}, ${enemies} enemies, ${times.length} frames: median ${median(times).toFixed(1)} ms, 99th percentile ${percentile(times, 0.99).toFixed(1)} ms; longest of ${saves} autosaves ${timerMs.toFixed(1)} ms`,
  );
});
