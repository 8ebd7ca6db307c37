import { replay, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Playback } from "../../src/engine/history/playback.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { cubeOf } from "../../src/games/holdout/rules/player/seats.ts";
import { padOf, plugInPad } from "./devices.ts";
import {
  choose,
  dialog,
  expectAccessible,
  frames,
  holdFrames,
  state,
  ticks,
  until,
  usePages,
  walkTo,
} from "./pages.ts";

const open = usePages();

async function openRange(pads) {
  const page = await open("?scene=range&debug", { before: (each) => plugInPad(each, pads) });
  await until(page, (now) => now.tick > 2);
  await holdFrames(page);
  return page;
}

/** Each cube's x, from the page's recording played in Node. */
async function placesIn(page) {
  const playback = new Playback(holdout, await page.evaluate("byvalue.recording()"), "recording");
  while (playback.step());
  const { world, seats } = playback.timeline;
  return seats.map((seat) => Math.round(world.read(cubeOf(world, seat), Transform, "x")));
}

/** Which way each cube goes while something is done. */
async function movesOf(page, begin, end) {
  const before = await placesIn(page);
  await begin();
  await ticks(page, 12);
  await end();
  await ticks(page, 20);
  return (await placesIn(page)).map(
    (x, seat) => Math.sign(Math.round((x - before[seat]) / 20)) + 0,
  );
}

const byKey = (page, key) =>
  movesOf(
    page,
    () => page.keyboard.down(key),
    () => page.keyboard.up(key),
  );
const byStick = (page, pad, x) =>
  movesOf(
    page,
    () => pad.tilt(x, 0, 0, 0),
    () => pad.tilt(0, 0, 0, 0),
  );

test("the keyboard, its right hand and two gamepads are four players, each of whom joins by a press", async () => {
  const page = await openRange(3);
  const pads = [0, 1, 2].map((which) => padOf(page, which));
  expect(await byKey(page, "ArrowLeft")).toEqual([-1]);
  expect(await byStick(page, pads[0], 1)).toEqual([0]);
  await pads[0].press("X");
  await page.keyboard.press("Slash");
  await frames(page);
  await pads[1].press("X");
  await pads[2].press("X");
  expect((await ticks(page, 2)).players).toBe(4);
  expect(await byStick(page, pads[0], 1)).toEqual([0, 1, 0, 0]);
  expect(await byKey(page, "ArrowRight")).toEqual([0, 0, 1, 0]);
  expect(await byStick(page, pads[1], -1)).toEqual([0, 0, 0, -1]);
  expect(await byStick(page, pads[2], 1)).toEqual([0, 0, 0, 0]);
  expect(await byKey(page, "KeyD")).toEqual([1, 0, 0, 0]);
  const { hash, tick } = await state(page);
  const recording = await page.evaluate("byvalue.recording()");
  expect(replay(holdout, recording)).toEqual({ ticks: tick, hash, firstMismatch: null });

  await page.evaluate("pads[1].connected = false");
  await frames(page);
  await choose(page, "Players");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Leave" }).nth(1).click();
  await choose(page, "Back");
  await choose(page, "Resume");
  expect((await ticks(page, 2)).players).toBe(2);
  expect(await byKey(page, "ArrowLeft")).toEqual([0, -1]);
});

test("each has the prompt of their own device, and their own inventory", async () => {
  const page = await openRange(1);
  const pad = padOf(page);
  const { ground } = await state(page);
  await walkTo(page, ground[0], 12);
  await pad.press("X");
  // The newcomer stands to the right, a step away from the same weapon.
  await pad.tilt(-0.6, 0, 0, 0);
  await until(page, () => document.querySelectorAll(".prompt").length === 2);
  await pad.tilt(0, 0, 0, 0);
  expect(await page.locator(".prompt kbd").allTextContents()).toEqual(["E", "A"]);
  await pad.press("A", "Back");
  await dialog(page, "Player 2's inventory");
  expect([await page.getByText("in hand").count(), (await state(page)).player.active]).toEqual([
    1,
    null,
  ]);
});

test("one who plays alone can go over to a gamepad after a pause or a while, and a gamepad listed twice is one", async () => {
  const page = await openRange(2);
  await byKey(page, "KeyA");
  await ticks(page, 310);
  await page.evaluate("for (const each of pads) each.buttons[2].pressed = true");
  await frames(page);
  await page.evaluate("for (const each of pads) each.buttons[2].pressed = false");
  expect(await byStick(page, padOf(page), 1)).toEqual([1]);
  await page.keyboard.press("Escape");
  await frames(page);
  await choose(page, "Resume");
  expect(await byKey(page, "KeyA")).toEqual([-1]);
});
