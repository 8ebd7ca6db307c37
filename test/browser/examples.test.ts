import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { colorsAt, frames, usePages } from "./pages.ts";

const open = usePages();
const names = readdirSync("src/examples").filter((name) => !name.includes("."));
const points = Array.from({ length: 24 * 13 }, (_, at) => [
  10 + (at % 24) * 20,
  10 + Math.floor(at / 24) * 20,
]);

test.each(names)(
  "the example %s draws, and takes keys, the mouse, a rewind and a restart without complaint",
  async (name) => {
    const said = [];
    const before = (page) =>
      page.on(
        "console",
        (each) =>
          /warn|error/.test(each.type()) &&
          !/GL Driver|favicon|404/.test(each.text()) &&
          said.push(each.text()),
      );
    const page = await open(`?example=${name}`, {
      before,
      picture: true,
      viewport: { width: 480, height: 270 },
    });
    const variety = async () => new Set((await colorsAt(page, points)).map(String)).size;
    await page.locator(".bv-game > canvas").waitFor();
    await expect.poll(variety, { timeout: 60_000 }).toBeGreaterThan(5);
    await page.mouse.move(75, 187);
    await page.mouse.down();
    await page.mouse.move(35, 205);
    await frames(page, 20);
    await page.mouse.up();
    for (const key of ["KeyE", "KeyD", "Space", "KeyQ", "KeyR"]) {
      await page.keyboard.down(key);
      await frames(page, 60);
      await page.keyboard.up(key);
    }
    await frames(page, 60);
    expect(await variety()).toBeGreaterThan(5);
    expect([await page.getByText(/could not start|has stopped/).count(), said]).toEqual([0, []]);
  },
);
