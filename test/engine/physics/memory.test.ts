// Sleep, scenes and restores: all that the step remembers is in the world.
import {
  applyForce,
  applyImpulse,
  Body,
  ContactBegan,
  ContactEnded,
  contactsOf,
  createTimeline,
  createWorld,
  defineGame,
  Gravity,
  isGrounded,
  Joint,
  join,
  loadGame,
  Projectile,
  raycast,
  saveGame,
  stepPhysics,
  Transform,
  Velocity,
} from "byvalue";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Asleep } from "../../../src/engine/physics/state.ts";
import { mirror } from "../../../src/engine/world/mirror.ts";
import { forAll } from "../../property.ts";
import { box, circle, hashesOf, jointedPile, pyramid, scene, sceneIn, times } from "./scene.ts";

const sleepers = (world) => world.resource(Asleep).islands.flatMap(({ ids }) => ids);
const gameOf = (scenes) => defineGame({ id: "t", version: 1, actions: {}, scenes });

function copyOf(world) {
  const copy = createWorld();
  copy.restore(world.snapshot());
  return copy;
}

function settled() {
  const made = scene(1000);
  const ground = made.floor({ friction: 0.6 });
  const ids = pyramid(4, 32).map((place) =>
    made.body(place, box(32), { rotates: true, friction: 0.6 }),
  );
  const apart = made.body({ x: 900, y: -16 }, box(32));
  made.run(120);
  made.world.core.clearEvents();
  expect(sleepers(made.world)).toEqual([...ids, apart]);
  return { ...made, ground, ids, apart };
}

test("a settled pile sleeps with its contacts, and a step then writes nothing", () => {
  const { world, ids, ground, run } = settled();
  const update = vi.fn();
  const sync = mirror(world, { components: [Transform], watched: [Transform, Velocity], update });
  sync();
  update.mockClear();
  const hash = world.hash();
  run(10);
  sync();
  expect([world.hash(), update.mock.calls, world.events(ContactEnded)]).toEqual([hash, [], []]);
  expect(ids.filter((id) => !isGrounded(world, id))).toEqual([]);
  expect(contactsOf(world, ground)).toHaveLength(5);
});

test.each([
  ["is given a speed", ({ push, ids }) => push(ids[9], { x: 1 })],
  ["is moved", ({ world, ids }) => world.set(ids[9], Transform, { y: -200 })],
  ["is made heavier", ({ world, ids }) => world.set(ids[0], Body, { mass: 2 })],
  ["loses a member", ({ world, ids }) => world.despawn(ids[1])],
  ["is struck", ({ world, ids }) => applyImpulse(world, ids[0], { x: 5, y: 0 })],
  ["is pushed", ({ world, ids }) => applyForce(world, ids[0], { x: 5, y: 0 })],
  ["is touched", ({ body }) => body({ x: -30, y: -10 }, circle(5), {}, { x: 900 })],
  ["has a wall put in it", ({ wall }) => wall({ y: -10 }, box(9))],
  ["has a sensor put in it", ({ wall }) => wall({ y: -10 }, box(9), { kind: "sensor" })],
  [
    "is reached by a moving wall",
    ({ wall }) => wall({ x: -40, y: -10 }, box(9), {}, Velocity({ x: 1500 })),
  ],
  ["is joined", ({ world, ids, ground }) => join(world, { kind: "rod", a: ground, b: ids[9] })],
])("a pile wakes when it %s, and its neighbour sleeps on", (_, disturb) => {
  const made = settled();
  disturb(made);
  const copy = copyOf(made.world);
  made.run(1);
  expect(sleepers(made.world)).toEqual([made.apart]);
  expect(hashesOf(copy, 1)).toEqual([made.world.hash()]);
});

test.each([
  ["despawns", ({ world, ground }) => world.despawn(ground)],
  ["is moved", ({ world, ground }) => world.set(ground, Transform, { y: 900 })],
  ["becomes a sensor", ({ world, ground }) => world.set(ground, Body, { kind: "sensor" })],
  ["is left by gravity", ({ world }) => world.setResource(Gravity, { y: -1000 })],
])("all fall when the floor %s", (_, disturb) => {
  const made = settled();
  disturb(made);
  made.run(20);
  expect(Math.abs(made.at(made.apart).y + 16)).toBeGreaterThan(50);
  expect(Math.abs(made.at(made.ids[0]).y + 16)).toBeGreaterThan(50);
});

test("waking begins and ends no contact, and a body that coasts never sleeps", () => {
  const { world, body, ids, push, at, run } = settled();
  push(ids[9], { x: 0.001 });
  const slow = body({ x: -500, y: -16 }, box(32), {}, { x: 0.1 });
  run(600);
  expect([world.events(ContactBegan).length, world.events(ContactEnded).length]).toEqual([1, 0]);
  expect(at(slow).x).toBeCloseTo(-499, 6);
});

test("a body that hangs asleep follows its joint and its anchor", () => {
  const { world, wall, body, at, run } = scene(1000);
  const [a, b] = [wall({}, box(2)), body({ y: 100 }, box(9))];
  const id = join(world, { kind: "rope", a, b });
  const heights = [
    () => world.set(id, Joint, { length: 150 }),
    () => world.set(a, Transform, { y: 20 }),
    () => world.despawn(id),
  ].map((change) => {
    run(120);
    expect(sleepers(world)).toEqual([b]);
    change();
    run(30);
    return Math.round(at(b).y);
  });
  expect(heights).toEqual([150, 170, 295]);
});

test("a restore at any tick of a pile with joints gives equal hashes for 600 ticks", () => {
  forAll(
    [fc.nat(), fc.nat(400)],
    (seed, tick) => {
      const { world, run } = jointedPile(seed);
      run(tick);
      const [copy, saved] = [copyOf(world), world.snapshot()];
      const hashes = hashesOf(world, 600);
      expect(hashesOf(copy, 600)).toEqual(hashes);
      world.restore(saved);
      expect(hashesOf(world, 600)).toEqual(hashes);
    },
    4,
  );
});

test("a loaded pile goes on to the same bits, awake or asleep", () => {
  const enter = (world) => {
    world.setResource(Gravity, { y: 1000 });
    jointedPile(3, sceneIn(world));
  };
  const timeline = createTimeline(gameOf({ play: { enter, update: [stepPhysics] } }));
  const ahead = (each) => times(100, () => each.step() ?? each.hash());
  const asleep = times(8, () => {
    const loaded = loadGame(timeline.game, saveGame(timeline));
    expect(ahead(loaded)).toEqual(ahead(timeline));
    return sleepers(timeline.world).length;
  });
  expect([asleep[0] < 18, asleep[7]]).toEqual([true, 18]);
});

test("whatever is done to a world, and whenever it is looked at or rolled back, a fresh copy steps alike", () => {
  forAll(
    [fc.nat()],
    (seed) => {
      const made = scene(1000, seed);
      const { world, wall, body } = made;
      const { random } = createWorld({ seed });
      const place = () => ({ x: random.whole(-6, 6) * 30, y: -random.whole(0, 2) * 30 - 10 });
      const someone = () => random.pick([...world.query(Body)]);
      made.floor({ friction: 1 });
      const saved = [world.snapshot()];
      const deeds = [
        () => body(place(), box(20), { friction: 1, drag: 0.2, rotates: random.chance(0.5) }),
        () => body(place(), circle(10), { drag: 0.2 }),
        () => wall(place(), box(12), { kind: random.pick(["static", "sensor"]) }),
        () => [someone()].map((id) => id !== 1 && world.despawn(id)),
        () => [someone()].map((id) => id !== 1 && world.set(id, Transform, place())),
        () => world.set(someone(), Body, { friction: random.pick([0.5, 1]) }),
        () =>
          [[someone(), someone()]].map(
            ([a, b]) => a !== b && join(world, { kind: "rope", a, b, collides: true }),
          ),
        () => raycast(world, place(), place()),
        () => saved.push(world.snapshot()),
        () => world.restore(random.pick(saved.slice(-3))),
      ];
      for (let round = 0; round < 60; round++) {
        for (let deed = random.whole(1, 3); deed > 0; deed--) random.pick(deeds)();
        const ticks = random.pick([1, 2, 70]);
        const copy = copyOf(world);
        for (const each of [world, copy]) sceneIn(each).run(ticks);
        expect(copy.hash()).toBe(world.hash());
      }
    },
    15,
  );
});

test("a scene beneath stands still with its contacts, stops what hits it, and goes on as if nothing had been", () => {
  const level = (pauseAt) => ({
    enter(world) {
      const { floor, body } = sceneIn(world);
      world.setResource(Gravity, { y: 1000 });
      floor();
      body({ y: -10 }, box(20), {}, { x: 60 });
      world.spawn(Transform(), Velocity({ x: 60 }));
      world.spawn(Transform({ y: -99 }), Velocity({ x: 60 }), Projectile());
    },
    update: [stepPhysics, (world, { scenes }) => world.tick === pauseAt && scenes.push("minigame")],
  });
  const minigame = {
    enter: (world) => sceneIn(world).body({ x: 5, y: -60 }, circle(5)),
    update: [stepPhysics, (world, { scenes }) => world.tick === 65 && scenes.pop()],
  };
  const [paused, plain] = [5, -1].map((tick) =>
    createTimeline(gameOf({ level: level(tick), minigame })),
  );
  const places = ({ world }) => [2, 3, 4].map((id) => world.get(id, Transform));
  times(60, () => paused.step());
  expect(places(paused).map(({ x }) => x)).toEqual([5, 5, 5]);
  expect([isGrounded(paused.world, 2), paused.world.read(5, Transform, "y")]).toEqual([
    true,
    expect.closeTo(-25, 1),
  ]);
  times(15, () => [paused.step(), plain.step()]);
  expect(places(paused)).toEqual(places(plain));
});
