import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { dialog, state, usePages } from "./pages.ts";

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
  expect(bodies.join()).not.toContain("Paint with");
  // It draws no Text, so the code for that, for figures and for light stays behind.
  expect(bodies.join()).not.toContain("Segmenter");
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
