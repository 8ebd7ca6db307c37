import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { record } from "byvalue";
import { afterAll, expect, test } from "vitest";
import { Tally } from "../../src/games/holdout/rules/run/score.ts";
import { content } from "../content.ts";
import { scriptedInput, startFight } from "../scripted.ts";
import { byvalue } from "./run.ts";

const folder = mkdtempSync(join(tmpdir(), "byvalue-"));
afterAll(() => rmSync(folder, { recursive: true }));

function recorded(name, meddle) {
  const timeline = startFight(content, 1);
  const recorder = record(timeline);
  for (let tick = 0; tick < 200; tick++) {
    timeline.step(scriptedInput(tick));
    if (tick === 70) meddle?.(timeline.world);
  }
  writeFileSync(join(folder, name), recorder.text());
  return { file: join(folder, name), hash: timeline.hash() };
}

test("replay prints the ticks and the hash, and exits with 0 on a match", () => {
  const { file, hash } = recorded("good.json");
  const { status, stdout } = byvalue("replay", file, "--json");
  expect([status, JSON.parse(stdout)]).toEqual([0, { ticks: 200, hash, firstMismatch: null }]);
});

test("replay names the first mismatch, and exits with 1", () => {
  const { file } = recorded("bad.json", (world) => world.setResource(Tally, { score: 5 }));
  expect(byvalue("replay", file)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("first differs at tick 120"),
  });
});

test("check describes saves and recordings, and replay refuses what is not a recording", () => {
  const [save, recording] = ["save", "recording"].map(
    (kind) => `test/fixtures/history/holdout-v1.${kind}.json`,
  );
  expect(byvalue("check", save, recording)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/save of "holdout".*2400 ticks \(40 s\), 2 key frames/s),
  });
  expect(byvalue("replay", save)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("this is a save, not a recording"),
  });
});
