// Byvalue beside its peers, in Chromium. Further arguments name the contests to run.
import { execSync } from "node:child_process";
import { withSite } from "./site.ts";

const ENTITIES = ["bitecs", "koota", "miniplex"];
const quick = { warmUp: 30, rounds: 40, repeats: 5 };
const slow = { warmUp: 20, rounds: 40 };
const ticked = { warmUp: 140, rounds: 60 };
const drawn = { warmUp: 45, rounds: 60 };

/** Each target is a share of the time of the fastest of some peers. */
const CONTESTS = {
  move: ["Move 100,000, fresh", quick, [ENTITIES, 1]],
  moveChurned: ["Move 100,000, after churn", quick, [ENTITIES, 1]],
  spawn: ["Spawn and despawn 10,000", slow, [ENTITIES, 0.25]],
  read: ["Read 100,000 random IDs", quick, [["bitecs"], 2], [["koota", "miniplex"], 0.5]],
  snapshot: ["Snapshot 100,000", slow, [["bitecs"], 0.05]],
  battle: ["Tick with 500 actors, 5,000 bullets", ticked, [["matter-js"], 0.25]],
  sprites: [
    "Frame with 10,000 moving sprites",
    drawn,
    [["phaser"], 0.33],
    [["excalibur"]],
    [["pixi"]],
  ],
};

execSync("npm ci --ignore-scripts --silent", { cwd: "test/bench/peers", stdio: "inherit" });
const chosen = process.argv.slice(3);

await withSite("test/bench/peers", async (inPage) => {
  const compete = (...args) =>
    inPage("", (page) => page.evaluate((each) => window.compete(...each), args));
  console.log(
    "| Work | Byvalue, ms | Peers, ms | Ratio | Target |\n| --- | --- | --- | --- | --- |",
  );
  for (const [contest, [title, plan, ...targets]] of Object.entries(CONTESTS)) {
    if (chosen.length > 0 && !chosen.includes(contest)) continue;
    const ours = await compete("byvalue", contest, plan);
    if (process.env.PROFILE) console.log(`| ${title} | ${ours.ms.toFixed(2)} | | | |`);
    for (const [peers, target] of process.env.PROFILE ? [] : targets) {
      const times = [];
      for (const peer of peers) {
        const { ms, checksum } = await compete(peer, contest, plan);
        if (!checksum || checksum !== ours.checksum)
          throw new Error(`${title}: ${peer} has checksum ${checksum}, Byvalue ${ours.checksum}`);
        times.push(ms);
      }
      const ratio = ours.ms / Math.min(...times);
      const listed = peers.map((peer, index) => `${peer} ${times[index].toFixed(2)}`).join(", ");
      const verdict = target ? `${target}×${ratio > target ? ", **missed**" : ""}` : "none";
      console.log(
        `| ${title} | ${ours.ms.toFixed(2)} | ${listed} | ${ratio.toFixed(2)}× | ${verdict} |`,
      );
    }
    if (contest === "sprites" && !process.env.PROFILE) {
      const { ms } = await compete("byvalue", "stillSprites", plan);
      console.log(`| The same sprites, standing still | ${ms.toFixed(2)} | | | |`);
    }
  }
});
