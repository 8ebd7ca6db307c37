import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";
import { launchBrowser } from "../../scripts/chromium.ts";
import { drawSmall, takeOverFrames } from "./frames.ts";

/**
 * Gives a function that opens pages of the site. A test fails if one of them has an uncaught error.
 * A page draws small unless it is opened with `picture`, and keeps its own clock only with `realTime`.
 */
export function usePages(args = []) {
  let browser;
  let errors = [];
  beforeAll(async () => {
    // With no GPU, the plain compositor is far cheaper than an emulated one.
    browser = await launchBrowser(["--disable-gpu-compositing", ...args]);
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = errors;
    errors = [];
    expect(seen).toEqual([]);
  });
  return async (path, { before, picture = false, realTime = false, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 960, height: 540 }, ...options });
    if (!realTime) await context.addInitScript(takeOverFrames);
    if (!picture) await context.addInitScript(drawSmall);
    const page = await context.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    await before?.(page);
    await page.goto(new URL(path, inject("site")).href);
    return page;
  };
}

export const state = (page) => page.evaluate(() => window.byvalue.describe());

/** Goes from frame to frame until an expression holds in the page. */
async function framesUntil(page, expression) {
  if (await page.evaluate(`window.stepUntil?.(() => ${expression}).then(() => true)`)) return;
  await page.waitForFunction(expression, null, { timeout: 60_000 });
}

/** Plays on until `test`, which runs in the page, holds for the game's description. */
export async function until(page, test, argument) {
  await page.waitForFunction("window.byvalue", null, { timeout: 60_000 });
  await framesUntil(page, `(${test})(window.byvalue.describe(), ${JSON.stringify(argument)})`);
  return state(page);
}

export async function ticks(page, count) {
  const { tick } = await state(page);
  await framesUntil(page, `window.byvalue.describe().tick >= ${tick + count}`);
  return state(page);
}

/** Walks there with real keys, holding each for as long as it helps. */
export async function walkTo(page, goal, near = 30) {
  let held = [];
  for (let step = 0; step < 2000; step++) {
    const { player } = await ticks(page, 1);
    const [dx, dy] = [goal.x - player.x, goal.y - player.y];
    const arrived = Math.hypot(dx, dy) < near;
    const keys = arrived
      ? []
      : [dx > 12 && "KeyD", dx < -12 && "KeyA", dy > 12 && "KeyS", dy < -12 && "KeyW"].filter(
          Boolean,
        );
    for (const key of held) if (!keys.includes(key)) await page.keyboard.up(key);
    for (const key of keys) if (!held.includes(key)) await page.keyboard.down(key);
    held = keys;
    if (arrived) return ticks(page, 12);
  }
  throw new Error(`Never came to ${JSON.stringify(goal)}`);
}

/** The colours at some points of a screenshot, as [red, green, blue]. */
export async function colorsAt(page, points) {
  await frames(page, 1);
  const shot = (await page.screenshot({ scale: "css" })).toString("base64");
  return page.evaluate(
    async ([data, places]) => {
      const bitmap = await createImageBitmap(
        new Blob([Uint8Array.from(atob(data), (each) => each.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d", {
        willReadFrequently: true,
      });
      context.drawImage(bitmap, 0, 0);
      return places.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]);
    },
    [shot, points],
  );
}

export function frames(page, count = 2) {
  return page.evaluate(async (all) => {
    if (window.framesHeld) return window.stepUntil((stepped) => stepped >= all);
    await window.stepUntil?.((stepped) => stepped >= all - 1);
    for (let frame = window.stepUntil ? all - 1 : 0; frame < all; frame++)
      await new Promise(requestAnimationFrame);
  }, count);
}

/** From now on only the frames that the test steps are played, however slow the machine is, and none is drawn. */
export const holdFrames = (page, held = true) => page.evaluate(`window.framesHeld = ${held}`);

export const dialog = (page, name) =>
  page.getByRole("dialog", { name }).waitFor({ timeout: 60_000 });

/** The accessible name of what has the focus, as near as a test needs it. */
export const focused = (page) =>
  page.evaluate(
    () =>
      document.activeElement.ariaLabel ??
      (document.activeElement.closest("label") ?? document.activeElement).textContent,
  );

export async function expectAccessible(page) {
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(
    violations.map(
      ({ id, nodes }) =>
        `${id}: ${nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`)}`,
    ),
  ).toEqual([]);
}

export async function drop(page, files) {
  const list = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
  const dataTransfer = await page.evaluateHandle((each) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of each) transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, list);
  await page.locator(".bv-game > canvas").dispatchEvent("drop", { dataTransfer });
}

/** Leaves the keys alone for long enough that a window which the game is about to open is there, and answers. */
export const rest = (page) => frames(page, 75);

/** Works a button: by a tap on a touch screen, and else by Enter. */
export async function choose(page, name) {
  const button = page.getByRole("button", { name, exact: true });
  await ((await page.evaluate("navigator.maxTouchPoints")) ? button.tap() : button.press("Enter"));
  await frames(page, 12);
}
