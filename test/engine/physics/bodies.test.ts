import {
  Body,
  ContactBegan,
  ContactEnded,
  contactsOf,
  createWorld,
  Gravity,
  isGrounded,
  Parent,
  stepPhysics,
  Transform,
  Velocity,
} from "byvalue";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { tumblingWorld } from "../../scripted.ts";
import { box, polygon } from "./scene.ts";

const ball = { kind: "circle", radius: 10 };
const wall = (world, x, y, shape, more) =>
  world.spawn(Transform({ x, y }), Body({ kind: "static", shape, ...more }));
const run = (world, ticks) => {
  for (let tick = 0; tick < ticks; tick++) stepPhysics(world);
};

test("a velocity is in pixels per second, with or without a body", () => {
  const world = createWorld();
  const ids = [[], [Body({ shape: ball })]].map((more) =>
    world.spawn(Transform(), Velocity({ x: 120 }), ...more),
  );
  run(world, 60);
  expect(ids.map((id) => world.read(id, Transform, "x"))).toEqual([120, 120]);
});

test("a body slides along a wall without losing speed", () => {
  const world = createWorld();
  wall(world, 0, 30, box(2000, 40));
  const id = world.spawn(Transform(), Velocity(), Body({ shape: ball }));
  for (let tick = 0; tick < 60; tick++) {
    world.set(id, Velocity, { x: 100, y: 100 });
    stepPhysics(world);
  }
  expect(world.read(id, Transform, "x")).toBeCloseTo(100, 3);
  expect(world.read(id, Transform, "y")).toBeLessThan(0.5);
});

test("no speed takes a body through a thin wall", () => {
  forAll([between(100, 100_000), between(-1, 1)], (speed, slope) => {
    const world = createWorld();
    wall(world, 50, 0, box(2, 1e6));
    const id = world.spawn(
      Transform(),
      Velocity({ x: speed, y: speed * slope }),
      Body({ shape: ball }),
    );
    run(world, 40);
    expect(world.read(id, Transform, "x")).toBeLessThan(40);
  });
});

test("a collision shares momentum by mass", () => {
  const world = createWorld();
  const light = world.spawn(Transform(), Velocity({ x: 200 }), Body({ shape: box(20, 20) }));
  const heavy = world.spawn(Transform({ x: 40 }), Body({ shape: box(20, 20), mass: 3 }));
  run(world, 30);
  expect(world.read(heavy, Velocity, "x")).toBeCloseTo(50, 0);
  expect(world.read(light, Velocity, "x")).toBeCloseTo(50, 0);
});

test("a body passes through a layer that either side ignores", () => {
  const world = createWorld();
  wall(world, 30, 0, box(10, 99), { layer: "mist" });
  wall(world, 60, 0, box(10, 99), { ignores: ["ghost"] });
  wall(world, 105, 0, box(10, 99));
  const id = world.spawn(
    Transform(),
    Velocity({ x: 300 }),
    Body({ shape: box(10, 10), layer: "ghost", ignores: ["mist"] }),
  );
  run(world, 60);
  expect(world.read(id, Transform, "x")).toBeCloseTo(95, 0);
});

test("a sensor reports a contact's beginning and end by ID, and stops nothing", () => {
  const world = createWorld();
  const sensor = world.spawn(
    Parent({ id: world.spawn(Transform({ x: 50 })) }),
    Transform(),
    Body({ kind: "sensor", shape: box(10, 10) }),
  );
  const id = world.spawn(Transform(), Velocity({ x: 60 }), Body({ shape: ball }));
  run(world, 50);
  expect(contactsOf(world, sensor).map(({ other }) => other)).toEqual([id]);
  run(world, 50);
  expect(world.events(ContactBegan)).toMatchObject([{ a: sensor, b: id }]);
  expect(world.events(ContactEnded)).toEqual([{ a: sensor, b: id }]);
  expect(world.read(id, Transform, "x")).toBe(100);
});

test("under gravity a body is grounded on a floor, but not in the air or against a wall", () => {
  const world = createWorld();
  world.setResource(Gravity, { y: 1000 });
  const floor = wall(world, 0, 120, box(400, 20));
  wall(world, 19, 0, box(20, 220));
  const id = world.spawn(Transform(), Velocity({ x: 50 }), Body({ shape: box(20, 20) }));
  run(world, 1);
  expect([contactsOf(world, id).length, isGrounded(world, id)]).toEqual([1, false]);
  run(world, 60);
  expect(
    Array.from({ length: 60 }, () => stepPhysics(world) ?? isGrounded(world, id)),
  ).not.toContain(false);
  expect(world.read(id, Transform, "y")).toBeCloseTo(100, 0);
  expect(contactsOf(world, id)).toContainEqual({ other: floor, normal: { x: 0, y: -1 } });
  world.despawn(floor);
  expect(isGrounded(world, id)).toBe(false);
});

test("a stack of five boxes stands still", () => {
  const world = createWorld();
  world.setResource(Gravity, { y: 1000 });
  wall(world, 0, 20, box(400, 20));
  const ids = [0, 1, 2, 3, 4].map((level) =>
    world.spawn(Transform({ y: -20 * level }), Body({ shape: box(20, 20) })),
  );
  run(world, 600);
  for (const [level, id] of ids.entries()) {
    expect(Math.abs(world.read(id, Transform, "y") + 20 * level)).toBeLessThan(3);
    expect(world.read(id, Transform, "x")).toBe(0);
  }
});

test("a slope holds a body up, wherever the polygon's own place is", () => {
  const world = createWorld();
  world.setResource(Gravity, { y: 1000 });
  wall(world, 0, -500, {
    kind: "polygon",
    points: [
      { x: -300, y: 550 },
      { x: 300, y: 550 },
      { x: 300, y: 500 },
    ],
  });
  const id = world.spawn(Transform({ x: 100 }), Body({ shape: ball }));
  run(world, 40);
  expect(isGrounded(world, id)).toBe(true);
  expect(world.read(id, Transform, "y")).toBeLessThan(20);
});

test("rotating bodies stay in their pit, and a restored heap matches at every tick", () => {
  const world = tumblingWorld();
  run(world, 90);
  const copy = createWorld();
  copy.restore(world.snapshot());
  for (let tick = 0; tick < 300; tick++) {
    run(world, 1);
    run(copy, 1);
    expect(copy.hash()).toBe(world.hash());
  }
  for (const id of world.query(Velocity)) expect(world.read(id, Transform, "y")).toBeLessThan(200);
});

test("a shape that encloses no one area is refused with the cause", () => {
  expect(() => Body({ shape: box(0, 5) })).toThrow("shape.width is 0");
  expect(() => Body({ shape: ball, mass: 0 })).toThrow("mass is 0");
  expect(() => Body()).toThrow("shape is missing");
  const refusal = (shape) => () => Body({ shape });
  expect(refusal(polygon([0, 0], [9, 9], [9, 0], [0, 5]))).toThrow("shape.points crosses itself");
  expect(refusal(polygon([0, 0], [1, 1], [2, 2]))).toThrow("has no area");
  expect(refusal(polygon([0, 0], [0, 0], [5, 0], [0, 5]))).toThrow("has corner 0 twice");
  expect(refusal({ kind: "compound", parts: [] })).toThrow("has 0 parts");
  expect(refusal({ kind: "compound", parts: [{ shape: polygon([0, 0]) }] })).toThrow(
    "shape.parts[0].shape.points has fewer than three corners",
  );
});

test("without gravity a body bounces by its share at any speed", () => {
  forAll([between(5, 400), between(0.1, 1), between(0, 1)], (speed, bounce, kind) => {
    const world = createWorld();
    wall(world, 0, 31, box(4000, 40));
    const shape = kind < 0.5 ? ball : box(20, 20);
    const id = world.spawn(Transform(), Velocity({ x: 300, y: speed }), Body({ shape, bounce }));
    run(world, 30);
    expect(world.read(id, Velocity, "y") / speed).toBeCloseTo(-bounce, 1);
  });
});

test("under gravity a bouncing body comes to rest", () => {
  const world = createWorld();
  world.setResource(Gravity, { y: 1000 });
  wall(world, 0, 200, box(400, 40));
  const id = world.spawn(Transform(), Body({ shape: ball, bounce: 0.7 }));
  run(world, 600);
  expect([isGrounded(world, id), Math.round(Math.abs(world.read(id, Velocity, "y")))]).toEqual([
    true,
    0,
  ]);
});
