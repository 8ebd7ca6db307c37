import { Body, distance, raycast, Transform, Weapon } from "byvalue";
import { expect, test } from "vitest";
import { startRun } from "../../../src/games/holdout/bot/play-run.ts";
import { Exploded } from "../../../src/games/holdout/rules/combat/blasts.ts";
import { hurt } from "../../../src/games/holdout/rules/combat/damage.ts";
import { Health } from "../../../src/games/holdout/rules/combat/health.ts";
import { Attacked } from "../../../src/games/holdout/rules/enemies/attacks.ts";
import { Enraged, Warned } from "../../../src/games/holdout/rules/enemies/brains.ts";
import { attackOf, Enemy, Portal } from "../../../src/games/holdout/rules/enemies/enemy.ts";
import { ENEMY_KINDS } from "../../../src/games/holdout/rules/enemies/kinds.ts";
import {
  Arrived,
  CLEARANCE,
  openPortal,
  spawnEnemy,
} from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { Hazard, stateOfHazard } from "../../../src/games/holdout/rules/level/hazards.ts";
import { Level } from "../../../src/games/holdout/rules/level/level.ts";
import { Barrel, spawnBarrel } from "../../../src/games/holdout/rules/level/props.ts";
import { placeOf } from "../../../src/games/holdout/rules/motion.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { items } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { WEAPON_KINDS } from "../../../src/games/holdout/rules/weapons/kinds.ts";
import { spawnItem } from "../../../src/games/holdout/rules/weapons/loot.ts";
import { content } from "../../content.ts";
import { sandbox } from "./sandbox.ts";

const ticksWith = (events) => events.flatMap((each, tick) => (each.length > 0 ? [tick] : []));

test.each(WEAPON_KINDS)("the %s kills a biter", (kind) => {
  const { world, beside, give, run } = sandbox();
  give(kind);
  const biter = spawnEnemy(world, "biter", beside(230));
  run(45, (tick) => ({ fire: tick % 2 === 0 }));
  expect(world.alive(biter)).toBe(false);
});

test("a trigger that is pressed slightly early fires as soon as it can, and one far too early does not", () => {
  const shots = (second) => {
    const { give, run } = sandbox();
    give("revolver");
    return ticksWith(run(50, (tick) => ({ fire: tick === 0 || tick === second })));
  };
  expect([shots(23), shots(8)]).toEqual([[0, 28], [0]]);
});

test("an empty weapon reloads by itself, and moves its rounds only when done", () => {
  const { world, player, give, run } = sandbox();
  give("bullets", { count: 20 });
  const pistol = give("pistol", { loaded: 1 });
  const rounds = () => [
    world.read(pistol, Weapon, "loaded"),
    items.count(world, player, "bullets"),
  ];
  run(45, (tick) => ({ fire: tick === 0 }));
  expect(rounds()).toEqual([0, 20]);
  run(1);
  expect(rounds()).toEqual([12, 8]);
});

test("with nothing to shoot the trigger strikes, and a kill by hand leaves ammunition", () => {
  const { world, player, beside, give, run } = sandbox();
  give("pistol", { loaded: 0 });

  world.set(spawnEnemy(world, "biter", beside(29)), Health, { points: 5 });
  run(6, { fire: true });
  expect([world.query(Enemy).count(), items.count(world, player, "bullets") > 0]).toEqual([
    0,
    true,
  ]);
});

test("a dash is briefly invulnerable", () => {
  const { world, player, run } = sandbox();
  run(3, { dash: true });
  expect(hurt(world, player, 10, "shot")).toBe(false);
  run(20);
  expect(hurt(world, player, 10, "shot")).toBe(true);
});

test("a kill freezes motion for a few ticks, and a press made meanwhile is kept", () => {
  const { world, player, beside, give, run } = sandbox();
  give("revolver");
  const biter = spawnEnemy(world, "biter", beside(150));
  while (world.alive(biter)) run(1, { fire: true, move: { x: 0, y: 1 } });
  const places = [true, false, false].map(
    (dash) => [placeOf(world, player).y, run(1, { dash, move: { x: 0, y: 1 } })][0],
  );
  expect(new Set(places).size).toBe(1);
  expect(placeOf(world, player).y - places[0]).toBeCloseTo(12);
});

test.each(ENEMY_KINDS)(
  "a %s warns for a third of a second or more before it first attacks, and then does harm",
  (kind) => {
    const { timeline, world, player, beside, run, health } = sandbox();
    world.set(player, Health, { points: 9999 });
    spawnEnemy(world, kind, beside(200));
    const log = [];
    for (let tick = 0; tick < 700; tick++) {
      run(1, {
        melee: kind === "mimic" && tick === 40,
        move: { x: kind === "mimic" && tick < 40 ? 1 : 0, y: 0 },
      });
      for (const type of [Warned, Attacked])
        if (world.events(type).length > 0) log.push([type.name, timeline.ticks]);
    }
    const [warned, attacked] = log;
    expect([warned[0], attacked[0]]).toEqual(["warned", "attacked"]);
    expect(attacked[1] - warned[1]).toBeGreaterThanOrEqual(20);
    expect(health()).toBeLessThan(9999);
  },
);

test.each([0, 1, 2])("from every gate of arena %i, a ram finds its way to the player", (arena) => {
  for (const gate of sandbox(arena).world.resource(Level).gates) {
    const { world, run, health } = sandbox(arena);
    const id = spawnEnemy(world, "ram", gate);
    world.set(id, Health, { points: 1e6 });
    for (let second = 0; second < 30 && health() === 100; second++) run(60);
    expect(health(), JSON.stringify(gate)).toBeLessThan(100);
  }
});

test("a portal that the player stands on opens elsewhere, on open floor", () => {
  const { world, player, beside, run } = sandbox();
  openPortal(world, "biter", beside(10));
  const [arrival] = run(120, {}, Arrived).flat();
  expect(distance(arrival, placeOf(world, player))).toBeGreaterThan(CLEARANCE);
  expect(raycast(world, arrival, arrival, { layers: ["wall"] })).toBeUndefined();
});

test("a scavenger takes a weapon from the floor, fires its rounds, and drops it when it dies", () => {
  const { world, player, beside, give, run } = sandbox();
  world.set(player, Health, { points: 9999 });
  const rifle = spawnItem(world, "rifle", beside(200, 80));
  const id = spawnEnemy(world, "scavenger", beside(300));
  const shots = run(120).flat();
  expect(items.active(world, id).id).toBe(rifle);
  expect(shots.length).toBeGreaterThan(0);
  give("rail-gun");
  world.set(id, Transform, { x: placeOf(world, player).x + 100, y: placeOf(world, player).y });
  const aim = placeOf(world, id);
  const more = run(3, () => ({ fire: true, aim }))
    .flat()
    .filter(({ item }) => item === rifle);
  expect([
    world.alive(id),
    world.has(rifle, Transform),
    world.read(rifle, Weapon, "loaded"),
  ]).toEqual([false, true, 30 - shots.length - more.length]);
});

test("a mimic stands still as a crate until it is hurt, and then morphs under its ID with its weapon", () => {
  const { world, beside, give, run } = sandbox();
  const id = spawnEnemy(world, "mimic", beside(150));
  const weapon = items.active(world, id).id;
  run(100);
  expect([world.has(id, Enemy), world.read(id, Body, "shape").kind, placeOf(world, id)]).toEqual([
    false,
    "box",
    beside(150),
  ]);
  give("rail-gun");
  run(2, { fire: true });
  expect([world.read(id, Enemy, "kind"), items.active(world, id).id]).toEqual(["mimic", weapon]);
});

test("barrels explode in a chain, one after another", () => {
  const { world, beside, give, run } = sandbox();
  for (const id of world.query(Barrel)) world.despawn(id);
  for (const y of [0, 80, 160]) spawnBarrel(world, beside(160, y));
  give("revolver");
  expect(ticksWith(run(90, (tick) => ({ fire: tick === 0 }), Exploded))).toHaveLength(3);
});

test("a harder difficulty hurts more", () => {
  const taken = ["easy", "normal", "hard"].map((difficulty) => {
    const { world, player, health } = sandbox(2, difficulty);
    hurt(world, player, 20, "shot");
    return 100 - health();
  });
  expect(taken).toEqual([11, 20, 28]);
});

test.each([1, 2, 3, 4, 5])("a player who stands still loses by wave two (seed %i)", (seed) => {
  const timeline = startRun(content, seed);
  while (timeline.scenes.length === 1 && timeline.ticks < 20_000) timeline.step();
  expect(timeline.scenes).toEqual(["arena", "over"]);
  expect(timeline.world.resource(Run).wave).toBeLessThanOrEqual(2);
});

test.each(["warden", "core"])(
  "at half health the %s changes to attacks that it has not made before",
  (kind) => {
    const { world, player, beside, run } = sandbox();
    world.set(player, Health, { points: 1e6 });
    const boss = spawnEnemy(world, kind, beside(220));
    const attacksIn = (ticks) => {
      const seen = new Set();
      for (let tick = 0; tick < ticks; tick++) {
        run(1);
        for (const id of world.query(Enemy)) if (id !== boss) world.despawn(id);
        if (world.read(boss, Enemy, "phase") === "attack")
          seen.add(attackOf(world.get(boss, Enemy)));
      }
      return seen;
    };
    const first = attacksIn(900);
    world.set(boss, Health, { points: world.read(boss, Health, "most") / 2 - 1 });
    expect(run(2, {}, Enraged).flat()).toHaveLength(1);
    const second = [...attacksIn(900)];
    expect([first.size > 2, second.length > 2, second.filter((each) => first.has(each))]).toEqual([
      true,
      true,
      [],
    ]);
  },
);

test.each([0, 1, 2])(
  "the hazard of arena %i warns for a second, hurts only after that, and rests between waves",
  (arena) => {
    const { world, player, run, health } = sandbox(arena);
    const [hazard] = world.query(Hazard);
    const spot = placeOf(world, hazard);
    world.set(hazard, Hazard, { age: 0 });
    run(1000);
    expect(world.read(hazard, Hazard, "age")).toBe(0);
    const phases = [];
    while (health() === 100 && phases.length < 1000) {
      world.setResource(Run, { phase: "fight", wave: 1, queue: ["biter"] });
      for (const id of world.query(Portal)) world.despawn(id);
      world.set(player, Transform, spot);
      run(1);
      phases.push(stateOfHazard(world, hazard).phase);
    }
    expect([phases.at(-1), health() < 100]).toEqual(["active", true]);
    expect(phases.filter((each) => each === "warn").length).toBeGreaterThanOrEqual(60);
  },
);
