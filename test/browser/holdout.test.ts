import { expect, test } from "vitest";
import { state, ticks, until, usePages, walkTo } from "./pages.ts";

const open = usePages();

async function openRange(options) {
  const page = await open("?scene=range&seed=1&debug", options);
  await until(page, (now) => now.tick > 0);
  return page;
}

const lying = (now, kind) => now.ground.find((each) => each.kind === kind);

test("holding E swaps once, and the wheel, 1, 2 and G switch and drop", async () => {
  const page = await openRange();
  const start = await state(page);
  for (const kind of ["pistol", "rifle"]) {
    await walkTo(page, lying(start, kind));
    await page.keyboard.press("KeyE");
    await ticks(page, 3);
  }
  await walkTo(page, lying(start, "shotgun"));
  // Each further down is a key repeat.
  for (let repeat = 0; repeat < 4; repeat++) {
    await page.keyboard.down("KeyE");
    await ticks(page, 4);
  }
  await page.keyboard.up("KeyE");
  const swapped = await state(page);
  expect(swapped.player.primary.kind).toBe("shotgun");
  expect(lying(swapped, "rifle").id).toBe(lying(start, "rifle").id);

  await page.mouse.move(600, 200);
  await page.mouse.wheel(0, 100);
  await until(page, (now) => now.player.active === "secondary");
  await page.keyboard.press("Digit1");
  await until(page, (now) => now.player.active === "primary");
  await page.keyboard.press("KeyG");
  const dropped = await until(page, (now) => now.player.primary === null);
  expect(dropped.player.active).toBe("secondary");
  expect(dropped.ground).toHaveLength(start.ground.length - 1);
});

test("keys count by position, whatever the layout prints on them", async () => {
  const page = await openRange();
  const { player } = await state(page);
  await page.evaluate(() =>
    window.dispatchEvent(new KeyboardEvent("keydown", { code: "KeyW", key: "z" })),
  );
  expect((await ticks(page, 10)).player.y).toBeLessThan(player.y - 10);
});

test("an asset that fails is named on the page", async () => {
  const page = await open("?scene=range", {
    before: (each) => each.route("**/holdout.png", (route) => route.fulfill({ status: 404 })),
  });
  expect(await page.getByRole("alert").innerText()).toMatch(
    /sprites\/holdout\.png: the server answered 404/,
  );
});

test("a progress bar shows while assets load", async () => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const page = await open("?scene=range&debug", {
    before: (each) => each.route("**/holdout.png", (route) => held.then(() => route.continue())),
  });
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  expect(await page.locator("progress").evaluate((bar) => bar.position)).toBeLessThan(1);
  release();
  await until(page, (now) => now.tick > 0);
  expect(await page.getByText("Loading").count()).toBe(0);
});

test("the game runs in a browser with no audio", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      for (const name of ["AudioContext", "webkitAudioContext", "Audio"]) delete window[name];
    });
  const page = await openRange({ before });
  await walkTo(page, lying(await state(page), "rifle"));
  await page.keyboard.press("KeyE");
  expect((await until(page, (now) => now.player.primary)).player.primary.kind).toBe("rifle");
});

test("taking a weapon makes a sound", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { start } = AudioBufferSourceNode.prototype;
      window.sounded = 0;
      AudioBufferSourceNode.prototype.start = function (...times) {
        if (this.buffer?.duration > 0.02) window.sounded++;
        start.apply(this, times);
      };
    });
  const page = await openRange({ before });
  await walkTo(page, lying(await state(page), "rifle"));
  const sounded = await page.evaluate(() => window.sounded);
  await page.keyboard.press("KeyE");
  await until(page, (now) => now.player.primary);
  expect(await page.evaluate(() => window.sounded)).toBe(sounded + 1);
});
