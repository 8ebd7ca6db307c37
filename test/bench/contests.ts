// Byvalue beside its peers, in Chromium. Further arguments name the contests to run.
import { execSync } from "node:child_process";
import { withSite } from "./site.ts";
import { median } from "./statistics.ts";

const TURNS = 12;
const ENTITIES = ["bitecs", "koota", "miniplex"];
const quick = { warmUp: 20, rounds: 5, repeats: 5 };
const slow = { warmUp: 15, rounds: 4, repeats: 1 };
const ticked = { warmUp: 100, rounds: 8, repeats: 1 };
const whole = { warmUp: 3, rounds: 1, repeats: 1, turns: 5 };
/** `ourWarmUp` fills the rewind's ring, so that the frames timed are those of steady play. */
const drawn = { warmUp: 40, ourWarmUp: 320, rounds: 5, repeats: 1 };

/** Each target is a share of the time of the fastest of some peers. */
const CONTESTS = {
  move: ["Move 100,000, fresh", quick, [ENTITIES, 1]],
  moveChurned: ["Move 100,000, after churn", quick, [ENTITIES, 1]],
  each: ["`each` over 10,000", quick, [["koota"], 1], [["miniplex"]]],
  getAndSet: ["`get` and `set` over 10,000", quick, [["koota"], 1]],
  spawn: ["Spawn and despawn 10,000", slow, [ENTITIES, 0.25]],
  read: ["Read 100,000 random IDs", quick, [["koota", "miniplex"], 1.5], [["bitecs"]]],
  snapshot: ["Snapshot 100,000", slow, [["bitecs"], 0.05]],
  battle: ["Tick with 500 actors, 5,000 bullets", ticked, [["matter-js"], 0.5]],
  pour: [
    "Tick of 400 boxes pouring into a bin",
    whole,
    [["matter-js"], 1],
    [["planck"], 0.5],
    [["rapier"]],
  ],
  pyramid: [
    "Tick of a pyramid of 210, and its drift",
    whole,
    [["matter-js"]],
    [["planck"]],
    [["rapier"]],
  ],
  sprites: [
    "Frame with 10,000 sprites moved by `each`",
    drawn,
    [["phaser"], 0.5],
    [["excalibur"]],
    [["pixi"]],
  ],
};
/** Other ways in which Byvalue enters a contest, with no peer. */
const ASIDES = {
  sprites: {
    spritesByVelocity: "The same, moved by `Velocity`",
    spritesByHand: "The same, moved by `get` and `set`",
    stillSprites: "The same, standing still",
  },
};

/** The entrants take short turns, so that a machine whose speed wanders slows them all alike. */
async function race(open, entries, { warmUp, ourWarmUp = warmUp, rounds, repeats, turns = TURNS }) {
  const runners = [];
  for (const [entrant, contest] of entries) {
    const page = await open("");
    await page.evaluate((args) => window.enter(...args), [entrant, contest, repeats]);
    await page.evaluate((count) => window.time(count), entrant === "byvalue" ? ourWarmUp : warmUp);
    runners.push({ page, times: [] });
  }
  for (let turn = 0; turn < turns; turn++)
    for (const { page, times } of runners)
      times.push(...(await page.evaluate((count) => window.time(count), rounds)));
  const results = [];
  for (const { page, times } of runners) {
    const [checksum, note] = await page.evaluate(() => [window.checksum(), window.note?.()]);
    const ms = median(times);
    results.push({ ms, checksum, text: `${ms.toFixed(2)}${note ? ` (${note})` : ""}` });
    await page.close();
  }
  return results;
}

execSync("npm ci --ignore-scripts --silent", { cwd: "test/bench/peers", stdio: "inherit" });
const chosen = process.argv.slice(3);

await withSite("test/bench/peers", async (open) => {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  row("Work", "Byvalue, ms", "Peers, ms", "Ratio", "Target");
  row(...Array(5).fill("---"));
  for (const [contest, [title, plan, ...targets]] of Object.entries(CONTESTS)) {
    if (chosen.length > 0 && !chosen.includes(contest)) continue;
    const rivals = targets.flatMap(([peers]) => peers.map((peer) => [peer, contest]));
    const asides = Object.entries(ASIDES[contest] ?? {});
    const entries = [["byvalue", contest], ...rivals, ...asides.map(([each]) => ["byvalue", each])];
    const [ours, ...others] = await race(open, entries, plan);
    for (const [peers, target] of targets) {
      const results = others.splice(0, peers.length);
      for (const [index, { checksum }] of results.entries()) {
        if (checksum && checksum === ours.checksum) continue;
        throw new Error(
          `${title}: ${peers[index]} has checksum ${checksum}, Byvalue ${ours.checksum}`,
        );
      }
      const ratio = ours.ms / Math.min(...results.map(({ ms }) => ms));
      const listed = peers.map((peer, index) => `${peer} ${results[index].text}`).join(", ");
      const verdict = target ? `${target}×${ratio > target ? ", **missed**" : ""}` : "";
      row(title, ours.text, listed, `${ratio.toFixed(2)}×`, verdict);
    }
    for (const [index, [, name]] of asides.entries())
      row(name, others[index].ms.toFixed(2), "", "", "");
  }
});
