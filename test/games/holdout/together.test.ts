import { createRandom, Item, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Health } from "../../../src/games/holdout/rules/combat/health.ts";
import { describe } from "../../../src/games/holdout/rules/describe.ts";
import { spawnEnemy } from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { moveToArena } from "../../../src/games/holdout/rules/level/building.ts";
import { Perks } from "../../../src/games/holdout/rules/perks/holding.ts";
import { offerPerks } from "../../../src/games/holdout/rules/perks/offers.ts";
import { Player } from "../../../src/games/holdout/rules/player/player.ts";
import { cubeOf } from "../../../src/games/holdout/rules/player/seats.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { enemiesOf } from "../../../src/games/holdout/rules/run/waves.ts";
import { Echo } from "../../../src/games/holdout/rules/time/echoes.ts";
import { FULL_METER, Meter } from "../../../src/games/holdout/rules/time/meter.ts";
import { items } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { spawnItem } from "../../../src/games/holdout/rules/weapons/loot.ts";
import { sandbox } from "./sandbox.ts";

/** A sandbox with a friend so far to the right, past their first moments of safety. */
function withFriend(away = 60) {
  const box = sandbox();
  const { timeline, world, beside } = box;
  const play = (ticks, ...inputs) => {
    for (let tick = 0; tick < ticks; tick++) {
      world.setResource(Run, { waitTicks: 1000 });
      timeline.step(inputs.length > 0 ? inputs : [{}, {}]);
    }
  };
  play(1);
  const friend = cubeOf(world, 1);
  world.set(friend, Transform, beside(away));
  world.set(friend, Health, { safeTicks: 0 });
  const fell = (id) => {
    const { x, y } = world.get(id, Transform);
    const biter = spawnEnemy(world, "biter", { x: x + 40, y });
    world.set(id, Health, { points: 1, safeTicks: 0 });
    while (world.has(id, Player)) play(1);
    world.despawn(biter);
  };
  return { ...box, friend, play, fell };
}

test("each seat moves its own cube", () => {
  const { world, player, friend, play, beside } = withFriend();
  play(20, {}, { move: { x: 1, y: 0 } });
  expect(world.read(player, Transform, "x")).toBe(beside(0).x);
  expect(world.read(friend, Transform, "x")).toBeGreaterThan(beside(110).x);
});

test("when two press E on one weapon in the same tick, exactly one gets it, and not always the same one", () => {
  const winners = [1, 2].map((wait) => {
    const { world, player, friend, play, beside } = withFriend();
    const rifle = spawnItem(world, "rifle", beside(30));
    play(wait);
    expect([player, friend].map((id) => world.read(id, Player, "prompt"))).toEqual([rifle, rifle]);
    play(1, { take: true }, { take: true });
    expect(world.query(Item).count()).toBe(1);
    return [player, friend].map((id) => items.active(world, id)?.id === rifle);
  });
  expect(winners.sort()).toEqual([
    [false, true],
    [true, false],
  ]);
});

test("a friend who stays by a wreck revives it, and the run ends only with the last", () => {
  const { timeline, world, player, friend, play, beside, health, fell } = withFriend(300);
  fell(friend);
  play(200);
  expect([health(friend), timeline.scenes]).toEqual([0, ["arena"]]);
  const { x, y } = world.get(friend, Transform);
  world.set(player, Transform, { x: x - 40, y });
  play(119);
  expect(health(friend)).toBe(0);
  play(1);
  expect([health(friend), world.has(friend, Player)]).toEqual([40, true]);
  world.set(player, Transform, beside(0));
  for (const id of [friend, player]) fell(id);
  expect(timeline.scenes).toEqual(["arena", "over"]);
  play(1, {}, { again: {} });
  expect([describe(timeline), timeline.resource(Meter).ticks]).toMatchObject([
    { scene: "arena", players: 2, wave: 0, player: { health: 100 } },
    FULL_METER,
  ]);
});

test("one who leaves and comes back has all that they had, in whatever arena, and is no less fallen", () => {
  const { timeline, world, friend, play, health, fell } = withFriend(300);
  items.take(world, friend, spawnItem(world, "rifle", world.get(friend, Transform)));
  world.set(friend, Health, { points: 55 });
  const carried = items.contents(world, friend);
  play(5, {});
  expect([describe(timeline).players, world.has(friend, Player)]).toEqual([1, false]);
  moveToArena(world, 0);
  play(1);
  expect([describe(timeline).players, health(friend), items.contents(world, friend)]).toEqual([
    2,
    55,
    carried,
  ]);
  world.set(friend, Transform, { x: world.read(friend, Transform, "x") + 200 });
  fell(friend);
  play(5, {});
  play(1);
  expect(health(friend)).toBe(0);
  // With nobody left to mend it, it gets up.
  play(1, null, {});
  expect([health(friend), timeline.scenes]).toEqual([40, ["arena"]]);
});

test("either player's key turns time back for both, from one meter, and each leaves an echo", () => {
  const { timeline, world, player, play, beside } = withFriend();
  play(60, { move: { x: -1, y: 0 } }, {});
  play(60, {}, { rewind: true });
  expect([world.read(player, Transform, "x"), timeline.resource(Meter).ticks]).toEqual([
    beside(0).x,
    FULL_METER - 60,
  ]);
  play(1);
  expect(world.query(Echo).count()).toBe(2);
});

test("waves and bosses grow with the company, and a latecomer is armed and owed their perks", () => {
  const sizes = [0, 1, 3].map((friends) => enemiesOf(6, createRandom(1), friends).length);
  expect([sizes[1] / sizes[0] > 1.5, sizes[2] / sizes[0] > 2.7]).toEqual([true, true]);
  const { timeline, world, beside, health } = sandbox();
  const alone = health(spawnEnemy(world, "warden", beside(400)));
  world.setResource(Run, { wave: 4, phase: "fight" });
  timeline.step([{}, {}, {}]);
  expect(health(spawnEnemy(world, "warden", beside(-400)))).toBe(2.5 * alone);
  const late = cubeOf(world, 2);
  expect([items.active(world, late).kind, world.read(late, Perks, "owed")]).toEqual(["pistol", 3]);
});

test("friends wait half a minute for a choice of perk, and one who plays alone has all the time", () => {
  const { world, player, friend, play } = withFriend();
  offerPerks(world);
  play(1, { choose: { index: 1 } }, {});
  const taken = () => [player, friend].map((id) => world.read(id, Perks, "taken").length);
  play(1798);
  expect(taken()).toEqual([1, 0]);
  play(1);
  expect(taken()).toEqual([1, 1]);
  offerPerks(world);
  play(1900, {});
  expect(taken()).toEqual([1, 1]);
  play(1);
  play(1, {}, { choose: { index: 0 } });
  expect(taken()).toEqual([1, 2]);
});

test("the fight stands still while everyone is in a menu or away, and not while one plays", () => {
  const { world, timeline, beside } = withFriend();
  const biter = spawnEnemy(world, "biter", beside(400));
  const rest = { rest: { ticks: 90 } };
  const movesIn = (ticks, first, later) => {
    timeline.step(first);
    const before = [world.get(biter, Transform), world.resource(Run).waitTicks];
    for (let tick = 1; tick < ticks; tick++) timeline.step(later);
    return [world.get(biter, Transform), world.resource(Run).waitTicks].map(
      (now, at) => JSON.stringify(now) !== JSON.stringify(before[at]),
    );
  };
  expect(movesIn(20, [rest, {}], [{}, {}])).toEqual([true, true]);
  expect(movesIn(80, [rest, rest], [{}, {}])).toEqual([false, false]);
  expect(movesIn(5, [{}, { rest: { ticks: 0 } }], [{}, {}])).toEqual([true, true]);
  expect(movesIn(20, [], [])).toEqual([false, false]);
});
