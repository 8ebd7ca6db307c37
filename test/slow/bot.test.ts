import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

async function bot(seed, ...flags) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    "scripts/run.mjs",
    "scripts/bot.ts",
    ...["--seed", String(seed), "--json", ...flags],
  ]);
  return JSON.parse(stdout);
}

async function twentySeeds(...flags) {
  const half = async (first) => {
    const results = [];
    for (let seed = first; seed < first + 10; seed++) results.push(await bot(seed, ...flags));
    return results;
  };
  return (await Promise.all([half(1), half(11)])).flat();
}

const ending = (results, outcome) => results.filter((each) => each.outcome === outcome);

test("on normal the bot wins 40% to 80% of 20 seeds, at most half as many without the rewind, and loses in four waves or more", {
  timeout: 1_800_000,
}, async () => {
  const [rewinding, plain] = [await twentySeeds(), await twentySeeds("--no-rewind")];
  const won = ending(rewinding, "won");
  const lostIn = ending(rewinding, "lost").map(({ wave }) => wave);
  console.log(
    `Won ${won.length}, and ${ending(plain, "won").length} without. Lost in waves ${lostIn}`,
  );
  expect(ending([...rewinding, ...plain], "timeout")).toEqual([]);
  expect(won.length).toBeGreaterThanOrEqual(8);
  expect(won.length).toBeLessThanOrEqual(16);
  expect(ending(plain, "won").length).toBeLessThanOrEqual(won.length / 2);
  expect(new Set(lostIn).size).toBeGreaterThanOrEqual(4);
  for (const { wave, ticks, perks, hash } of won) {
    expect([wave, perks.length, ticks > 8 * 3600, ticks < 17 * 3600]).toEqual([10, 9, true, true]);
    expect(hash).toMatch(/^[\da-f]{16}$/);
  }
});

test("seed 70978, where the bot was once chased for ever, comes to an end", async () => {
  expect((await bot(70978, "--no-rewind")).outcome).not.toBe("timeout");
});
