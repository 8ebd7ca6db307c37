import { readdirSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { LAYERS } from "../../../assets/source/music/layers.ts";
import { LOOP_SECONDS, STEP_SECONDS } from "../../../assets/source/music/score.ts";
import { loudness } from "../../../assets/source/synth.ts";
import { MUSIC, SOUNDS } from "../../../src/games/holdout/view/sound/files.ts";

const filesIn = (folder) => readdirSync(`assets/${folder}`).map((file) => `${folder}/${file}`);

test("every sound and track that the game names is there, and no other", () => {
  expect(filesIn("sounds").sort()).toEqual(Object.values(SOUNDS).sort());
  expect(filesIn("music").sort()).toEqual(Object.values(MUSIC).flat().sort());
});

test("no sound clips, and all are within a decibel of one loudness", () => {
  const levels = Object.values(SOUNDS).map((path) => {
    const file = readFileSync(`assets/${path}`);
    const samples = Float64Array.from(
      { length: (file.length - 44) / 2 },
      (_, index) => file.readInt16LE(44 + index * 2) / 32768,
    );
    expect(
      samples.reduce((peak, each) => Math.max(peak, Math.abs(each)), 0),
      path,
    ).toBeLessThan(0.9);
    return 20 * Math.log10(loudness(samples));
  });
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(1);
});

test("the music takes under 3.2 MB in both of its formats together", () => {
  const bytes = filesIn("music").reduce((sum, path) => sum + statSync(`assets/${path}`).size, 0);
  expect(bytes).toBeLessThan(3_200_000);
});

test.each(Object.keys(LAYERS))("no four bars of the score of %s come twice", (name) => {
  const steps = Math.round(LOOP_SECONDS / STEP_SECONDS);
  const passages = Array.from({ length: steps / 16 }, (_, bar) =>
    JSON.stringify(
      LAYERS[name].parts.map(({ notes }) =>
        notes
          .map((note) => [(note.step - bar * 16 + steps) % steps, note.pitch])
          .filter(([step]) => step < 64)
          .sort(),
      ),
    ),
  );
  expect(new Set(passages).size).toBe(56);
});
