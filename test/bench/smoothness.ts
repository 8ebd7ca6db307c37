// Script time per frame in the built Holdout, in endless play on hard with a hundred enemies.
import { saveGame } from "byvalue";
import { Run } from "../../src/games/holdout/rules/run/run.ts";
import { drawSmall } from "../browser/frames.ts";
import { busiestMoment } from "./busiest.ts";
import { takeOverFrames, threadTimes } from "./frames.ts";
import { withSite } from "./site.ts";
import { median, percentile } from "./statistics.ts";

const timeline = busiestMoment();
await withSite("src", async (open) => {
  const page = await open("?scene=range&debug");
  // Else the software renderer takes both cores, and script waits for its turn.
  await page.evaluate(drawSmall);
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
  const busy = await threadTimes(page, async () => {
    for (const key of ["KeyA", "KeyW", "KeyD", "KeyS", "KeyQ", "KeyA", "KeyD", "KeyW"]) {
      await page.keyboard.down(key);
      times.push(...(await play(75)));
      await page.keyboard.up(key);
    }
  });
  const spread = (all) =>
    `median ${median(all).toFixed(1)} ms, 99th percentile ${percentile(all, 0.99).toFixed(1)} ms`;
  const { enemies } = await page.evaluate(() => window.byvalue.describe());
  const [timerMs, saves] = await page.evaluate(() => [Math.max(...window.timerMs), window.saves]);
  if (saves === 0) throw new Error("Nothing was autosaved, so the game did not run");
  console.log(
    `Wave ${timeline.world.resource(Run).wave}, ${enemies} enemies, ${times.length} frames: script ${spread(busy)}; by the clock ${spread(times)}; longest of ${saves} autosaves ${timerMs.toFixed(1)} ms`,
  );
});
