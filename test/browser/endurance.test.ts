import { expect, test } from "vitest";
import { colorsAt, frames, usePages } from "./pages.ts";

const open = usePages();

/** Counts what WebGL and Web Audio have made and not yet freed. */
function countResources() {
  window.alive = { Texture: 0, Buffer: 0, VertexArray: 0, voices: 0 };
  const gl = WebGL2RenderingContext.prototype;
  for (const kind of ["Texture", "Buffer", "VertexArray"]) {
    for (const [name, step] of [
      [`create${kind}`, 1],
      [`delete${kind}`, -1],
    ]) {
      const original = gl[name];
      gl[name] = function (...args) {
        window.alive[kind] += step;
        return original.apply(this, args);
      };
    }
  }
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    window.alive.voices++;
    this.addEventListener("ended", () => window.alive.voices--, { once: true });
    return start.apply(this, args);
  };
}

test("200 restarts leave no more display objects, textures, listeners, voices or DOM nodes", async () => {
  const before = (page) => page.addInitScript(countResources);
  const page = await open("harness/", { before, viewport: { width: 160, height: 90 } });
  await page.evaluate(() => window.startHoldout());
  await page.keyboard.press("KeyZ");
  const session = await page.context().newCDPSession(page);
  const countAfter = async (restarts) => {
    await page.evaluate((count) => window.restartHoldout(count), restarts);
    await page.waitForTimeout(2500);
    await session.send("HeapProfiler.collectGarbage");
    const { result } = await session.send("Runtime.evaluate", { expression: "displayPrototype" });
    const { objects } = await session.send("Runtime.queryObjects", {
      prototypeObjectId: result.objectId,
    });
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    await session.send("Runtime.releaseObject", { objectId: objects.objectId });
    const displayObjects = Number(/\d+/.exec(objects.description));
    return {
      nodes,
      jsEventListeners,
      displayObjects,
      ...(await page.evaluate(() => window.alive)),
    };
  };
  const early = await countAfter(5);
  const late = await countAfter(200);
  expect(Math.min(early.displayObjects, early.Texture, early.nodes)).toBeGreaterThan(0);
  // A leak would show 200 times over. The margin is for what is under way at the moment of counting.
  const grown = Object.keys(early).filter((name) => late[name] > early[name] + 20);
  expect(grown, JSON.stringify({ early, late })).toEqual([]);
}, 240_000);

test("the picture comes back after the WebGL context is lost", async () => {
  const page = await open("?scene=range&debug", { picture: true });
  await page.waitForFunction(() => window.byvalue?.describe().tick > 60);
  await page.keyboard.press("Escape");
  await page.addStyleTag({ content: ".bv-game > :not(canvas) { opacity: 0 }" });
  const points = Array.from({ length: 30 * 17 }, (_, at) => [
    (at % 30) * 32 + 7,
    Math.floor(at / 30) * 32 + 7,
  ]);
  await frames(page, 10);
  const picture = await colorsAt(page, points);
  await page.evaluate(() => {
    const gl = document.querySelector(".bv-game > canvas").getContext("webgl2");
    window.loser = gl.getExtension("WEBGL_lose_context");
    window.loser.loseContext();
  });
  await frames(page, 5);
  expect(await colorsAt(page, points)).not.toEqual(picture);
  await page.evaluate(() => window.loser.restoreContext());
  await expect.poll(() => colorsAt(page, points), { timeout: 20_000 }).toEqual(picture);
});
