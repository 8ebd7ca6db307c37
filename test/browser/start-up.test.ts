// Slips and bad surroundings at the start. The edits are made to a copy of the starter.
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { alias } from "../../vite.config.ts";
import { dialog, frames, usePages } from "./pages.ts";
import { openSmallGame, underStrictPolicy } from "./small-game.ts";

const open = usePages();
const root = realpathSync(mkdtempSync(join(tmpdir(), "byvalue-start-")));
const config = { root, configFile: false, base: "./", logLevel: "silent", resolve: { alias } };
let server;

beforeAll(async () => {
  cpSync("src/starter", root, { recursive: true });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  await build(config);
  server = await createServer({
    ...config,
    cacheDir: join(root, "cache"),
    server: { host: "127.0.0.1", port: 0, fs: { allow: [root, resolve(".")] } },
  });
  await server.listen();
});

afterAll(async () => {
  await server?.close();
  rmSync(root, { recursive: true });
});

const shown = (page, text) => page.getByText(text).first().waitFor({ timeout: 60_000 });

test.each([
  [
    "a view that throws",
    () => start({ views: [() => bv.missing()] }),
    "bv.missing is not a function",
  ],
  [
    "a misspelt sprite",
    () => start({ sheets: ["sprites/holdout.json"] }, "playr"),
    'Did you mean "player"?',
  ],
  ["a parent that was not found", () => start({ parent: null }), "parent is null"],
  ["hooks in place of a view", () => start({ views: [{}] }), "must be a list of functions"],
])("%s is shown and thrown, and leaves no loop running", async (_, run, cause) => {
  const page = await openSmallGame(open);
  await expect(page.evaluate(run)).rejects.toThrow(cause);
  await frames(page, 3);
  expect(await page.getByRole("alert").innerText()).toContain(cause);
  const requestsMeanwhile = await page.evaluate(async () => {
    const first = requestAnimationFrame(() => undefined);
    await stepUntil((stepped) => stepped === 5);
    return requestAnimationFrame(() => undefined) - first - 1;
  });
  expect(requestsMeanwhile).toBe(0);
});

/** Makes a slip in a file of the starter, and gives what puts it right. */
function slip(path, right, wrong) {
  const file = join(root, "src", path);
  const text = readFileSync(file, "utf8");
  expect(text).toContain(right);
  writeFileSync(file, text.replace(right, wrong));
  return () => writeFileSync(file, text);
}

/** The starter throws what it shows. This keeps that from counting as a test's failure. */
const allowErrors = (page) =>
  page.addInitScript(() => addEventListener("error", (event) => event.preventDefault()));

test("each slip in an edit shows its cause, and the game comes back on the fix", async () => {
  const misspell = () => slip("game.ts", 'name: "coin"', 'name: "coins"');
  const breakImport = () =>
    slip("game.ts", 'component("coin")', 'component("coin", { worth: Symbol() })');
  let fix = breakImport();
  const page = await open(server.resolvedUrls.local[0], { before: allowErrors });
  const recovers = async (cause) => {
    await shown(page, cause);
    fix();
    await page.getByRole("status").waitFor({ timeout: 60_000 });
    expect(await page.getByText(/could not start|has stopped/).count()).toBe(0);
  };
  await recovers(/worth/);

  fix = misspell();
  await page.reload();
  await recovers('Did you mean "coin"?');

  // The running game takes the edit, and the slip gets into its state when the level starts again.
  await page.evaluate(() => document.querySelector(".bv-game").classList.add("old"));
  fix = misspell();
  await page.locator(".bv-game:not(.old)").getByRole("status").waitFor();
  await page.keyboard.press("KeyR");
  await recovers('Did you mean "coin"?');
  await shown(page, "The game starts over");

  fix = breakImport();
  await recovers(/worth/);
});

test.each([
  ["the checkout's page", "src/index.html"],
  ["the starter's page", join(root, "index.html")],
  ["a built page", join(root, "dist/index.html")],
])("%s, opened as a file, says that it needs a server", async (_, path) => {
  const page = await open(pathToFileURL(resolve(path)).href);
  expect(await page.getByRole("alert").innerText()).toContain("it must come from a web server");
});

test("a browser that is too old is told so, also where it cannot parse the game", async () => {
  const lacking = (page) => page.addInitScript(() => delete Document.prototype.adoptedStyleSheets);
  await shown(await open("", { before: lacking }), "This browser is too old");
  const puzzled = async (page) => {
    await allowErrors(page);
    await page.route("**/assets/*.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: "new syntax!" }),
    );
  };
  const page = await open("", { before: puzzled });
  await shown(page, "It needs a recent browser");
  expect(await page.getByRole("alert").innerText()).not.toContain("web server");
});

test("a normal load never shows those words, however long the game's script takes", async () => {
  const seen = [];
  const before = async (page) => {
    await underStrictPolicy(page);
    await page.route("**/assets/index*.js", async (route) => {
      await page.locator("#bv-no-start").waitFor({ state: "attached" });
      seen.push(await page.getByText("could not start").isVisible());
      await route.continue();
    });
  };
  await dialog(await open("", { before }), "Holdout");
  expect(new Set(seen)).toEqual(new Set([false]));
});
