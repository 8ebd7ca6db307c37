import { expect, test } from "vitest";
import { fixture } from "../files.ts";
import { dialog, expectAccessible, focused, usePages } from "./pages.ts";

const open = usePages();
const click = (page, name) => page.getByRole("button", { name }).first().click();
const cells = (page) => page.getByRole("group", { name: "Board" }).getByRole("button");
const names = (page) => cells(page).evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
const ballCount = async (page) =>
  (await names(page)).filter((name) => !name.endsWith("free")).length;
const storing = (key, file) => (page) =>
  page.addInitScript(
    ([name, text]) => localStorage.setItem(name, text),
    [key, String(fixture(file))],
  );

test("Lines and the cube are reached from the title, and loaded only then", async () => {
  const scripts = [];
  const before = (page) =>
    page.on(
      "response",
      async (response) =>
        response.url().endsWith(".js") && scripts.push(await response.text().catch(() => "")),
    );
  const page = await open("", { before });
  await dialog(page, "Holdout");
  expect(scripts.filter((text) => /no free path|twisted corner/.test(text))).toEqual([]);
  await click(page, "Gallery");
  for (const [button, name] of [
    ["Lines", "Lines"],
    ["Cube solver", "Cube"],
  ]) {
    await page.getByRole("heading", { name: button }).click();
    await dialog(page, name);
    await expectAccessible(page);
    await click(page, "Gallery");
  }
  expect(scripts.filter((text) => /no free path|twisted corner/.test(text))).toHaveLength(2);
});

test("Holdout's high scores of format version 1 open", async () => {
  const page = await open("", { before: storing("holdout.scores", "scores-v1.json") });
  await click(page, "High scores");
  expect(await page.getByRole("dialog").innerText()).toMatch(
    /Zoë\s+Wave 6 · hard · seed 77\s+4210/,
  );
  await expectAccessible(page);
});

test("Lines is played by touch, mouse and keys, is undone, and resumes after the tab is closed", async () => {
  const page = await open("?game=lines", {
    hasTouch: true,
    before: storing("lines.scores", "lines-scores-v1.json"),
  });
  await page.getByText("124").waitFor();
  const start = await names(page);
  await click(page, "Hint");
  await page.locator(".hinted").tap();
  await expect.poll(() => ballCount(page)).toBe(8);
  await page.keyboard.press("KeyZ");
  await expect.poll(() => names(page)).toEqual(start);

  const ball = start.findIndex(
    (name, index) => !name.endsWith("free") && index % 9 < 8 && start[index + 1].endsWith("free"),
  );
  await cells(page).nth(ball).click();
  await page.keyboard.press("ArrowRight");
  expect(await focused(page)).toBe(start[ball + 1]);
  await page.keyboard.press("Enter");
  await expect.poll(() => ballCount(page)).toBe(8);
  const played = await names(page);
  const [context, url] = [page.context(), page.url()];
  await page.close();
  const again = await context.newPage();
  await again.goto(url);
  await expect.poll(() => names(again), { timeout: 20_000 }).toEqual(played);
  await again.getByRole("radio", { name: "7×7" }).check();
  await expect.poll(() => cells(again).count()).toBe(49);
});

test("a cube is typed in, solved in a worker and stepped through, and an impossible one is explained", async () => {
  const page = await open("?game=cube");
  const isSolved = () =>
    page
      .locator(".face")
      .evaluateAll((faces) => faces.every((face) => new Set(face.textContent).size === 1));
  await page.getByRole("textbox").fill("RU’ F2");
  await click(page, "Apply");
  await expect.poll(isSolved).toBe(false);
  await Promise.all([
    page.waitForEvent("worker"),
    page.getByRole("progressbar").waitFor(),
    click(page, "Solve"),
  ]);
  await page.getByText("Solved in 3 moves").waitFor();
  await expectAccessible(page);
  await click(page, "Next");
  await click(page, "Play");
  await expect.poll(isSolved, { timeout: 20_000 }).toBe(true);

  await click(page, "Front 1: green");
  await click(page, "Solve");
  await page.getByText(/colour counts are wrong.*10 of W/).waitFor();
  await page
    .getByRole("textbox")
    .fill("wwwwwrwww rwrrrrrrr ggggggggg yyyyyyyyy ooooooooo bbbbbbbbb");
  await click(page, "Apply");
  await page.getByRole("button", { name: "Up 6: red" }).waitFor();
  await click(page, "Solve");
  await page.getByText("flipped edge").waitFor();
});
