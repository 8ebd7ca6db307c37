// Builds and plays the samples of the manual that start a game.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { samplesIn } from "../../scripts/doc-samples.ts";
import { alias } from "../../vite.config.ts";
import { colorsAt, dialog, frames, holdFrames, usePages } from "./pages.ts";

const open = usePages();
const samples = ["README.md", "docs/recipes.md"].flatMap(samplesIn);
const pages = samples
  .filter(({ code }) => code.includes("startGame("))
  .map(({ path }) => path.replace(".ts", ""));
let root;
let server;

beforeAll(async () => {
  root = mkdtempSync(resolve("node_modules/.docs-"));
  mkdirSync(`${root}/public`);
  copyFileSync("src/starter/public/sprites.png", `${root}/public/sprites.png`);
  copyFileSync("assets/sounds/hit.wav", `${root}/public/hit.wav`);
  writeFileSync(`${root}/package.json`, "{}");
  for (const { path, code } of samples) writeFileSync(`${root}/${path}`, code);
  for (const name of pages)
    writeFileSync(
      `${root}/${name}.html`,
      `<link rel="icon" href="sprites.png"><script type="module" src="./${name}.ts"></script>`,
    );
  const config = {
    root,
    configFile: false,
    logLevel: "error",
    resolve: { alias },
    define: { "import.meta.env.DEV": false },
  };
  await build({
    ...config,
    build: { rolldownOptions: { input: pages.map((name) => `${root}/${name}.html`) } },
  });
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
});
afterAll(async () => {
  await server?.close();
  rmSync(root, { recursive: true });
});

async function hold(page, key, count) {
  await page.keyboard.down(key);
  await frames(page, count);
  await page.keyboard.up(key);
  await frames(page, 1);
}

const started = (page) => page.locator(".bv-cover").waitFor({ state: "detached" });

const PLAYS = {
  async dots(page) {
    const isBlueAt = async (x) => {
      await holdFrames(page, false);
      const [color] = await colorsAt(page, [[480 + x, 290]]);
      await holdFrames(page);
      return String(color) === "51,102,255";
    };
    await holdFrames(page);
    await hold(page, "KeyD", 40);
    expect([await isBlueAt(0), await isBlueAt(200)]).toEqual([false, true]);
    await hold(page, "KeyQ", 300);
    expect([await isBlueAt(0), await isBlueAt(200)]).toEqual([true, false]);
  },
  async effects(page) {
    await page.evaluate(() => {
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (...given) {
        window.hasSounded ||= this.buffer?.length > 100;
        start.apply(this, given);
      };
    });
    await expect
      .poll(() => hold(page, "Space", 10).then(() => page.evaluate("window.hasSounded")), {
        timeout: 30_000,
      })
      .toBe(true);
  },
  async pause(page) {
    await hold(page, "Escape", 2);
    await page.getByRole("button", { name: "Save or load" }).click();
    await dialog(page, "Saved games");
  },
  async title(page) {
    const button = (name) => page.getByRole("button", { name });
    expect(await button("Continue").isDisabled()).toBe(true);
    await button("New game").click();
    await button("New game").waitFor({ state: "detached" });
    await hold(page, "Space", 150);
    await page.reload();
    await button("Continue").click();
    await button("Continue").waitFor({ state: "detached" });
  },
  async best(page) {
    for (const _ of "12") await hold(page, "Space", 2);
    await page.getByText("2 · best 2").waitFor();
    await page.reload();
    await page.getByText("0 · best 2").waitFor();
  },
  async phone(page) {
    await page.getByRole("button", { name: "Score" }).tap();
  },
};

test.each(pages)("the sample %s plays as its page says", async (name) => {
  const said = [];
  const before = (page) =>
    page.on("console", (each) => /Byvalue|Error/.test(each.text()) && said.push(each.text()));
  const isPhone = name === "phone";
  const page = await open(`${server.resolvedUrls.local[0]}${name}.html`, {
    before,
    picture: true,
    hasTouch: isPhone,
    isMobile: isPhone,
  });
  await page.locator(".bv-game > canvas").waitFor();
  await started(page);
  await PLAYS[name](page);
  expect(said).toEqual([]);
});
