import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

async function bot(seed) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    "scripts/run.mjs",
    "scripts/bot.ts",
    "--seed",
    String(seed),
    "--json",
  ]);
  return JSON.parse(stdout);
}

test("on normal the bot wins 20% to 80% of 20 seeds in 10 to 15 minutes, and no run times out", {
  timeout: 900_000,
}, async () => {
  const half = async (first) => {
    const results = [];
    for (let seed = first; seed < first + 10; seed++) results.push(await bot(seed));
    return results;
  };
  const results = (await Promise.all([half(1), half(11)])).flat();
  const won = results.filter(({ outcome }) => outcome === "won");
  expect(results.filter(({ outcome }) => outcome !== "won" && outcome !== "lost")).toEqual([]);
  expect(won.length).toBeGreaterThanOrEqual(4);
  expect(won.length).toBeLessThanOrEqual(16);
  expect(
    won.filter(({ wave, ticks }) => wave !== 10 || ticks < 10 * 3600 || ticks > 15 * 3600),
  ).toEqual([]);
  expect(results[0]).toEqual({
    outcome: expect.any(String),
    wave: expect.any(Number),
    ticks: expect.any(Number),
    hash: expect.stringMatching(/^[\da-f]{16}$/),
  });
});
