import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { colorsAt, dialog, state, until, usePages } from "./pages.ts";
import { openSmallGame } from "./small-game.ts";

const open = usePages();

test("Holdout's first load is under 300 kB of gzipped script, with none of the other programs", async () => {
  const scripts = [];
  const before = (page) =>
    page.on("response", (each) => each.url().endsWith(".js") && scripts.push(each.body()));
  await dialog(await open("", { before }), "Holdout");
  const bodies = await Promise.all(scripts);
  const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`First load: ${Math.round(bytes / 1000)} kB of gzipped script`);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThan(300_000);
  // Words of Color Lines, and of the code for Text, Zstandard, XML and Aseprite sheets, and replays.
  const unused = [
    "Paint with",
    "Segmenter",
    "it is not Zstandard",
    "SubTexture",
    "--split-tags",
    "The game's rules have changed",
  ];
  expect(unused.filter((words) => bodies.some((body) => body.includes(words)))).toEqual([]);
});

test("a script that is loaded on first use and does not come is named, and the game goes on where it can", async () => {
  const page = await openSmallGame(open);
  await page.route(/\/(howls|replays|xml-atlas|zstd)-[^/]*\.js$/, (route) => route.abort());
  await page.evaluate(() => start({ sounds: { ping: "sounds/ping.wav" } }));
  await page.getByText("The game goes on without sound, because the script").waitFor();
  await page.evaluate(() => apps[0].playSound("ping"));
  await expect(
    page.evaluate(() => apps[0].history.watch(apps[0].history.recording())),
  ).rejects.toThrow("The recording: the script that plays recordings could not be loaded. Check");
  const load = (loader, text) =>
    page.evaluate(
      ([name, file]) => bv[name]("given", async () => new TextEncoder().encode(file)),
      [loader, text],
    );
  await expect(load("loadSheet", "<TextureAtlas/>")).rejects.toThrow(
    "given: the script that reads such sheets could not be loaded",
  );
  const layers = [{ type: "tilelayer", compression: "zstd", data: "" }];
  const map = { width: 1, height: 1, tilewidth: 8, tileheight: 8, layers };
  await expect(load("loadMap", JSON.stringify(map))).rejects.toThrow(
    "given: the script that reads Zstandard could not be loaded",
  );
});

test("without WebGL, Holdout as it is bundled draws on a plain canvas", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
      };
    });
  const page = await open("?scene=arena&debug", { before, picture: true });
  await until(page, (now) => now.tick > 2);
  const across = Array.from({ length: 60 }, (_, at) => [180 + at * 10, 270]);
  expect(new Set((await colorsAt(page, across)).map(String)).size).toBeGreaterThan(3);
});

test("all three programs run from a sub-path under a strict content security policy", async () => {
  const complaints = [];
  const before = (page) => {
    page.on("console", (each) => each.type() === "error" && complaints.push(each.text()));
    return page.route(/\/(\?.*)?$/, async (route) => {
      const response = await route.fetch();
      const headers = { ...response.headers(), "content-security-policy": "default-src 'self'" };
      await route.fulfill({ response, headers });
    });
  };
  const page = await open("?scene=arena&debug", { before });
  expect(page.url()).toContain("/some/where/");
  await page.getByText("Health 100").waitFor();
  await page.keyboard.press("KeyF");
  await expect.poll(async () => (await state(page)).tick, { timeout: 30_000 }).toBeGreaterThan(30);
  await page.goto(new URL("?game=lines", page.url()).href);
  await page.getByRole("button", { name: "Hint" }).click();
  await page.goto(new URL("?game=cube", page.url()).href);
  await page.getByRole("button", { name: "Scramble" }).click();
  await page.getByRole("button", { name: "Solve" }).click();
  await page.locator(".answer .due").waitFor();
  expect(complaints).toEqual([]);
});
