import { loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { ENEMIES, ENEMY_KINDS } from "../../../src/games/holdout/rules/enemies/kinds.ts";
import { ITEM_KINDS } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { WEAPONS } from "../../../src/games/holdout/rules/weapons/kinds.ts";
import { readAsset } from "../../content.ts";

const { frames, animations } = await loadSheet("sprites/holdout.json", readAsset);

test("every item and enemy in the tables has its art", () => {
  const bodies = ENEMY_KINDS.flatMap((kind) =>
    ENEMIES[kind].rage ? [kind, `${kind}-rage`] : kind,
  );
  const wanted = [
    ...ITEM_KINDS,
    ...Object.values(WEAPONS).map(({ shot }) => shot),
    ...bodies.flatMap((body) => ["", "-warn", "-attack", "-flash"].map((pose) => body + pose)),
    ...ENEMY_KINDS.map((kind) => `${kind}-die 3`),
  ];
  expect(wanted.filter((name) => !frames[name] && !animations[name])).toEqual([]);
});

test("each frame of an animation keeps its own length", () => {
  expect(animations["mimic-crate"].steps.map(({ durationMs }) => durationMs)).toEqual([2600, 260]);
});
