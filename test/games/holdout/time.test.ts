import { distance, Item, loadGame, record, replay, saveGame, Transform, Weapon } from "byvalue";
import { expect, test } from "vitest";
import { hurt } from "../../../src/games/holdout/rules/combat/damage.ts";
import { Health, Killed } from "../../../src/games/holdout/rules/combat/health.ts";
import { Conjured } from "../../../src/games/holdout/rules/combat/shots.ts";
import { Enemy } from "../../../src/games/holdout/rules/enemies/enemy.ts";
import { Blocked } from "../../../src/games/holdout/rules/enemies/shields.ts";
import { openPortal, spawnEnemy } from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { placeOf } from "../../../src/games/holdout/rules/motion.ts";
import { Tally } from "../../../src/games/holdout/rules/run/score.ts";
import { Echo } from "../../../src/games/holdout/rules/time/echoes.ts";
import { Meter } from "../../../src/games/holdout/rules/time/meter.ts";
import { paceOf } from "../../../src/games/holdout/rules/time/pace.ts";
import { items } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { Rare } from "../../../src/games/holdout/rules/weapons/loot.ts";
import { sandbox } from "./sandbox.ts";

const DOWN = { x: 0, y: 1 };
const BACK = { rewind: true };

test("after a rewind the undone self walks and fires as it did, and then is gone", () => {
  const { world, player, give, run } = sandbox();
  give("rifle");
  run(5);
  const path = [];
  const shots = run(40, (tick) => {
    path.push(placeOf(world, player));
    return { move: DOWN, fire: tick < 30 };
  }).flat();
  run(40, BACK);
  const walked = [];
  const echoed = Array.from({ length: 39 }, () => {
    const [events] = run(1, {}, Conjured);
    walked.push(placeOf(world, world.query(Echo).first()));
    return events;
  }).flat();
  expect(walked).toEqual(path.slice(1));
  expect(echoed.map(({ kind, angle, via }) => [kind, angle, via])).toEqual(
    shots.map(({ angle }) => ["rifle", angle, "echo"]),
  );
  run(1);
  expect([world.query(Echo).count(), placeOf(world, player)]).toEqual([0, path[0]]);
});

test("an echo's kills make no items, and its shots neither use nor make rounds", () => {
  const { world, player, beside, give, run } = sandbox();
  const rifle = give("rifle");
  give("bullets", { count: 7 });
  run(100, { fire: true });
  run(100, BACK);
  for (let each = 0; each < 6; each++) spawnEnemy(world, "mite", beside(150 + each * 25));
  world.set(spawnEnemy(world, "warden", beside(90)), Health, { points: 1, most: 1 });
  const kills = run(100, {}, Killed).flat();
  expect(kills.filter(({ via, by }) => via === "echo" && by === player).length).toBeGreaterThan(3);
  expect([
    world.query(Item).count(),
    world.read(rifle, Weapon, "loaded"),
    items.count(world, player, "bullets"),
  ]).toEqual([2, 30, 7]);
});

test("a tap of the key leaves no echo", () => {
  const { world, run } = sandbox();
  run(60);
  run(5, BACK);
  run(1);
  expect(world.query(Echo).count()).toBe(0);
});

test("enemies are slow just after the release, and the player is not", () => {
  const { world, player, beside, run } = sandbox();
  const biter = spawnEnemy(world, "biter", beside(310));
  const stride = (id) => {
    const before = placeOf(world, id);
    run(1, { move: DOWN });
    return distance(before, placeOf(world, id));
  };
  run(25, { move: DOWN });
  const usual = [stride(biter), stride(player)];
  run(30);
  run(30, BACK);
  expect(stride(biter)).toBeLessThan(usual[0] * 0.35);
  expect(stride(player)).toBeCloseTo(usual[1], 1);
  run(45);
  expect(paceOf(world)).toBe(1);
});

test("a kill refills the meter far faster than waiting does", () => {
  const gain = (kill) => {
    const { timeline, world, beside, give, run } = sandbox();
    timeline.setResource(Meter, { ticks: 0 });
    give("revolver");
    if (kill) spawnEnemy(world, "biter", beside(150));
    run(19, { fire: true });
    return timeline.resource(Meter).ticks;
  };
  expect(gain(false)).toBe(0);
  expect(gain(true)).toBeGreaterThan(2);
});

test("the same kills, undone and made again, do not pay for the rewind that undoes them", () => {
  const { timeline, world, beside, give, run } = sandbox();
  world.add(give("rail-gun"), Rare({ trait: "clockwork" }));
  for (let each = 0; each < 6; each++) spawnEnemy(world, "biter", beside(100 + each * 30));
  let rounds = 0;
  for (; timeline.resource(Meter).ticks > 60 && rounds < 50; rounds++) {
    run(25, { fire: true });
    run(25, BACK);
  }
  expect(rounds).toBeLessThan(25);
});

test("a bulwark blocks all from the front, and turns its back on the player for an echo", () => {
  const { world, player, beside, give, run, health } = sandbox();
  give("rifle");
  run(100);
  const id = spawnEnemy(world, "bulwark", beside(260));
  const whole = health(id);
  expect(run(30, { fire: true }, Blocked).flat().length).toBeGreaterThan(3);
  expect(health(id)).toBe(whole);
  world.despawn(id);
  run(120);
  run(120, BACK);
  run(1);
  // The echo stands to its left, and the player, who is nearer, to its right.
  const flanked = spawnEnemy(world, "bulwark", beside(240));
  world.set(player, Transform, beside(310));
  run(40, () => ({ fire: world.alive(flanked), aim: beside(0) }));
  expect(health(flanked) ?? 0).toBeLessThan(whole);
});

function withStalker() {
  const box = sandbox();
  const { world, player, beside, run } = box;
  world.set(player, Health, { points: 9999 });
  run(30);
  openPortal(world, "stalker", beside(300));
  openPortal(world, "ram", beside(300, 100));
  run(110);
  const all = (kind) =>
    [...world.query(Enemy)].filter((id) => world.read(id, Enemy, "kind") === kind);
  return { ...box, all };
}

test.each([30, 85, 135])(
  "a rewind of %i ticks neither moves, heals nor doubles a stalker",
  (ticks) => {
    const { world, run, health, all } = withStalker();
    hurt(world, all("stalker")[0], 50, "blast");
    run(1);
    const stateOf = (kind) => all(kind).map((id) => [placeOf(world, id), health(id)]);
    const before = [stateOf("stalker"), stateOf("ram")];
    run(ticks, BACK);
    expect(stateOf("stalker")).toEqual(before[0]);
    expect(stateOf("ram")).not.toEqual(before[1]);
    run(150);
    expect(all("stalker")).toHaveLength(1);
  },
);

test.each([30, 85])(
  "a stalker that was killed stays dead through a rewind of %i ticks, and counts once",
  (ticks) => {
    const { world, give, run, all } = withStalker();
    world.set(all("stalker")[0], Health, { points: 1 });
    give("rail-gun");
    run(8, { fire: true, aim: placeOf(world, all("stalker")[0]) });
    expect([all("stalker"), world.resource(Tally).kills]).toEqual([[], 1]);
    run(ticks, BACK);
    run(150);
    expect([all("stalker"), world.resource(Tally).kills]).toEqual([[], 1]);
  },
);

test("a game saved in the middle of a rewind goes on to the same echo, and a recording of it replays", () => {
  const { timeline } = withStalker();
  const recorder = record(timeline);
  for (let tick = 0; tick < 110; tick++) timeline.step(tick < 60 ? { move: DOWN } : BACK);
  const loaded = loadGame(holdout, saveGame(timeline));
  for (const each of [timeline, loaded]) for (let tick = 0; tick < 20; tick++) each.step();
  expect([loaded.world.query(Echo).count(), loaded.hash()]).toEqual([1, timeline.hash()]);
  expect(replay(holdout, recorder.text()).firstMismatch).toBeNull();
});

function fallen(meter) {
  const box = sandbox();
  box.run(200);
  box.timeline.setResource(Meter, { ticks: meter });
  box.world.set(box.player, Health, { points: 1 });
  spawnEnemy(box.world, "biter", box.beside(60));
  while (box.timeline.scenes.length === 1) box.run(1);
  return box;
}

test.each([BACK, { backUp: {} }])(
  "from a death, one tick of %j goes back two and a half seconds",
  (input) => {
    const { timeline, world, health } = fallen(300);
    const { tick } = world;
    timeline.step(input);
    while (timeline.resource(Meter).owed > 0) timeline.step();
    expect([tick - world.tick, health(), timeline.scenes]).toEqual([150, 100, ["arena"]]);
  },
);

test("with too little in the meter, a death is final", () => {
  const { timeline } = fallen(60);
  for (const input of [BACK, { backUp: {} }]) timeline.step(input);
  expect(timeline.scenes).toEqual(["arena", "over"]);
});
