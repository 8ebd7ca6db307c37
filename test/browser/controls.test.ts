import { expect, test } from "vitest";
import { fixture } from "../files.ts";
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

/** A game that notes its input, with a window of controls over it. */
async function openWith(options, controls) {
  const page = await open("harness/", { viewport: { width: 480, height: 270 } });
  await page.evaluate(
    async (window_) => {
      window.seen = new Set();
      const actions = {
        fire: { kind: "button", keys: ["MouseLeft", "Space"] },
        go: { kind: "button", keys: ["KeyW"] },
      };
      const note = (_, { input }) =>
        Object.keys(input).map((name) => input[name] && window.seen.add(name));
      window.app = await bv.startGame({
        game: bv.defineGame({ id: "t", version: 1, actions, scenes: { main: { update: [note] } } }),
      });
      window.app.controls.open(...window_);
    },
    [{ id: "w", title: "Window", ...options }, controls],
  );
  await frames(page);
  return page;
}

const seen = async (page) =>
  [await frames(page, 6), await page.evaluate(() => [...window.seen])][1];
const button = (id) => ({ kind: "button", id, text: id });

test("a click on a control does not fire, and typing in a field does not move", async () => {
  const page = await openWith({}, [
    button("a"),
    { kind: "textField", id: "t", text: "Name", value: "" },
  ]);
  await page.getByRole("button").click();
  await page.getByRole("textbox").click();
  await page.keyboard.type("w w");
  expect(await seen(page)).toEqual([]);
  expect(await page.evaluate(() => window.app.controls.get("w", "t").value)).toBe("w w");
  await page.mouse.click(400, 200);
  await page.keyboard.press("KeyW");
  expect(await seen(page)).toEqual(["fire", "go"]);
});

test("Tab goes round inside a modal window, and its focus is visible", async () => {
  const page = await openWith({ modal: true }, [button("a"), button("b")]);
  const order = [];
  for (const key of ["Tab", "Tab", "Shift+Tab"])
    order.push([await page.keyboard.press(key), await focused(page)][1]);
  expect(order).toEqual(["b", "a", "b"]);
  expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe(
    "solid",
  );
});

test("opening a window again touches only what changed", async () => {
  const list = (text) => [
    button("a"),
    {
      kind: "row",
      id: "r",
      children: [
        { kind: "label", id: "l", text },
        { kind: "progress", id: "p", text: "P", value: 0.5 },
      ],
    },
  ];
  const page = await openWith({ modal: true }, list("one"));
  const touched = (controls) =>
    page.evaluate(async (each) => {
      const changes = [];
      new MutationObserver((records) => changes.push(...records)).observe(document.body, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      window.app.controls.open({ id: "w", title: "Window", modal: true }, each);
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      return changes.map(({ target }) => target.closest("[data-control]")?.dataset.control);
    }, controls);
  expect(await touched(list("one"))).toEqual([]);
  expect(await touched(list("two"))).toEqual(["l"]);
});

test("a log is coloured, wrapped, bounded and announced politely", async () => {
  const page = await openWith({ modal: true }, [
    { kind: "log", id: "log", text: "News", limit: 50 },
  ]);
  const log = page.getByRole("log", { name: "News" });
  await expectAccessible(page);
  await page.evaluate(() => {
    for (let number = 1; number <= 3000; number++)
      window.app.controls.say("w", "log", `<b>${number}</b>${"x".repeat(300)}`, "rgb(255, 200, 0)");
  });
  await frames(page, 3);
  expect(
    await log.evaluate((each) => ({
      live: each.ariaLive,
      count: each.children.length,
      last: each.lastChild.textContent.slice(0, 11),
      color: getComputedStyle(each.lastChild).color,
      wraps: each.scrollWidth <= each.clientWidth,
      atEnd: each.scrollTop + each.clientHeight >= each.scrollHeight - 2,
    })),
  ).toEqual({
    live: "polite",
    count: 50,
    last: "<b>3000</b>",
    color: "rgb(255, 200, 0)",
    wraps: true,
    atEnd: true,
  });
  await expectAccessible(page);
});

async function openSettings(options) {
  const page = await open("?scene=range&debug", options);
  await until(page, (now) => now.tick > 0);
  await page.evaluate(() => window.dispatchEvent(new Event("blur")));
  await dialog(page, "Paused");
  await page.getByRole("button", { name: "Settings" }).click();
  return page;
}

test("a rebound key shows its conflict, works at once, shows in prompts and can be reset", async () => {
  const page = await openSettings();
  const { tick } = await state(page);
  await page.getByRole("button", { name: "Controls" }).click();
  await page.getByRole("button", { name: "Take weapon: E" }).click();
  await page.keyboard.press("KeyR");
  await page.getByRole("button", { name: "Take weapon: R. Also: Reload" }).waitFor();
  await page.getByRole("button", { name: "Reset all" }).click();
  await page.getByRole("button", { name: "Take weapon: E", exact: true }).click();
  await page.keyboard.press("KeyT");
  expect((await state(page)).tick).toBe(tick);
  for (const _ of [1, 2, 3]) await page.keyboard.press("Escape");
  await walkTo(
    page,
    (await state(page)).ground.find(({ kind }) => kind === "rifle"),
  );
  expect(await page.locator("[data-window=prompt] kbd").first().innerText()).toBe("T");
  await page.keyboard.press("KeyE");
  expect((await ticks(page, 5)).player.primary).toBeNull();
  await page.keyboard.press("KeyT");
  await until(page, (now) => now.player.primary);
});

const storing = (text) => (page) =>
  page.addInitScript((each) => localStorage.setItem("holdout.settings", each), text);

test("settings of format version 1 open whole", async () => {
  const page = await openSettings({ before: storing(String(fixture("settings-v1.json"))) });
  expect([
    await page.getByRole("slider", { name: "Sound" }).inputValue(),
    await page.getByRole("textbox").inputValue(),
  ]).toEqual(["35", "Zoë"]);
  expect(await page.getByRole("switch", { name: "Screen shake" }).isChecked()).toBe(false);
  await page.getByRole("button", { name: "Controls" }).click();
  await page.getByRole("button", { name: "Take weapon: F" }).waitFor();
});

test("prefers-reduced-motion turns shake and flashes off by default", async () => {
  const page = await openSettings({ reducedMotion: "reduce" });
  expect(await page.getByRole("switch", { checked: false }).count()).toBe(2);
});

test("with storage blocked there is a notice, and the game goes on", async () => {
  const before = (page) =>
    page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("", "SecurityError");
        },
      }),
    );
  const page = await open("?scene=range&debug", { before });
  await page.getByText("storage is blocked").waitFor();
  expect((await until(page, (now) => now.tick > 5)).scene).toBe("range");
});

test("a thing in the backpack is moved by dragging and by keys", async () => {
  const page = await open("?scene=range&debug", { viewport: { width: 740, height: 360 } });
  await until(page, (now) => now.tick > 0);
  await walkTo(page, { x: 540, y: 500 }, 24);
  await page.keyboard.press("KeyI");
  const slots = page.getByRole("group", { name: "Backpack" }).getByRole("button");
  const medkitAt = () =>
    slots.evaluateAll((all) => all.findIndex(({ ariaLabel }) => ariaLabel === "1 medkit"));
  await page.getByRole("button", { name: "1 medkit" }).dragTo(slots.nth(3));
  await expect.poll(medkitAt).toBe(3);
  await page.getByRole("button", { name: "Move" }).press("Enter");
  await slots.nth(2).press("Enter");
  await expect.poll(medkitAt).toBe(2);
  await page.getByRole("button", { name: "Use" }).press("Enter");
  await page.getByRole("dialog").getByText("You are not hurt").waitFor();
});

test("a map is chosen in a file dialog from the title", async () => {
  const page = await open("?debug");
  await page.getByRole("button", { name: "Your own map" }).click();
  await expectAccessible(page);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Choose a folder" }).click(),
  ]);
  await chooser.setFiles("test/fixtures/maps");
  await dialog(page, "Which map?");
  await expectAccessible(page);
  await page.getByRole("button", { name: "maps/everything.tmj" }).click();
  expect((await until(page, (now) => now.player)).scene).toBe("range");
});
