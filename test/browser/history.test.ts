import { readFileSync } from "node:fs";
import { loadGame, replay } from "byvalue";
import { expect, test } from "vitest";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { fixture } from "../files.ts";
import {
  dialog,
  drop,
  expectAccessible,
  frames,
  state,
  ticks,
  until,
  usePages,
  walkTo,
} from "./pages.ts";

const open = usePages();
const viewport = { width: 740, height: 400 };
const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), click(page, name)]);
  return readFileSync(await file.path());
}

/** Runs `use` on the object store of Holdout's saves, and gives all that it holds afterwards. */
function inStore(page, use = "") {
  return page.evaluate(async (code) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const store = (await done(indexedDB.open("byvalue.holdout")))
      .transaction("saves", "readwrite")
      .objectStore("saves");
    new Function("store", "slots", code)(store, await done(store.getAll()));
    return done(store.getAll());
  }, use);
}

test("a run played with real keys, a rewind included, replays in Node to the same hash", async () => {
  const page = await open("?scene=arena&seed=5&debug", { viewport });
  await walkTo(
    page,
    (await until(page, (now) => now.tick > 0)).ground.find(({ kind }) => kind === "pistol"),
  );
  await page.keyboard.press("KeyE");
  await page.mouse.click(100, 100);
  await until(page, (now) => now.player.secondary?.loaded === 11);
  await page.keyboard.down("KeyQ");
  await page.locator("[data-rewinding]").waitFor();
  await until(page, (now) => now.player.secondary === null);
  await page.keyboard.up("KeyQ");
  await page.mouse.move(600, 300, { steps: 10 });
  await until(page, (now) => now.enemies > 0);
  const [{ tick, hash }, text] = await page.evaluate(() => [
    window.byvalue.describe(),
    window.byvalue.recording(),
  ]);
  expect(replay(holdout, text)).toEqual({ ticks: tick, hash, firstMismatch: null });
});

test("after the tab is closed in mid-wave, Continue loses a few seconds at most; two tabs keep a save each", async () => {
  const page = await open("?scene=arena&seed=5&debug", { viewport });
  const { tick } = await until(page, (now) => now.enemies > 0);
  const [context, title] = [page.context(), `${page.url().split("?")[0]}?debug`];
  await page.close();
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    await tab.goto(title);
    await click(tab, "Continue");
    await dialog(tab, "Paused");
    expect((await state(tab)).tick).toBeGreaterThan(tick - 180);
  }
  for (const tab of tabs) {
    await click(tab, "Resume");
    await ticks(tab, 5);
    await tab.evaluate(() => window.dispatchEvent(new Event("blur")));
  }
  await expect.poll(async () => (await inStore(tabs[0])).length).toBe(2);
});

async function openSaves(options) {
  const page = await open("?scene=range&debug", { viewport, ...options });
  await until(page, (now) => now.tick > 0);
  await page.keyboard.press("Escape");
  await click(page, "Save or load");
  await page.getByRole("textbox").fill("<i>mine</i>");
  await click(page, "Save");
  await page.getByText("Saved as <i>mine</i>.").waitFor();
  return page;
}

test("a named save is loaded and exported, and a file is imported or refused", async () => {
  const page = await openSaves();
  const { hash } = await state(page);
  await expectAccessible(page);
  expect(loadGame(holdout, await downloaded(page, "Export")).hash()).toBe(hash);
  const save = fixture("history/holdout-v1.save.json");
  await drop(page, { "cut.json": save.subarray(0, 500) });
  await page.getByText("cut.json: the save is cut short").waitFor();
  expect((await state(page)).hash).toBe(hash);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    click(page, "Import a file"),
  ]);
  await chooser.setFiles("test/fixtures/history/holdout-v1.save.json");
  await until(page, (now) => now.tick === 2400);
  await click(page, "Save or load");
  await click(page, "Load");
  await until(page, (now, saved) => now.hash === saved, hash);
});

test("neither a write that breaks off nor a damaged save loses the last good one", async () => {
  const page = await openSaves();
  const [first] = await inStore(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      IDBObjectStore.prototype.put = put;
      put.apply(this, values);
      this.transaction.abort();
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await click(page, "Overwrite");
  await page.getByText(/storage (is full|cannot be used)/).waitFor();
  expect(await inStore(page)).toEqual([first]);

  await click(page, "Overwrite");
  await expect.poll(async () => (await inStore(page))[0].previous).toBe(first.text);
  await inStore(
    page,
    "store.put({ ...slots[0], text: slots[0].text.slice(0, 999) }, slots[0].key)",
  );
  await click(page, "Back");
  await click(page, "Save or load");
  await click(page, "Load");
  await page.getByText("The save before it was loaded").waitFor();
});

test("a dropped recording is watched with pause, speed, seeking and export, and then the game comes back", async () => {
  const page = await open("?scene=range&debug", { viewport });
  await until(page, (now) => now.tick > 0);
  const recording = fixture("history/holdout-v1.recording.json");
  await drop(page, { "run.json": recording });
  await dialog(page, "Replay");
  await page.getByRole("radio", { name: "4×" }).check();
  await until(page, (now) => now.scene === "arena" && now.tick > 60);
  await click(page, "Pause");
  await expectAccessible(page);
  for (const second of [35, 2]) {
    await page.getByRole("slider").fill(String(second));
    await frames(page, 3);
    expect((await state(page)).tick).toBe(second * 60);
  }
  expect(await downloaded(page, "Export")).toEqual(recording);
  await click(page, "Close");
  await until(page, (now) => now.scene === "range");
});

test("the error page offers the recording that leads up to the error", async () => {
  const page = await open("harness/");
  await page.evaluate(() =>
    bv
      .startGame({
        game: bv.defineGame({
          id: "doomed",
          version: 1,
          actions: {},
          scenes: { a: { update: [(world) => world.tick === 9 && world.add(5)] } },
        }),
      })
      .then(() => {}),
  );
  expect(
    JSON.parse(await downloaded(page, "Save the recording that leads up to this")),
  ).toMatchObject({ game: "doomed", hash: null, parts: [{ ticks: 9 }] });
});

test("Continue finds the earlier run, though a new one has begun behind the menu", async () => {
  const page = await open("harness/");
  const start = async () => {
    await page.reload();
    await page.evaluate(async () => {
      const game = bv.defineGame({ id: "idle", version: 1, actions: {}, scenes: { play: {} } });
      window.app = await bv.startGame({ game, autosave: () => "save" });
    });
  };
  const pauseAfter = async (count) => {
    await page.waitForFunction((goal) => app.timeline.ticks > goal, count);
    await page.evaluate(() => app.controls.open({ id: "menu", title: "Menu", modal: true }));
    await frames(page, 5);
    return page.evaluate(async () => [await app.history.canContinue(), app.timeline.ticks]);
  };
  await start();
  const [canAtFirst, played] = await pauseAfter(200);
  expect(canAtFirst).toBe(false);
  for (const count of [1, 1, 1, 1, 1, 1, 125]) {
    await start();
    expect((await pauseAfter(count))[0]).toBe(true);
  }
  await page.evaluate(() => app.history.continue());
  expect(await page.evaluate(() => app.timeline.ticks)).toBe(played);
});

/** A game that autosaves, and names its saves by their tick. */
function startCounting(page) {
  return page.evaluate(async () => {
    const describe = (world) => `tick ${world.tick}`;
    const scenes = { play: {} };
    const game = bv.defineGame({ id: "idle", version: 1, actions: {}, scenes, describe });
    window.app = await bv.startGame({ game, autosave: () => "save" });
  });
}

test("the autosave of a page that is left lands, to the tick, and says what it holds", async () => {
  const page = await open("harness/");
  await startCounting(page);
  let left = 0;
  for (const count of [170, 30]) {
    await page.evaluate(() => app.history.continue());
    await frames(page, count);
    await page.evaluate(() =>
      addEventListener("pagehide", () => sessionStorage.setItem("left", app.timeline.ticks)),
    );
    await page.reload();
    left = await page.evaluate(() => sessionStorage.left);
    await startCounting(page);
    expect(await page.evaluate(() => app.history.describeContinue())).toBe(`tick ${left}`);
  }
  await page.evaluate(() => app.history.openSaves());
  await page.getByText(`Autosave: tick ${left}`).waitFor();
  expect(await page.getByText("Autosave").count()).toBe(1);
});

test("an autosave that a release stored is described, and Continue goes on from it", async () => {
  const page = await open("?debug", { viewport });
  await dialog(page, "Holdout");
  const text = String(fixture("history/holdout-v1.save.json"));
  const slot = { key: "k", name: null, savedAt: 1, revision: "r", text, previous: null };
  await inStore(page, `store.put(${JSON.stringify(slot)}, "k")`);
  await page.reload();
  await page.getByText(/Continues wave \d on normal, \d+ health, \d+ points/).waitFor();
  await click(page, "Continue");
  expect((await until(page, (now) => now.scene === "arena")).tick).toBe(2400);
});
