import { expect, test } from "vitest";
import { fixture } from "../files.ts";
import { continueFrom, moment, playFrom } from "./moments.ts";
import { choose, dialog, frames, holdFrames, rest, state, until, usePages } from "./pages.ts";

const open = usePages();

/** The title late on 31 January 2027 in UTC, in a place where it is February already. */
async function openTitle(progress) {
  const before = (page) =>
    page.addInitScript((stored) => {
      if (stored) localStorage["holdout.progress"] ??= stored;
      window.Date = class extends Date {
        constructor(given = "2027-01-31T22:00Z") {
          super(given);
        }
      };
    }, progress);
  const viewport = { width: 740, height: 360 };
  const page = await open("?debug", { viewport, before, timezoneId: "Asia/Tokyo" });
  await dialog(page, "Holdout");
  return page;
}

const stored = (page, name) =>
  page.evaluate((key) => JSON.parse(localStorage[key] ?? "{}").value, `holdout.${name}`);
const menuText = (page) => page.getByRole("dialog").innerText();

async function beOverrun(page) {
  await until(page, (now) => now.scene === "over");
  await rest(page);
}

/** In wave 4, which earns a kit, and about to end. */
const LATE = moment({ run: { wave: 4 }, enemies: ["biter"], health: 1, tally: { score: 900 } });

test("the daily run has the UTC date's seed, on normal and with empty hands, and keeps its best", async () => {
  const page = await openTitle('{"version":1,"value":{"kits":["breacher"],"kit":"breacher"}}');
  await page.getByRole("radio", { name: "Hard" }).check();
  await choose(page, "Daily run");
  expect((await until(page, (now) => now.player)).player).toMatchObject({
    active: null,
    perks: [],
  });
  await holdFrames(page);
  await beOverrun(page);
  expect(await menuText(page)).toContain("Daily seed 20270131 · normal");
  await choose(page, "Title");
  await until(page, () => document.querySelector(".title"));
  await rest(page);
  const [{ score }] = (await stored(page, "scores")).best;
  expect(await menuText(page)).toContain(`Today's best\n${score}`);
});

test("a run that scores nothing is listed", async () => {
  const page = await openTitle();
  await continueFrom(page, moment({ enemies: ["biter"], health: 1 }));
  await beOverrun(page);
  await page.reload();
  await choose(page, "High scores");
  expect(await menuText(page)).toMatch(/You\s+Wave 1 · normal · seed 3\s+0/);
});

test("a kit is locked until a run earns it, and then starts the next", async () => {
  const page = await openTitle();
  await choose(page, "Breacher, locked");
  expect(await menuText(page)).toContain("Breacher is locked. Reach wave 4.");
  await continueFrom(page, LATE);
  expect(await page.locator(".lesson").innerText()).toContain("earned the Breacher kit");
  await beOverrun(page);
  expect(await menuText(page)).toMatch(/New best score\s+New kit: Breacher/);
  await page.reload();
  await choose(page, "Breacher");
  await choose(page, "Play");
  expect((await until(page, (now) => now.player)).player).toMatchObject({
    primary: { kind: "shotgun" },
    perks: ["battering-ram"],
  });
});

test("a game from a file earns no score and no kit, not even by way of its autosave", async () => {
  const page = await openTitle();
  await holdFrames(page);
  await playFrom(page, LATE);
  await page.keyboard.press("KeyR");
  await frames(page, 3);
  await page.keyboard.press("Escape");
  await frames(page, 12);
  const { hash } = await state(page);
  await page.reload();
  await choose(page, "Continue");
  await until(page, (now, wanted) => now.hash === wanted, hash);
  await choose(page, "Resume");
  await beOverrun(page);
  expect(await menuText(page)).toContain("A game from a file earns no record.");
  expect([await stored(page, "scores"), await stored(page, "progress")]).toEqual([
    undefined,
    undefined,
  ]);

  await choose(page, "Play again");
  await until(page, (now) => now.player.health > 1);
  await beOverrun(page);
  expect((await stored(page, "scores")).best).toHaveLength(1);
});

test("progress of format version 1 opens whole, and is written as it was", async () => {
  const text = String(fixture("progress-v1.json"));
  const page = await openTitle(text);
  expect(await menuText(page)).toMatch(/Today's best\s+5120.*Medium: /s);
  for (const kit of ["Breacher", "Medium"]) await choose(page, kit);
  expect(await page.evaluate(() => localStorage["holdout.progress"])).toBe(text);
  await choose(page, "Play");
  expect((await until(page, (now) => now.player)).player.perks).toEqual(["tether"]);
  await frames(page, 5);
  expect(await page.locator(".lesson").count()).toBe(0);
});
