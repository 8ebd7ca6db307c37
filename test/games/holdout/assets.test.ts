import { readdirSync, readFileSync } from "node:fs";
import { loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { loudness } from "../../../assets/source/synth.ts";
import { ENEMY_KINDS } from "../../../src/games/holdout/rules/enemies/kinds.ts";
import { ITEM_KINDS } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { WEAPONS } from "../../../src/games/holdout/rules/weapons/kinds.ts";
import { MUSIC, SOUNDS } from "../../../src/games/holdout/view/sounds.ts";
import { readAsset } from "../../content.ts";

const paths = [...Object.values(SOUNDS), ...Object.values(MUSIC)];

test("every sound that the game names is there, and no other", () => {
  expect(
    readdirSync("assets/sounds")
      .map((file) => `sounds/${file}`)
      .sort(),
  ).toEqual(paths.toSorted());
});

test("no sound clips, and all are within a decibel of one loudness", () => {
  const levels = paths.map((path) => {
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

test("every item and enemy in the tables has its art", async () => {
  const { frames, animations } = await loadSheet("sprites/holdout.json", readAsset);
  const wanted = [
    ...ITEM_KINDS,
    ...Object.values(WEAPONS).map(({ shot }) => shot),
    ...ENEMY_KINDS.flatMap((kind) => [kind, `${kind}-warn`, `${kind}-flash`]),
  ];
  expect(wanted.filter((name) => !frames[name] && !animations[name])).toEqual([]);
});
