import { expect, test } from "vitest";
import { fingersOf, padOf, plugInPad, steerTo } from "./devices.ts";
import {
  dialog,
  expectAccessible,
  focused,
  frames,
  state,
  ticks,
  until,
  usePages,
  walkTo,
} from "./pages.ts";

const open = usePages();
const viewport = { width: 740, height: 360 };
const pistolOf = ({ ground }) => ground.find(({ kind }) => kind === "pistol");
const saved = (page) => page.evaluate(() => JSON.parse(localStorage["holdout.settings"]).value);

async function beOverrun(page) {
  await until(page, (now) => now.scene === "over");
  await dialog(page, "Overrun");
}

/** Presses `key` until the focus is on the control of that name. */
async function seek(page, name, step) {
  for (let tries = 0; tries < 40; tries++) {
    if ((await focused(page)).startsWith(name)) return;
    await step();
  }
  throw new Error(`The focus never came to ${name}`);
}

test("by keys alone: title, play, inventory, settings, game over and again, with no axe violation", async () => {
  const page = await open("?seed=2&debug", { viewport });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const choose = async (name) => [await seek(page, name, () => press("Tab")), await press("Enter")];
  await dialog(page, "Holdout");
  await expectAccessible(page);
  await choose("Play");
  await walkTo(page, pistolOf(await until(page, (now) => now.player)));
  await press("KeyE");
  await page.getByRole("log").getByText("Took the pistol").waitFor();
  await ticks(page, 30);
  await press("KeyJ");
  await until(page, (now) => now.player.secondary.loaded === 11);

  await press("KeyI");
  await dialog(page, "Inventory");
  await choose("Pistol");
  await expectAccessible(page);
  await choose("Drop");
  await until(page, (now) => now.player.secondary === null);
  await press("Escape", "Escape");
  await dialog(page, "Paused");
  await expectAccessible(page);

  await choose("Settings");
  await press("ArrowLeft", "ArrowDown", "ArrowDown", "Space");
  await seek(page, "Your name", () => press("ArrowDown"));
  await page.keyboard.type("<img src=x>");
  await expectAccessible(page);
  expect(await saved(page)).toMatchObject({ sound: 75, shake: false, name: "<img src=x>" });
  await choose("Controls");
  await expectAccessible(page);
  await press("Escape", "Escape");
  expect(await focused(page)).toBe("Settings");
  await press("Escape");
  await expectAccessible(page);

  await beOverrun(page);
  expect(await page.getByRole("dialog").innerText()).toContain("<img src=x>");
  expect(await page.locator("img").count()).toBe(0);
  await expectAccessible(page);
  await choose("Play again");
  expect(await until(page, (now) => now.player.health === 100)).toMatchObject({
    scene: "arena",
    enemies: 0,
  });
});

test("by gamepad: title, play, inventory, settings and game over", async () => {
  const page = await open("?seed=2&debug", { viewport, before: plugInPad });
  const pad = padOf(page);
  const choose = async (name, way = "Down") => [
    await seek(page, name, () => pad.press(way)),
    await pad.press("A"),
  ];
  await dialog(page, "Holdout");
  await choose("Play");
  const start = await until(page, (now) => now.player);
  expect((await ticks(page, 10)).player.x).toBe(start.player.x);
  await steerTo(page, pistolOf(start), (x, y) => pad.tilt(x, y, 0, 0));
  await expect.poll(() => page.locator("[data-window=prompt] kbd").first().innerText()).toBe("A");
  await pad.press("A", "RT");
  await until(page, (now) => now.player.secondary?.loaded < 12);

  await pad.press("Back");
  await dialog(page, "Inventory");
  await choose("Pistol");
  await pad.press("Down");
  await choose("Drop", "Right");
  await until(page, (now) => now.player.secondary === null);
  await pad.press("B", "Start");
  await choose("Settings");
  await pad.press("Right");
  await choose("Controls");
  await choose("Take weapon");
  await pad.press("Y");
  expect(await saved(page)).toMatchObject({ sound: 85, bindings: { take: ["KeyE", "PadY"] } });
  await pad.press("B", "B", "B");
  await ticks(page, 2);

  await page.evaluate(() => Object.assign(window.pad, { connected: false }));
  await dialog(page, "Paused");
  await page.evaluate(() => Object.assign(window.pad, { connected: true }));
  await pad.press("A");
  await beOverrun(page);
  await choose("Title", "Right");
  await dialog(page, "Holdout");
});

test("by touch: title, play, inventory, settings and game over", async () => {
  const page = await open("?seed=2&debug", { viewport, hasTouch: true, isMobile: true });
  const fingers = await fingersOf(page);
  const tap = (name) => page.getByRole("button", { name, exact: true }).tap();
  await tap("Play");
  const start = await until(page, (now) => now.player);
  await fingers.down([220, 200]);
  await steerTo(page, pistolOf(start), (x, y) => fingers.move([220 + x * 48, 200 + y * 48]));
  await fingers.up();
  await tap("Take");
  await until(page, (now) => now.player.secondary);
  await fingers.down([470, 150]);
  await fingers.move([470, 100]);
  await until(page, (now) => now.player.secondary.loaded < 11);
  await fingers.up();

  await tap("Bag");
  const { x, y } = await page.getByRole("button", { name: "Pistol" }).boundingBox();
  await fingers.down([x + 20, y + 20]);
  await fingers.move([x, y]);
  await fingers.move([4, 180]);
  await frames(page);
  await fingers.up();
  await until(page, (now) => now.player.secondary === null);
  await tap("Close");
  await expectAccessible(page);
  await tap("Pause");
  await tap("Settings");
  await page.getByRole("switch", { name: "Flashes" }).tap();
  expect((await saved(page)).flashes).toBe(false);
  await tap("Back");
  await tap("Resume");
  await beOverrun(page);
  expect((await state(page)).player.health).toBe(0);
});
