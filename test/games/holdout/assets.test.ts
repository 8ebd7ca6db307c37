import { loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { ENEMY_KINDS } from "../../../src/games/holdout/rules/enemies/kinds.ts";
import { ITEM_KINDS } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { WEAPONS } from "../../../src/games/holdout/rules/weapons/kinds.ts";
import { readAsset } from "../../content.ts";

test("every item and enemy in the tables has its art", async () => {
  const { frames, animations } = await loadSheet("sprites/holdout.json", readAsset);
  const wanted = [
    ...ITEM_KINDS,
    ...Object.values(WEAPONS).map(({ shot }) => shot),
    ...ENEMY_KINDS.flatMap((kind) => [kind, `${kind}-warn`, `${kind}-flash`]),
  ];
  expect(wanted.filter((name) => !frames[name] && !animations[name])).toEqual([]);
});
