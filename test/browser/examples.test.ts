import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loadGame, replay } from "byvalue";
import { expect, test } from "vitest";
import { Playback } from "../../src/engine/history/playback.ts";
import { Round } from "../../src/examples/slingshot/game.ts";
import { fingersOf } from "./devices.ts";
import { onScreen, PLAYS, rewind } from "./example-plays.ts";
import {
  colorsAt,
  dialog,
  expectAccessible,
  frames,
  holdFrames,
  state,
  usePages,
} from "./pages.ts";
import { underStrictPolicy } from "./small-game.ts";

const open = usePages();
const names = readdirSync("src/examples").filter((name) => !name.includes("."));
const gameOf = async (name) => (await import(`../../src/examples/${name}/game.ts`)).game;
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const points = Array.from({ length: 24 * 11 }, (_, at) => [
  10 + (at % 24) * 20,
  54 + Math.floor(at / 24) * 20,
]);

async function openExample(name, options) {
  const page = await open(`?example=${name}&debug`, options);
  await page.waitForFunction("window.byvalue", null, { timeout: 60_000 });
  await holdFrames(page);
  return page;
}

/** Works a button of the page, and plays frames until what it has begun is done. */
async function clickUntil(page, name, isDone) {
  await click(page, name);
  await expect.poll(() => frames(page, 1).then(isDone), { timeout: 60_000 }).toBeTruthy();
}

test.each(names)("%s is played, saved, rewound and replayed to the same hash", async (name) => {
  const said = [];
  const before = (page) =>
    page.on("console", (each) => {
      if (/warn|error/.test(each.type()) && !/GL Driver/.test(each.text())) said.push(each.text());
    });
  const game = await gameOf(name);
  const page = await openExample(name, {
    before,
    picture: true,
    viewport: { width: 480, height: 270 },
  });
  await PLAYS[name](page);
  const played = await state(page);
  await rewind(page, 20);
  expect((await state(page)).worldTick).toBe(played.worldTick - 18);

  const rewound = await state(page);
  const recording = await page.evaluate("byvalue.recording()");
  expect(replay(game, recording)).toMatchObject({ firstMismatch: null, hash: rewound.hash });
  // The same ticks without the keys end elsewhere.
  const { timeline: idle } = new Playback(game, recording, name);
  while (idle.ticks < played.tick) idle.step();
  expect(idle.hash()).not.toBe(played.hash);

  const isOpen = (title) => () => page.getByRole("dialog", { name: title }).count();
  await clickUntil(page, "Saves", isOpen("Saved games"));
  await frames(page, 40);
  const saved = await state(page);
  await clickUntil(page, "Save", () => page.getByText("Saved as").count());
  const [file] = await Promise.all([page.waitForEvent("download"), click(page, "Export")]);
  expect(loadGame(game, readFileSync(await file.path())).hash()).toBe(saved.hash);
  await click(page, "Back");
  await frames(page, 30);
  await clickUntil(page, "Saves", isOpen("Saved games"));
  await frames(page, 40);
  await click(page, "Load");
  await expect.poll(() => state(page)).toEqual(saved);

  await frames(page, 30);
  const last = await state(page);
  await click(page, "Replay");
  await expect.poll(async () => (await state(page)).tick).toBe(saved.tick);
  await frames(page, 60);
  expect(await state(page)).toEqual(last);
  await click(page, "Close");

  await holdFrames(page, false);
  const variety = async () => new Set((await colorsAt(page, points)).map(String)).size;
  await expect.poll(variety, { timeout: 60_000 }).toBeGreaterThan(3);
  expect([await page.getByText(/could not start|has stopped/).count(), said]).toEqual([0, []]);
});

test("the title leads to a gallery with a picture of each, which loads no game until one is opened", async () => {
  const page = await open("", {
    before: (each) => underStrictPolicy(each, /[?/](gallery|example=pong)?$/),
  });
  await dialog(page, "Holdout");
  const scripts = [];
  page.on(
    "response",
    (each) => each.url().endsWith(".js") && scripts.push(each.body().catch(() => "")),
  );
  const weight = async () =>
    (await Promise.all(scripts.splice(0))).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await click(page, "Gallery");
  await page.getByRole("heading", { name: "Gallery" }).waitFor();
  const pictures = () =>
    page.locator("a:has(img)").evaluateAll((links) =>
      links
        .filter((a) => a.firstChild.naturalWidth === 640)
        .map((a) => a.search)
        .sort(),
    );
  await expect
    .poll(pictures)
    .toEqual([...names.map((name) => `?example=${name}`), "?game=cube", "?game=lines"]);
  await expectAccessible(page);
  expect(await weight()).toBeLessThan(10_000);

  await page.getByRole("heading", { name: "Pong" }).click();
  await page.getByRole("button", { name: "Invite" }).waitFor();
  const bytes = await weight();
  console.log(`Pong in the gallery: ${Math.round(bytes / 1000)} kB of gzipped script`);
  expect(bytes).toSatisfy((each) => each > 100_000 && each < 200_000);
  for (const file of ["main.ts", "game.ts"]) {
    await click(page, file);
    expect(await page.locator("aside pre").textContent()).toBe(
      readFileSync(`src/examples/pong/${file}`, "utf8"),
    );
  }
  const [game, source] = await Promise.all(
    ["canvas", "aside"].map((each) => page.locator(each).boundingBox()),
  );
  expect(game.x + game.width).toBeCloseTo(source.x, 0);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Gallery" }).click();
  await page.getByRole("heading", { name: "Puzzles" }).waitFor();
});

test("a name that is no example is answered with those that are", async () => {
  const page = await open("?example=chess", {
    before: (each) => each.removeAllListeners("pageerror"),
  });
  await page.getByText('No example is named "chess". There are: pong, platformer').waitFor();
});

test("a finger pulls the sling as the mouse does", async () => {
  const page = await openExample("slingshot", {
    hasTouch: true,
    viewport: { width: 800, height: 400 },
  });
  const fingers = await fingersOf(page);
  await frames(page, 40);
  await fingers.down(await onScreen(page, { x: 150, y: 370 }));
  await frames(page, 2);
  await fingers.move(await onScreen(page, { x: 70, y: 395 }));
  await frames(page, 20);
  await fingers.up();
  await frames(page, 5);
  const playback = new Playback(
    await gameOf("slingshot"),
    await page.evaluate("byvalue.recording()"),
    "It",
  );
  while (playback.step());
  expect(playback.timeline.world.resource(Round).stones).toBe(3);
});
