import { replay } from "byvalue";
import { expect, test } from "vitest";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { fingersOf, padOf, plugInPad } from "./devices.ts";
import { moment, playFrom } from "./moments.ts";
import {
  choose,
  expectAccessible,
  frames,
  holdFrames,
  rest,
  state,
  until,
  usePages,
} from "./pages.ts";

const open = usePages();

async function openAt(options, pageOptions) {
  const page = await open("?scene=range&debug", {
    viewport: { width: 740, height: 360 },
    ...pageOptions,
  });
  await until(page, (now) => now.tick > 0);
  await holdFrames(page);
  await playFrom(page, moment(options));
  return page;
}

async function mash(page, keys, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (const key of keys) await page.keyboard.press(key);
    await frames(page, 12);
  }
}

const textOf = (page, selector) => page.locator(selector).innerText();

test("frantic keys choose no perk; after a rest a digit, Enter, a click and the pad each take their card", async () => {
  const page = await openAt({ offers: 4 }, { before: plugInPad });
  await mash(page, ["Space", "Digit1", "Enter"], 8);
  expect(await page.getByRole("dialog", { name: "Choose a perk" }).count()).toBe(1);
  await rest(page);
  await expectAccessible(page);
  const taken = [];
  const ways = [
    [2, () => page.keyboard.press("Digit3")],
    [
      1,
      async () => [
        await page.locator(".perk button").first().focus(),
        await mash(page, ["ArrowRight", "Enter"], 1),
      ],
    ],
    [0, () => page.locator(".perk").first().click()],
    [
      0,
      async () => [
        await page.locator(".perk button").first().focus(),
        await padOf(page).press("A"),
      ],
    ],
  ];
  for (const [index, press] of ways) {
    const { player } = await state(page);
    expect(player.perks).toEqual(taken);
    taken.push(player.offer[index]);
    await press();
    await frames(page, 3);
  }
  expect((await state(page)).player).toMatchObject({ perks: taken, offer: [] });
  expect(await page.getByRole("dialog").count()).toBe(0);
  expect(await page.locator(".held canvas").count()).toBe(new Set(taken).size);
});

test("the digit that takes a perk does not switch weapons too, and Escape pauses over the choice", async () => {
  const page = await openAt({ offers: 1 });
  await rest(page);
  const { player } = await state(page);
  expect(player.active).toBe("primary");
  await page.keyboard.press("Escape");
  await choose(page, "Resume");
  await page.keyboard.down("Digit2");
  await frames(page, 10);
  expect((await state(page)).player).toMatchObject({ active: "primary", perks: [player.offer[1]] });
});

test("by touch the prompt names no key, Strike kills, and a tap takes a perk", async () => {
  const options = { run: { phase: "fight" }, enemies: ["mite"], underfoot: ["rifle"] };
  const page = await openAt(options, { hasTouch: true, isMobile: true });
  expect(await textOf(page, ".prompt")).toBe("Swap shotgun for rifle");
  const fingers = await fingersOf(page);
  const { x, y } = await page.getByRole("button", { name: "Strike" }).boundingBox();
  const aims = [
    [40, 0],
    [0, 40],
    [-40, 0],
    [0, -40],
  ];
  // A thumb that is pushed only a little aims without firing.
  for (let round = 0; round < 60 && (await state(page)).enemies > 0; round++) {
    const [dx, dy] = aims[round % 4];
    await fingers.down([470, 150]);
    await fingers.move([470 + dx / 2, 150 + dy / 2]);
    await fingers.down([470 + dx / 2, 150 + dy / 2], [x + 9, y + 9]);
    await frames(page, 30);
    await fingers.up();
  }
  expect(await state(page)).toMatchObject({ enemies: 0, player: { primary: { loaded: 6 } } });
  await rest(page);
  const { offer } = (await state(page)).player;
  await page.locator(".perk").last().tap();
  await frames(page);
  expect((await state(page)).player.perks).toEqual([offer[2]]);
});

test("the stat card opens only with no enemy about, and never for a weapon of the same kind", async () => {
  const page = await openAt({ underfoot: ["rifle", "volatile"] });
  expect(await textOf(page, ".prompt")).toMatch(/Volatile rifle.*Damage.*Its kills explode/s);
  await page.keyboard.press("KeyE");
  await frames(page);
  await page.keyboard.press("KeyI");
  expect(await textOf(page, ".inventory")).toContain("Volatile: Its kills explode.");
  await playFrom(page, moment({ underfoot: ["shotgun"] }));
  expect(await textOf(page, ".prompt")).toBe("E\nSwap for shotgun · 6 loaded");
  await playFrom(page, moment({ underfoot: ["rifle", "volatile"], enemies: ["warden"] }));
  expect(await textOf(page, ".prompt")).toBe("E\nSwap shotgun for Volatile rifle");
  expect(await textOf(page, ".lesson")).toBe("Volatile: Its kills explode.");
});

test("a panel fades while an enemy is beneath it", async () => {
  const page = await openAt({ underfoot: ["rifle"], enemies: Array(8).fill("biter") });
  const isFaded = () => page.locator(".prompt").evaluate((each) => each.matches("[data-shy]"));
  expect(await isFaded()).toBe(false);
  await until(page, (now) => document.querySelector(".prompt[data-shy]") || now.scene === "over");
  expect(await isFaded()).toBe(true);
});

test("the HUD shows a boss's second phase, the chain's multiplier, and the rewind that a kill wins", async () => {
  const run = { phase: "fight", wave: 5, queue: ["mite"] };
  const page = await openAt({ run, enemies: ["warden"], wound: 0.6, chain: 20 });
  await frames(page, 30);
  expect(await textOf(page, ".top")).toMatch(/Warden · enraged.*Chain 20\s+×3/is);
  await playFrom(page, moment({ enemies: Array(8).fill("mite") }));
  for (let round = 0; round < 40 && (await textOf(page, ".gain")) === ""; round++)
    await mash(page, ["KeyF"], 1);
  expect(await textOf(page, ".gain")).toMatch(/^\+\d\.\d s$/);
});

test("the lesson asks for a rewind, says when to let go, and names the echo", async () => {
  const page = await openAt({ lesson: "rewind", meter: 300 });
  const said = [];
  const hear = async (count) => [
    await frames(page, count),
    said.push(await textOf(page, ".lesson")),
  ];
  await hear(120);
  await page.keyboard.down("KeyQ");
  for (const count of [10, 80]) await hear(count);
  await page.keyboard.up("KeyQ");
  await hear(10);
  expect(said.join("|")).toMatch(/Hold to rewind.*\|.*Keep holding.*\|Now let go.*\|Your echo/s);
  expect((await state(page)).echoes).toBe(1);
});

/** Stands still with one point of health until the end comes, some seconds in. */
async function die(meter) {
  const run = { phase: "breather", wave: 1, waitTicks: 150 };
  const page = await openAt({ run, health: 1, meter });
  const { tick } = await until(page, (now) => now.scene === "over");
  return { page, tick };
}

test("a dash tapped in dying works no button, the screen holds time, and there Q does what Rewind does", async () => {
  const { page, tick } = await die(300);
  await mash(page, ["Space"], 12);
  const over = await state(page);
  expect(over.scene).toBe("over");
  await frames(page, 200);
  const recording = await page.evaluate(() => window.byvalue.recording());
  expect(replay(holdout, recording).ticks).toBe(over.tick);
  expect(over.tick - tick).toBeLessThan(60);

  const backFor = async (press) => {
    const from = (await state(page)).tick;
    await press();
    await until(page, () => document.querySelector("[data-rewinding]"));
    return (await until(page, () => !document.querySelector("[data-rewinding]"))).tick - from;
  };
  const byKey = await backFor(() => page.keyboard.press("KeyQ"));
  expect(byKey).toBeGreaterThanOrEqual(150);
  await until(page, (now) => now.scene === "over");
  await rest(page);
  const byButton = await backFor(() => page.getByRole("button", { name: "Rewind" }).click());
  expect(Math.abs(byButton - byKey)).toBeLessThanOrEqual(1);
});

test("with too little rewind left, the screen says that the death is final", async () => {
  const { page } = await die(0);
  await rest(page);
  await page.keyboard.press("KeyQ");
  await frames(page, 5);
  expect(await textOf(page, ".over")).toContain("Too little rewind");
  expect(await page.getByRole("button", { name: "Rewind" }).isDisabled()).toBe(true);
});

test("the win screen holds time, and the last perk is offered once endless play begins", async () => {
  const page = await openAt({ run: { phase: "finale", wave: 10, waitTicks: 30 }, arena: 2 });
  await until(page, () => document.querySelector(".won"));
  const { tick } = await state(page);
  await rest(page);
  expect((await state(page)).tick).toBe(tick);
  await expectAccessible(page);
  await choose(page, "Endless play");
  await rest(page);
  expect(await page.locator(".perk").count()).toBe(3);
});
