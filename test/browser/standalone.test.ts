import { readFileSync } from "node:fs";
import { build } from "vite";
import { expect, test } from "vitest";
import { colorsAt, frames, usePages } from "./pages.ts";

const open = usePages();
const html = readFileSync("docs/pong.html", "utf8");

test("Pong is under 60 lines of one HTML file, and needs the standalone module alone", async () => {
  expect(html.trimEnd().split("\n").length).toBeLessThan(60);
  const [{ output }] = await build({
    configFile: "vite.config.ts",
    mode: "standalone",
    logLevel: "error",
    build: { write: false },
  });
  expect(output.map(({ fileName }) => fileName)).toEqual(["standalone.js"]);
  expect(output[0].code).not.toContain("matchmake/");
  const asked = [];
  const before = (page) =>
    page.route(/pong\//, (route) => {
      const name = route.request().url().split("pong/")[1];
      asked.push(name);
      return route.fulfill(
        name
          ? { contentType: "text/javascript", body: output[0].code }
          : { contentType: "text/html", body: html },
      );
    });
  const page = await open("pong/", {
    before,
    picture: true,
    viewport: { width: 400, height: 240 },
  });
  await page.waitForFunction("window.app");
  const paddleAt = async (y) => (await colorsAt(page, [[15, y]]))[0][0] === 255;
  expect([await paddleAt(120), await paddleAt(30)]).toEqual([true, false]);
  await page.keyboard.down("KeyW");
  await frames(page, 40);
  expect([await paddleAt(120), await paddleAt(30)]).toEqual([false, true]);
  await page.evaluate('import("./standalone.js").then(({ Text }) => void (window.Words = Text))');
  const scores = await page.evaluate(async () => {
    const { world } = app.timeline;
    const texts = () => ["left", "right"].map((name) => world.need(world.find(name), Words).text);
    await stepUntil(() => texts().includes("Won"));
    return texts();
  });
  expect(scores.toSorted()).toEqual([expect.stringMatching(/^[0-6]$/), "Won"]);
  expect(asked).toEqual(["", "standalone.js"]);
});
