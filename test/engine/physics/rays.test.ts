import {
  Body,
  createWorld,
  Hit,
  Projectile,
  raycast,
  stepPhysics,
  Transform,
  Velocity,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";

const ORIGIN = { x: 0, y: 0 };
const box = (width, height) => ({ kind: "box", width, height });
const put = (world, at, shape, more) =>
  world.spawn(Transform(at), Body({ kind: "static", shape, ...more }));

test("a ray gives the nearest body with the point and the normal", () => {
  const world = createWorld();
  const far = put(world, { x: 100 }, box(20, 20), { layer: "wall" });
  const near = put(world, { x: 54, y: 3 }, { kind: "circle", radius: 5 });
  put(world, { x: 20 }, box(5, 5), { kind: "sensor" });
  const to = { x: 200, y: 0 };
  expect(raycast(world, ORIGIN, to)).toEqual({
    id: near,
    point: { x: 50, y: 0 },
    normal: { x: -0.8, y: -0.6 },
    distance: 50,
  });
  const behind = { id: far, point: { x: 90, y: 0 }, normal: { x: -1, y: 0 }, distance: 90 };
  expect(raycast(world, ORIGIN, to, { layers: ["wall"] })).toEqual(behind);
  expect(raycast(world, ORIGIN, to, { ignore: near })).toEqual(behind);
  expect(raycast(world, ORIGIN, { x: 49, y: 0 })).toBeUndefined();
  expect(raycast(world, { x: 100, y: 0 }, to)).toMatchObject({ id: far, distance: 0 });
});

test("a ray sees a body that was moved, turned, reshaped, despawned or restored", () => {
  const world = createWorld();
  const id = put(world, { x: 100 }, box(20, 60));
  const saved = world.snapshot();
  const changes = [
    () => {},
    () => world.set(id, Transform, { x: 500 }),
    () => world.set(id, Transform, { rotation: Math.PI / 2 }),
    () => world.set(id, Body, { shape: box(10, 10) }),
    () => world.remove(id, Transform),
    () => world.add(id, Transform({ x: 50 })),
    () => world.despawn(id),
    () => world.restore(saved),
  ];
  const seen = changes.map(
    (change) => [change(), raycast(world, ORIGIN, { x: 1000, y: 0 })?.distance][1],
  );
  expect(seen).toEqual([90, 490, 470, 495, undefined, 45, undefined, 90]);
});

test("a ray cannot slip along the seam between two walls", () => {
  const world = createWorld();
  for (const y of [-10, 10]) put(world, { x: 100, y }, box(20, 20));
  expect(raycast(world, ORIGIN, { x: 200, y: 0 })?.distance).toBe(90);
});

const speeds = fc.oneof(between(300, 5000), between(5000, 2_000_000));

test("a projectile never passes a wall, at any speed or angle", () => {
  forAll([speeds, between(-1, 1)], (speed, angle) => {
    const world = createWorld();
    const wall = put(world, { x: 100 }, box(0.5, 1000));
    const id = world.spawn(
      Transform(),
      Velocity({ x: speed * Math.cos(angle), y: speed * Math.sin(angle) }),
      Projectile({ range: 1e9, damage: 3 }),
    );
    for (let tick = 0; tick < 60; tick++) stepPhysics(world);
    expect(world.events(Hit)).toMatchObject([
      { target: wall, damage: 3, point: { x: expect.closeTo(99.75, 6) }, normal: { x: -1, y: 0 } },
    ]);
    expect(world.alive(id)).toBe(false);
  });
});

test("a projectile hits a target that crosses its path within one tick, at any speeds", () => {
  forAll(
    [speeds, speeds, between(0.05, 0.95), between(0, 6.28), fc.constantFrom("dynamic", "static")],
    (speed, pace, when, heading, kind) => {
      const world = createWorld();
      const velocity = { x: pace * Math.cos(heading), y: pace * Math.sin(heading) };
      // Both are at the origin after `when` of the tick.
      const start = { x: (-velocity.x * when) / 60, y: (-velocity.y * when) / 60 };
      const target = world.spawn(
        Transform(start),
        Velocity(velocity),
        Body({ kind, shape: { kind: "circle", radius: 2 } }),
      );
      world.spawn(
        Transform({ x: (-speed * when) / 60 }),
        Velocity({ x: speed }),
        Projectile({ range: 1e9 }),
      );
      stepPhysics(world);
      expect(world.events(Hit)).toMatchObject([{ target }]);
    },
    300,
  );
});

test("a projectile misses a target that comes to its path only after it has gone by", () => {
  const world = createWorld();
  world.spawn(Transform({ x: 10, y: -100 }), Velocity({ y: 6000 }), Body({ shape: box(4, 4) }));
  world.spawn(Transform(), Velocity({ x: 6000 }), Projectile());
  stepPhysics(world);
  expect(world.events(Hit)).toEqual([]);
});

test("a projectile passes its owner and other layers, and ends at its range", () => {
  const world = createWorld();
  const owner = put(world, ORIGIN, box(10, 10), { layer: "solid" });
  put(world, { x: 20 }, box(10, 10), { layer: "mist" });
  put(world, { x: 56 }, box(10, 10), { layer: "solid" });
  const id = world.spawn(
    Transform(),
    Velocity({ x: 2400 }),
    Projectile({ owner, range: 50, layers: ["solid"] }),
  );
  stepPhysics(world);
  stepPhysics(world);
  expect([world.events(Hit), world.alive(id)]).toEqual([[], false]);
});

test("a piercing projectile hits each body once, in order, until its count runs out", () => {
  const world = createWorld();
  const row = [100, 200, 300, 400].map((x) => put(world, { x }, box(80, 20), { kind: "dynamic" }));
  world.spawn(Transform(), Velocity({ x: 1500 }), Projectile({ pierce: 2 }));
  for (let tick = 0; tick < 30; tick++) stepPhysics(world);
  expect(world.events(Hit).map(({ target }) => target)).toEqual(row.slice(0, 3));
});

test("a bouncing projectile stays in its room at any speed, and ends after its last bounce", () => {
  forAll([speeds, between(0, 6.28)], (speed, angle) => {
    const world = createWorld();
    for (const side of [-50, 50])
      for (const [at, shape] of [
        [{ x: side }, box(2, 102)],
        [{ y: side }, box(102, 2)],
      ])
        put(world, at, shape);
    const id = world.spawn(
      Transform(),
      Velocity({ x: speed * Math.cos(angle), y: speed * Math.sin(angle) }),
      Projectile({ bounces: 5, range: 1e9 }),
    );
    for (let tick = 0; tick < 200 && world.alive(id); tick++) stepPhysics(world);
    expect(
      world.events(Hit).map(({ point }) => Math.max(Math.abs(point.x), Math.abs(point.y))),
    ).toEqual(Array(6).fill(expect.closeTo(49, 5)));
  });
});
