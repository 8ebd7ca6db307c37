import { describe, expect, test } from "vitest";
import { layoutFaults } from "./layout-faults.ts";
import { moment, playFrom } from "./moments.ts";
import { choose, frames, holdFrames, rest, state, until, usePages } from "./pages.ts";

const open = usePages();

const SIZES = [
  [1280, 720],
  [700, 900],
  [844, 390],
  [667, 375],
  [390, 844],
];
/** As it is drawn, without its outline. */
const CUBE_WIDTH = 32;
const tally = { score: 1_234_560, kills: 1200, echoKills: 310, longestChain: 140, ticks: 50_000 };

const inBossFight = (towards) => ({
  towards,
  shows: ["boss", "prompt", "lesson", "held", "status"],
  ...moment({
    towards,
    arena: 1,
    run: { phase: "fight", wave: 5, queue: ["mite"] },
    enemies: ["warden"],
    wound: 0.6,
    underfoot: ["ricochet-gun", "clockwork"],
    perks: 14,
    chain: 135,
    tally,
  }),
});
const underBanner = (towards) => ({
  towards,
  shows: ["banner", "prompt", "lesson", "vitals", "weapons"],
  ...moment({ towards, underfoot: ["launcher", "savage"], lesson: "echo", perks: 2 }),
});
/** The fullest that the HUD gets, with the player in the open and in each corner. */
const PLAY = [
  underBanner(),
  underBanner([-1, -1]),
  underBanner([1, 1]),
  inBossFight([1, -1]),
  inBossFight([-1, 1]),
];
const OFFER = moment({ offers: 1, perks: 10 });
const DEATH = moment({
  run: { wave: 7 },
  enemies: ["biter"],
  health: 1,
  meter: 0,
  perks: 8,
  tally,
});
const WIN = moment({
  run: { phase: "finale", wave: 10, waitTicks: 130 },
  arena: 2,
  perks: 10,
  tally,
});

describe.each(SIZES)("at %i×%i", (width, height) => {
  async function openOn(device) {
    const touch = device === "touch";
    const page = await open("?debug", {
      viewport: { width, height },
      hasTouch: touch,
      isMobile: touch,
      reducedMotion: "reduce",
      before: livelyCamera,
    });
    await until(page, () => document.querySelector(".title"));
    await holdFrames(page);
    await page.evaluate(() => document.fonts.load('1em "Jersey 10"').then(() => {}));
    return page;
  }

  async function expectSound(page, what, shows, seesPlayer = false) {
    const player = seesPlayer ? (await state(page)).player : null;
    const { faults, panels } = await page.evaluate(layoutFaults, player);
    expect.soft(faults, `${what}: ${faults}`).toEqual([]);
    expect.soft(panels, what).toEqual(expect.arrayContaining(shows));
  }

  async function pause(page, device) {
    if (device === "touch") await choose(page, "Pause");
    else await page.keyboard.press("Escape");
  }

  test.each(["keyboard", "touch"])(
    "by %s, no panel overlaps another, is clipped or hides the player, in play or in a replay",
    async (device) => {
      const page = await openOn(device);
      for (const { towards = [0, 0], shows, ...saved } of PLAY) {
        await playFrom(page, saved);
        // The camera leads towards the mouse, which pushes the cube further into its corner.
        const [x, y] = towards.map((side) => (1 - side * 0.98) / 2);
        if (device === "keyboard") await page.mouse.move(x * width, y * height);
        await frames(page, 24);
        await expectSound(page, `${shows[0]} towards ${towards}`, shows, true);
        if (towards[1] !== 1) continue;
        await pause(page, device);
        await choose(page, "Watch this run");
        await until(page, () => document.querySelector(".bv-replay"));
        await frames(page, 12);
        await expectSound(page, `replay towards ${towards}`, [shows[0], "weapons", "seek"], true);
      }
    },
  );

  test.each(["keyboard", "touch"])("by %s, every menu fits", async (device) => {
    const page = await openOn(device);
    const visit = async (button, control) => {
      await choose(page, button);
      await until(
        page,
        (_, id) => document.querySelector(`.bv-modal:not([inert]) [data-control="${id}"]`),
        control,
      );
      await frames(page);
      await expectSound(page, button, [control]);
    };
    await expectSound(page, "title", ["play", "daily", "kit", "gallery"]);
    await visit("High scores", "none");
    await playFrom(page, OFFER);
    await rest(page);
    expect(await page.locator(".perk").count()).toBe(3);
    await expectSound(page, "perks", ["held encore"]);
    await page.keyboard.press("Escape");
    await visit("Inventory", "perks");
    await visit("Close", "resume");
    await visit("Players", "invite");
    await choose(page, "Back");
    await visit("Save or load", "import");
    await choose(page, "Back");
    await visit("Settings", "name");
    await visit("Controls", "reset");
    for (const [saved, scene] of [
      [DEATH, "over"],
      [WIN, "won"],
    ]) {
      await playFrom(page, saved);
      await until(page, (now, wanted) => now.scene === wanted, scene);
      await rest(page);
      await expectSound(page, scene, ["again", "quit", "held encore"]);
    }
    await visit("Title", "continue");
  });
});

/** Panels do not move under reduced motion, so they can be measured at once. The camera is still to lead. */
function livelyCamera(page) {
  const settings = JSON.stringify({ version: 1, value: { shake: true } });
  return page.addInitScript((text) => localStorage.setItem("holdout.settings", text), settings);
}

test("on an upright phone the cube is at least 26 pixels wide", async () => {
  const viewport = { width: 390, height: 844 };
  const page = await open("?scene=range&debug", { viewport, hasTouch: true, isMobile: true });
  await until(page, (now) => now.tick > 2);
  const [left, right] = await page.evaluate(
    (wide) => [0, wide].map((x) => window.byvalue.toScreen({ x, y: 0 }).x),
    CUBE_WIDTH,
  );
  expect(right - left).toBeGreaterThanOrEqual(26);
});
