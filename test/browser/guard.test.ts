import { expect, test } from "vitest";
import { padOf, plugInPad } from "./devices.ts";
import { frames, holdFrames, usePages } from "./pages.ts";
import { openSmallGame } from "./small-game.ts";

const open = usePages();

/** A game whose window opens by P, or by itself at `die()`. `worked` lists what was done there. */
async function openGame(options) {
  const page = await openSmallGame(open, options);
  await page.evaluate(async () => {
    window.worked = [];
    const view = ({ controls }) => {
      window.die = () =>
        controls.open({ id: "over", title: "Over", modal: true }, [
          { kind: "button", id: "again", text: "Again" },
        ]);
      return {
        action: (name) => name === "menu" && die(),
        control: ({ kind }) => worked.push(kind),
      };
    };
    await start({ views: [view], touch: { leftStick: {} } });
  });
  await holdFrames(page);
  await frames(page);
  return page;
}

const die = async (page) => [await page.evaluate("die()"), await frames(page)];
const worked = (page) => page.evaluate("worked.splice(0)");

async function middleOfButton(page) {
  const { x, y, width, height } = await page.getByRole("button").boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a window that opens among presses ignores keys for as long as they go on, and answers after a rest", async () => {
  const page = await openGame();
  await page.keyboard.press("Space");
  await die(page);
  for (let round = 0; round < 5; round++) {
    for (const key of ["Space", "Enter", "Escape", "Tab"]) {
      await page.keyboard.press(key);
      await frames(page, 6);
    }
  }
  expect(await worked(page)).toEqual([]);
  await frames(page, 30);
  for (const key of ["Space", "Escape"]) await page.keyboard.press(key);
  expect(await worked(page)).toEqual(["press", "back"]);
});

test("it ignores clicks, taps and the pad's buttons in the same way", async () => {
  const page = await openGame({ before: plugInPad, hasTouch: true });
  const pad = padOf(page);
  await page.mouse.click(9, 9);
  await die(page);
  const at = await middleOfButton(page);
  const ways = [
    () => page.mouse.click(...at),
    () => page.touchscreen.tap(...at),
    () => pad.press("A"),
  ];
  for (const press of ways) {
    for (let round = 0; round < 8; round++) {
      await press();
      await frames(page, 5);
    }
  }
  expect(await worked(page)).toEqual([]);
  await frames(page, 30);
  for (const press of ways) await press();
  expect(await worked(page)).toEqual(["press", "press", "press"]);
});

test("a key that is held for ever guards the window only at first, and does not work it", async () => {
  const page = await openGame();
  await page.keyboard.down("Space");
  await frames(page, 120);
  await die(page);
  await page.keyboard.press("Enter");
  for (let repeat = 0; repeat < 10; repeat++) {
    await page.keyboard.down("Space");
    await frames(page, 4);
  }
  expect(await worked(page)).toEqual([]);
  await page.keyboard.press("Enter");
  await page.keyboard.up("Space");
  expect(await worked(page)).toEqual(["press"]);
});

test("a window answers at once if the player asked for it, or was not playing", async () => {
  const page = await openGame();
  await die(page);
  await page.keyboard.press("Enter");
  await page.evaluate(() => apps[0].controls.close("over"));
  await frames(page);
  await page.keyboard.down("ArrowRight");
  for (const key of ["Space", "KeyP", "Enter"]) await page.keyboard.press(key);
  expect(await worked(page)).toEqual(["press", "press"]);
});
