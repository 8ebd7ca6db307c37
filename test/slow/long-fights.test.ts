import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createWorld, Held, Projectile, record, saveGame, Weapon } from "byvalue";
import { expect, test } from "vitest";
import { content } from "../content.ts";
import { hashesAhead, scriptedInput, startFight } from "../scripted.ts";

test("saved at random ticks of a fight and loaded in a new process, the next 600 hashes are the same", () => {
  const seen = new Set();
  const cases = Array.from({ length: 12 }, (_, seed) => {
    const timeline = startFight(content, seed);
    const { world } = timeline;
    const reloading = () =>
      [...world.query(Weapon, Held)].some((id) => world.read(id, Weapon, "reloadTicks") > 0);
    const wanted = seed % 2 ? reloading : () => world.query(Projectile).count() > 0;
    const from = createWorld({ seed }).random.whole(300, 800);
    while (timeline.ticks < from || (!wanted() && timeline.ticks < 2000))
      timeline.step(scriptedInput(timeline.ticks));
    if (wanted()) seen.add(seed % 2 ? "reload" : "bullets");
    return { save: saveGame(timeline), hashes: hashesAhead(timeline, 600) };
  });
  expect(seen).toEqual(new Set(["bullets", "reload"]));
  const folder = mkdtempSync(join(tmpdir(), "byvalue-"));
  writeFileSync(join(folder, "saves.json"), JSON.stringify(cases.map(({ save }) => save)));
  const output = execFileSync(process.execPath, [
    "scripts/run.mjs",
    "test/slow/go-on.ts",
    join(folder, "saves.json"),
  ]);
  rmSync(folder, { recursive: true });
  expect(JSON.parse(output)).toEqual(cases.map(({ hashes }) => hashes));
});

test("ten minutes of play with a restless mouse take under 1 MB", () => {
  const timeline = startFight(content, 1);
  const recorder = record(timeline);
  const { random } = createWorld();
  for (let tick = 0; tick < 36_000; tick++) {
    const input = scriptedInput(tick);
    timeline.step({
      ...input,
      aim: { x: input.aim.x + random.between(-40, 40), y: input.aim.y + random.between(-40, 40) },
    });
  }
  expect(timeline.scenes).toEqual(["arena"]);
  expect(recorder.text().length).toBeLessThan(1_000_000);
});
