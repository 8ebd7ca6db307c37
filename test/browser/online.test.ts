// Real browsers in real time, through Colyseus.
import { replay } from "byvalue";
import { expect, inject, test } from "vitest";
import { Playback } from "../../src/engine/history/playback.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { launchFirefox } from "./firefox.ts";
import { drawSmall } from "./frames.ts";
import { dialog, expectAccessible, state, usePages } from "./pages.ts";
import { underStrictPolicy } from "./small-game.ts";

const open = usePages();
const SMALL = { realTime: true, viewport: { width: 640, height: 360 } };
const soon = (read) => expect.poll(read, { timeout: 150_000, interval: 100 });

async function enter(path, options) {
  const page = await open(path, { ...SMALL, ...options });
  await page.waitForFunction(() => window.byvalue, null, { timeout: 60_000 });
  return page;
}

const all = (pages, read) => Promise.all(pages.map(async (page) => read(await state(page))));
const allSee = (pages, players) =>
  soon(() => all(pages, (now) => now.players)).toEqual(pages.map(() => players));

/** Waits until all have settled one more second, and checks that it is the same in each. */
async function expectAgreement(pages) {
  const from = Math.max(...(await all(pages, ({ tick }) => tick)));
  const seen = pages.map(() => new Map());
  let hashes = [];
  await soon(async () => {
    for (const [at, { tick, hash }] of (await all(pages, (now) => now.settled)).entries())
      seen[at].set(tick, hash);
    const tick = [...seen[0].keys()].find(
      (each) => each > from && seen.every((map) => map.has(each)),
    );
    hashes = seen.map((each) => each.get(tick));
    return tick % 60;
  }).toBe(0);
  expect(new Set(hashes).size).toBe(1);
}

/** By taps, since a slow page would overshoot with a held key. */
async function stepTo(page, goal, near) {
  await soon(async () => {
    const { player } = await state(page);
    const [dx, dy] = [goal.x - player.x, goal.y - player.y];
    const far = Math.hypot(dx, dy);
    const key = Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? "KeyD" : "KeyA") : dy > 0 ? "KeyS" : "KeyW";
    if (far >= near) await page.keyboard.press(key, { delay: Math.min(400, Math.round(far * 2)) });
    return far;
  }).toBeLessThan(near);
}

async function raceForWeapon(pages) {
  const { ground, player } = await state(pages[0]);
  const away = ({ x, y }) => Math.hypot(x - player.x, y - player.y);
  const [weapon] = ground.toSorted((a, b) => away(a) - away(b));
  for (const page of pages) await stepTo(page, weapon, 34);
  await Promise.all(pages.map((page) => page.keyboard.press("KeyE")));
  await expectAgreement(pages);
  const holds = ({ player: own }) => own[weapon.slot]?.id === weapon.id;
  expect((await all(pages, holds)).sort()).toEqual([false, true]);
  expect(await all(pages, (now) => now.ground.some(({ id }) => id === weapon.id))).toEqual([
    false,
    false,
  ]);
}

test("Chromium and Firefox play one game, in which a weapon that both reach for goes to one", async () => {
  const path = "?scene=range&debug&room=engines";
  const chromium = await enter(path);
  const firefox = await (await launchFirefox()).newPage();
  const errors = [];
  firefox.on("pageerror", (error) => errors.push(error.message));
  await firefox.setViewport(SMALL.viewport);
  await firefox.evaluateOnNewDocument(drawSmall);
  await firefox.goto(new URL(path, inject("site")).href);
  await firefox.waitForFunction(() => window.byvalue, { timeout: 60_000 });
  const pages = [chromium, firefox];
  await allSee(pages, 2);
  await raceForWeapon(pages);
  for (const [at, page] of pages.entries()) {
    await page.mouse.move(100 + 400 * at, 90);
    await page.keyboard.press("KeyJ", { delay: 400 });
    await page.keyboard.press("KeyQ", { delay: 600 });
  }
  await expectAgreement(pages);
  for (const page of pages)
    expect(replay(holdout, await page.evaluate("byvalue.recording()")).firstMismatch).toBeNull();
  const playback = new Playback(holdout, await chromium.evaluate("byvalue.recording()"), "It");
  let rewound = 0;
  while (playback.step()) rewound += Number(playback.timeline.rewinding);
  expect([rewound > 0, errors]).toEqual([true, []]);
}, 480_000);

test("Invite gives a link that brings a friend into the same run, which goes on when its starter has gone", async () => {
  const scripts = [];
  const before = (page) =>
    page.on("response", (each) => each.url().endsWith(".js") && scripts.push(each.text()));
  const host = await enter("?debug", { before });
  await host.getByRole("button", { name: "Play together" }).click();
  const hasClient = async () =>
    (await Promise.all(scripts)).some((text) => text.includes("matchmake/"));
  expect(await hasClient()).toBe(false);
  await host.getByRole("button", { name: "Invite" }).click();
  await host.getByLabel("Your name").fill("<b>Ann</b>");
  const link = await host.getByLabel("Link").inputValue();
  expect([link, await hasClient()]).toEqual([expect.stringMatching(/[?&]room=\w{20}$/), true]);
  await expectAccessible(host);
  // The first wave would have come by now, if the game did not wait for the menu.
  await soon(async () => (await state(host)).tick).toBeGreaterThan(600);
  expect((await state(host)).wave).toBe(0);

  const guest = await enter(link);
  await allSee([host, guest], 2);
  await guest.locator(".party").getByText("<b>Ann</b>").waitFor();
  await soon(() =>
    guest
      .locator(".party")
      .getByText(/^\d+ ms$/)
      .count(),
  ).toBe(2);
  await expectAgreement([host, guest]);
  await host.close();
  await allSee([guest], 1);
  await expectAgreement([guest]);
}, 480_000);

test("a reload comes back to the same cube, also alone; a hidden tab stops nobody; a watcher has no cube", async () => {
  const path = "?scene=range&debug&room=Return";
  const one = await enter(path);
  const two = await enter(path.replace("Return", "return"), { before: holdableFrames });
  await allSee([one, two], 2);
  await raceForWeapon([one, two]);
  const armed = (await state(one)).player.active ? one : two;
  const slotsOf = async (page) => {
    await allSee([page], (await state(page)).players || 1);
    const { primary, secondary } = (await state(page)).player;
    return [primary, secondary];
  };
  const reload = async (page) => {
    await page.reload();
    await page.waitForFunction(() => window.byvalue, null, { timeout: 60_000 });
  };
  const carried = await slotsOf(armed);
  await reload(armed);
  await allSee([one, two], 2);
  expect(await slotsOf(armed)).toEqual(carried);

  await two.evaluate("window.isHidden = true");
  await allSee([one], 1);
  await expectAgreement([one, two]);
  await two.evaluate("window.isHidden = false");
  await allSee([one, two], 2);

  const watcher = await enter(`${path}&watch`);
  await watcher.getByText("You are watching").waitFor();
  await one.getByText("1 watching").waitFor();
  await expectAgreement([one, two, watcher]);
  await allSee([watcher], 2);

  for (const page of [watcher, armed === one ? two : one]) await page.close();
  await allSee([armed], 1);
  await reload(armed);
  expect(await slotsOf(armed)).toEqual(carried);
}, 480_000);

/** A page with `isHidden` gets no frames, like a tab in the background. */
function holdableFrames(page) {
  return page.addInitScript(() => {
    const request = window.requestAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) =>
      request((nowMs) =>
        window.isHidden ? window.requestAnimationFrame(callback) : callback(nowMs),
      );
  });
}

test("Pong is played online through the toolkit's own panel, and Holdout is turned away from its room", async () => {
  const host = await open("?example=pong", SMALL);
  await host.getByRole("button", { name: "Invite" }).click();
  await host.getByText(/^Player 1 \(you\) · \d+ ms$/).waitFor();
  const guest = await open(host.url(), SMALL);
  await guest.getByText(/^Player 2 \(you\) · \d+ ms$/).waitFor();
  await host.getByText(/^Player 2 · \d+ ms$/).waitFor();
  // The same browser has the same seat in another tab.
  const [context, link] = [guest.context(), guest.url()];
  await guest.goto("about:blank");
  const again = await context.newPage();
  await again.goto(link);
  await again.getByText(/^Player 2 \(you\)/).waitFor();
  expect(await again.getByText("Watcher").count()).toBe(0);
  const stranger = await open(host.url().replace("example=pong&", ""), SMALL);
  await stranger.getByText(/^This room plays another game, "example-pong"/).waitFor();
});

function exposeSocket(page) {
  return page.addInitScript(() => {
    window.WebSocket = new Proxy(WebSocket, {
      construct(Socket, given) {
        window.socket = new Socket(...given);
        return window.socket;
      },
    });
  });
}

test("a lost connection is told and mended, and a site without rooms says so", async () => {
  let isDown = false;
  const before = async (page) => {
    await underStrictPolicy(page, /room=/);
    await page.route(/byvalue-rooms/, (route) => (isDown ? route.abort() : route.continue()));
    await exposeSocket(page);
  };
  const page = await enter("?scene=range&debug&room=cut", { before });
  await expectAgreement([page]);
  isDown = true;
  await page.evaluate(() => window.socket.close());
  await page.getByText("The connection to the server is lost").waitFor();
  isDown = false;
  await page.getByText("The connection to the server is lost").waitFor({ state: "detached" });
  await expectAgreement([page]);

  const still = await enter("?scene=range&debug", {
    before: (each) => each.route(/byvalue-rooms/, (route) => route.fulfill({ status: 404 })),
  });
  await still.keyboard.press("Escape");
  await still.getByRole("button", { name: "Invite" }).click();
  await still.getByText("This site has no rooms to play in").waitFor();
  await dialog(still, "Paused");
  await still.keyboard.press("Escape");
  await expectAgreement([still]);
  expect(still.url()).not.toContain("room");
});

test("one who finds no seat is told and gets the next; a watcher who tries again still only watches", async () => {
  const path = "?example=pong&room=full";
  const seated = [];
  for (const seat of [1, 2]) {
    seated.push(await open(path, SMALL));
    await seated.at(-1).getByText(`Player ${seat} (you)`).waitFor();
  }
  const third = await open(path, SMALL);
  await third.getByText("All seats are taken").waitFor();
  await seated[1].getByRole("button", { name: "Leave" }).click();
  await third.getByText("Player 2 (you)").waitFor();
  await seated[1].getByRole("button", { name: "Invite" }).waitFor();
  expect(seated[1].url()).not.toContain("room");
  for (const page of [third, seated[1]]) await page.close();

  const watcher = await open(`${path}&watch`, { ...SMALL, before: exposeSocket });
  await watcher.getByText("Watcher (you)").waitFor();
  // The server drops whoever sends what is no message of its own: here 13 for data, type 0, and true.
  await watcher.evaluate(() => window.socket.send(Uint8Array.of(13, 0, 0xc3)));
  await dialog(watcher, "Out of the room");
  await watcher.getByRole("button", { name: "Try again" }).press("Enter");
  await watcher.waitForURL(/room=full/);
  await watcher.getByText("Watcher (you)").waitFor();
  expect(watcher.url()).toContain("watch");
}, 300_000);
