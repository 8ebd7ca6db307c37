import { contactsOf, createTimeline, Item, Projectile, raycast, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Health } from "../../../src/games/holdout/rules/combat/health.ts";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { describe } from "../../../src/games/holdout/rules/describe.ts";
import { Enemy } from "../../../src/games/holdout/rules/enemies/enemy.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { Player } from "../../../src/games/holdout/rules/player/player.ts";
import { items } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { spawnItem } from "../../../src/games/holdout/rules/weapons/loot.ts";
import { content } from "../../content.ts";
import { scriptedInput, startFight } from "../../scripted.ts";

function range() {
  const timeline = createTimeline(holdout, { scene: "range", resources: [Content(content)] });
  const { player } = describe(timeline);
  const lay = (kind, dx, count) =>
    spawnItem(timeline.world, kind, { x: player.x + dx, y: player.y }, count);
  return { timeline, world: timeline.world, id: timeline.world.find("player"), lay };
}

test("the range has no enemies, an unarmed player, and each weapon in a straight walk from all else", () => {
  const { timeline, world, id } = range();
  const { player, ground, enemies } = describe(timeline);
  expect([enemies, player.primary, player.secondary]).toEqual([0, null, null]);
  expect(ground.map(({ kind }) => kind).sort()).toEqual(
    Object.keys(items.kinds)
      .filter((kind) => items.kinds[kind].weapon)
      .sort(),
  );
  for (const from of [player, ...ground])
    for (const to of ground) expect(raycast(world, from, to, { ignore: id })).toBeUndefined();
});

test("E takes the one weapon that was prompted, even while moving towards another", () => {
  const { timeline, world, id, lay } = range();
  const prompted = lay("rifle", -20);
  lay("pistol", 20.1);
  timeline.step();
  expect(world.read(id, Player, "prompt")).toBe(prompted);
  for (let tick = 0; tick < 5; tick++) timeline.step({ take: true, move: { x: 1, y: 0 } });
  expect(describe(timeline).player).toMatchObject({
    active: "primary",
    primary: { id: prompted },
    secondary: null,
  });
});

test("walking over ammunition takes what fits and leaves the rest", () => {
  const { timeline, world, id, lay } = range();
  const pile = lay("shells", 5, items.kinds.shells.stack + 9);
  timeline.step();
  expect([items.count(world, id, "shells"), world.read(pile, Item, "count")]).toEqual([
    items.kinds.shells.stack,
    9,
  ]);
});

test.each([1, 2, 3])(
  "a world restored in mid-fight has the original's hash at each of the next 600 ticks (seed %i)",
  (seed) => {
    const original = startFight(content, seed);
    const { world } = original;
    const inFight = () =>
      [...world.query(Enemy)].some((id) => contactsOf(world, id).length > 0) &&
      world.query(Projectile).count() > 0;
    while (!inFight() && original.ticks < 5000) original.step(scriptedInput(original.ticks));
    expect(inFight()).toBe(true);
    const saved = world.snapshot();
    const play = (timeline) =>
      Array.from(
        { length: 600 },
        () => timeline.step(scriptedInput(timeline.world.tick)) ?? timeline.world.hash(),
      );
    const hashes = play(original);
    for (const timeline of [original, startFight(content, 99)]) {
      timeline.world.restore(saved);
      expect(play(timeline)).toEqual(hashes);
    }
  },
);

test("death drops all that was carried", () => {
  const timeline = startFight(content, 4);
  const { world } = timeline;
  const id = world.find("player");
  const carried = items.contents(world, id).map((item) => item.id);
  world.set(id, Health, { points: 1 });
  while (timeline.scenes.at(-1) !== "over" && timeline.ticks < 9000) timeline.step();
  expect(describe(timeline).player).toMatchObject({ health: 0, primary: null, secondary: null });
  expect(carried.map((item) => world.has(item, Transform))).toEqual([true, true, true]);
});
