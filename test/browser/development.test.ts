// What `npm start` adds: the inspector and hot reload. These run on a copy of the source, which they edit.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createServer } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { dialog, frames, state, ticks, until, usePages, walkTo } from "./pages.ts";

const open = usePages();
const copy = mkdtempSync(join(tmpdir(), "byvalue-dev-"));
let server;

beforeAll(async () => {
  for (const path of ["src", "assets", "scripts", "vite.config.ts", "package.json"])
    cpSync(path, join(copy, path), { recursive: true, filter: () => true });
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  server = await createServer({
    configFile: join(copy, "vite.config.ts"),
    cacheDir: join(copy, "cache"),
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0 },
  });
  await server.listen();
});

afterAll(async () => {
  await server?.close();
  rmSync(copy, { recursive: true });
});

async function openRange() {
  const page = await open(`${server.resolvedUrls.local[0]}?scene=range&debug`);
  await until(page, (now) => now.tick > 0);
  return page;
}

function edit(path, change) {
  const file = join(copy, "src/games/holdout/rules", path);
  const text = readFileSync(file, "utf8");
  expect(change(text)).not.toBe(text);
  writeFileSync(file, change(text));
}

test("the inspector lists, searches, links, picks, times, steps, compares and scrubs", async () => {
  const page = await openRange();
  const { player } = await state(page);
  await walkTo(page, { x: player.x + 100, y: player.y });
  await page.keyboard.press("Backquote");
  const inspector = page.getByRole("region", { name: "Inspector" });
  const click = (name) => inspector.getByRole("button", { name }).first().click();
  const tab = (name) => inspector.getByRole("radio", { name }).check();
  await inspector.getByRole("button", { name: /└ \d+ eyes/ }).waitFor();
  await inspector.getByRole("textbox").fill("camera");
  await click(/camera/);
  await click(/follow: \d+ player/);
  await inspector.getByText("points: 100").waitFor();
  await inspector.getByRole("switch").check();
  await tab("Systems");
  await inspector.getByText(/ms\s+moveBodies/).waitFor();

  // The camera leads towards the mouse, which brings the left wall under it.
  await page.mouse.move(40, 270);
  await ticks(page, 90);
  for (const name of ["Pause", "Pick"])
    await inspector.getByRole("button", { name }).press("Enter");
  await page.mouse.click(40, 270);
  await inspector.getByText('kind: "static"').waitFor();
  const { tick } = await state(page);
  await tab("Changes");
  await click("Mark this tick");
  await click("Step");
  await inspector
    .getByText(/transform\.y: [\d.]+ → [\d.]+/)
    .first()
    .waitFor();
  expect((await state(page)).tick).toBe(tick + 1);

  await inspector.getByRole("slider").fill("1");
  await frames(page, 3);
  expect(await state(page)).toMatchObject({ tick: 1, player: { x: player.x } });
  await click("Resume");
  await page.keyboard.press("Backquote");
  await page.getByRole("dialog").getByRole("button", { name: "Resume" }).click();
  expect((await ticks(page, 5)).player.x).toBe(player.x);
});

test("editing a weapon or a system keeps the game's state, also after an error, and starts a new recording", async () => {
  const page = await openRange();
  const rifle = (await state(page)).ground.find(({ kind }) => kind === "rifle");
  await walkTo(page, rifle);
  await page.keyboard.press("KeyE");
  const before = await until(page, (now) => now.player.primary);
  const reloaded = async (change) => {
    await page.evaluate(() => delete window.byvalue);
    change();
    return until(page, (now) => now.tick > 0);
  };

  const after = await reloaded(() =>
    edit("weapons/kinds.ts", (text) => text.replace("magazine: 30", "magazine: 77")),
  );
  expect(after.tick).toBeGreaterThanOrEqual(before.tick);
  expect(after.player.primary).toEqual({ id: rifle.id, kind: "rifle", loaded: 30 });
  const [recording, { tick }] = await page.evaluate(() => [
    JSON.parse(window.byvalue.recording()),
    window.byvalue.describe(),
  ]);
  expect(recording.parts[0].ticks).toBeLessThanOrEqual(tick - before.tick);

  const fault = 'throw new Error("oops");';
  edit("player/moving.ts", (text) => text.replace(/export function movePlayer.*\{/, `$&${fault}`));
  await page.getByText("oops").first().waitFor();
  expect(
    (await reloaded(() => edit("player/moving.ts", (text) => text.replace(fault, "")))).player
      .primary.id,
  ).toBe(rifle.id);
  await page.keyboard.press("KeyI");
  await dialog(page, "Inventory");
  await page.getByText("77").waitFor();
});

test("inexact calls and writes from views are named, and the inspector finds state kept in a variable", async () => {
  writeFileSync(join(copy, "src/slips.html"), '<script type="module" src="./slips.ts"></script>');
  writeFileSync(
    join(copy, "src/slips.ts"),
    `import * as bv from "byvalue";
    import { startGame } from "byvalue/browser";
    let paces = 0;
    const scatter = (world) => world.spawn(bv.Transform({ y: Math.random() }));
    const wobble = () => Math.sin(Date.now());
    const pace = (world) => world.set(1, bv.Transform, { x: ++paces });
    const scenes = { play: { enter: scatter, update: [wobble, pace] } };
    const reader = (app) => ({ frame: () => app.timeline.world.query(bv.Transform).columns(Math.random) });
    const writer = (app) => ({ tick: () => app.timeline.ticks === 3 && app.timeline.world.set(1, bv.Transform, { scale: 2 }) });
    const gambler = (app) => ({ frame: () => app.timeline.ticks === 5 && app.timeline.world.random.chance(1 / 2) });
    const game = bv.defineGame({ id: "slips", version: 1, actions: {}, scenes });
    window.app = await startGame({ game, views: [reader, writer, gambler] });`,
  );
  const warnings = [];
  const before = (page) =>
    page.on("console", (each) => each.text().startsWith("Byvalue") && warnings.push(each.text()));
  const page = await open(`${server.resolvedUrls.local[0]}slips.html`, { before });
  await page.waitForFunction(() => window.app?.timeline.ticks > 9);
  await page.evaluate(() => app.timeline.world.despawn(app.timeline.world.spawn()));
  await frames(page, 3);
  expect(warnings.map((text) => text.slice("Byvalue: ".length).split(". ")[0])).toEqual([
    'The system "scatter" of scene "play" calls Math.random',
    'The system "wobble" of scene "play" calls Date.now',
    'The system "wobble" of scene "play" calls Math.sin',
    'The "tick" hook of the view "writer" changed byvalue.transform.scale of entity 1',
    'The "frame" hook of the view "gambler" changed world.random[0]',
    "Code outside any system, such as a listener or a promise, changed the next ID",
  ]);

  await page.keyboard.press("Backquote");
  await page.getByRole("radio", { name: "Exact?" }).check();
  await page.getByRole("button", { name: "Run the next 3 seconds twice" }).click();
  await frames(page, 200);
  await page.getByText(/system "pace" gave another result.*transform.x of entity 1/).waitFor();
});

test("Holdout draws no warning in development", async () => {
  const warnings = [];
  const before = (page) =>
    page.on("console", (each) => each.text().startsWith("Byvalue") && warnings.push(each.text()));
  const page = await open(`${server.resolvedUrls.local[0]}?scene=arena&seed=1&debug`, { before });
  await until(page, (now) => now.player.health < 100);
  expect(warnings).toEqual([]);
});

test("two tabs play in one room with no set-up, and rollbacks are not taken for writes to the world", async () => {
  const said = [];
  const before = (page) =>
    page.on("console", (each) => /Byvalue/.test(each.text()) && said.push(each.text()));
  const address = `${server.resolvedUrls.local[0]}?scene=range&debug&room=tabs`;
  const pages = [];
  for (const key of ["KeyW", "KeyS"]) {
    const page = await open(address, { before, realTime: true });
    await until(page, (now, count) => now.players === count, pages.push(page));
    await page.keyboard.press(key, { delay: 300 });
  }
  for (const page of pages) await ticks(page, 60);
  expect([(await state(pages[0])).players, said]).toEqual([2, []]);
});
