import {
  Body,
  ContactBegan,
  ContactEnded,
  contactsOf,
  isGrounded,
  Parent,
  raycast,
  Transform,
  Velocity,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { box, capsule, circle, polygon, randomShape, scene, times } from "./scene.ts";

test("a hero with any of his width over a ledge lands on it, from any height", () => {
  forAll(
    [between(0.5, 10), between(20, 3000), between(500, 5000)],
    (over, height, gravity) => {
      const { wall, body, at, run } = scene(gravity);
      wall({ y: 16 }, box(32));
      const hero = body({ x: 27 - over, y: -height }, box(22, 28));
      run(220);
      expect(at(hero)).toMatchObject({ x: 27 - over, y: expect.closeTo(-14, 1) });
    },
    40,
  );
});

test.each([
  [25, -59],
  [27, -59],
  [28, 230],
])("a 28 px hero who runs at a %i px tunnel ends at %i", (height, x) => {
  const { floor, wall, body, at, push, run } = scene(1800);
  floor();
  wall({ y: -height - 16 }, box(96, 32));
  const hero = body({ x: -100, y: -14 }, box(22, 28));
  run(90, () => push(hero, { x: 220 }));
  expect(at(hero).x).toBeCloseTo(x, 1);
});

const runners = fc.constantFrom([box(22, 28), 14], [circle(10), 10], [capsule(16, 30), 15]);

test("nothing catches or hops on a floor of tiles, whether it lands on it or is pressed to it", () => {
  forAll(
    [runners, between(5, 2000), between(0, 40), fc.boolean()],
    ([shape, half], pace, height, falls) => {
      const { wall, body, at, push, run } = scene(falls ? 1800 : 0);
      for (let tile = -1; tile < 140; tile++)
        for (const y of [8, 24]) wall({ x: tile * 16, y }, box(16));
      const id = body({ y: -half - height }, shape);
      const heights = run(
        60,
        () => push(id, falls ? { x: pace } : { x: pace, y: 200 }),
        () => at(id).y,
      );
      expect(at(id).x / pace).toBeCloseTo(1, 3);
      for (const y of heights.slice(20)) expect(y).toBeCloseTo(-half, 1);
    },
    150,
  );
});

test("a box slides from a floor onto a slope, and over a row of crates", () => {
  forAll(
    [between(30, 600), between(0, 9)],
    (pace, start) => {
      const { floor, wall, body, at, push, run } = scene(1800);
      floor();
      wall({}, polygon([20, 0], [2020, 0], [2020, -600]));
      for (let crate = 0; crate < 25; crate++) body({ x: -9000 + 32 * crate, y: -16 }, box(32));
      const ids = [
        body({ x: start, y: -14 }, box(22, 28)),
        body({ x: start - 9000, y: -46 }, box(22, 28)),
      ];
      const lefts = ids.map((id) => at(id).x);
      run(60, () => ids.map((id) => push(id, { x: pace })));
      expect(at(ids[0]).x - lefts[0]).toBeGreaterThan(0.6 * pace);
      expect((at(ids[1]).x - lefts[1]) / pace).toBeCloseTo(1, 3);
    },
    30,
  );
});

test("a whole shape is stopped by what its centre would pass, and not by what it clears", () => {
  forAll([between(200, 100_000), between(-9, 9), fc.boolean()], (x, aside, clears) => {
    const { wall, body, at, run } = scene();
    wall({ x: 100, y: clears ? 11.5 * Math.sign(aside || 1) : aside }, box(1));
    const id = body({}, box(20), {}, { x });
    run(60);
    expect(at(id)).toMatchObject({ x: expect.closeTo(clears ? x : 89.5, 1), y: 0 });
  });
});

test("a thin paddle passes no ball, at any speed", () => {
  forAll(
    [between(300, 20_000), between(0, 1)],
    (x, bounce) => {
      const { wall, body, at, run } = scene();
      const paddle = wall({ x: -100 }, box(2, 3000), {}, Velocity({ x }));
      const balls = times(10, (k) => body({ x: k * 3.1, y: k * 50 }, circle(5), { bounce }));
      run(40);
      expect(Math.min(...balls.map((id) => at(id).x)) - at(paddle).x).toBeGreaterThan(5);
    },
    40,
  );
});

test("a spinning bat hits a ball that lies between two of its poses", () => {
  forAll([between(2, 60), between(0.3, 1.2), between(30, 95)], (spin, angle, out) => {
    const { wall, body, speed, run } = scene();
    wall({}, polygon([0, -1], [100, -1], [100, 1], [0, 1]), {}, Velocity({ spin }));
    const ball = body({ x: out * Math.cos(angle), y: out * Math.sin(angle) }, circle(3), {
      bounce: 1,
    });
    run(Math.ceil((60 * angle) / spin) + 1);
    const { x, y } = speed(ball);
    expect((y * Math.cos(angle) - x * Math.sin(angle)) / (spin * out)).toBeGreaterThan(0.9);
  });
});

test("no shape leaves a thin-walled room, however it is thrown, spun or struck", () => {
  forAll(
    [fc.nat(), between(500, 30_000)],
    (seed, pace) => {
      const { world, wall, body, at, run } = scene(0, seed);
      const { random } = world;
      for (const side of [-150, 150]) {
        wall({ x: side }, box(2, 302));
        wall({ y: side }, box(302, 2));
      }
      const ids = times(9, (k) => {
        const thrown = {
          x: random.between(-pace, pace),
          y: random.between(-pace, pace),
          spin: random.between(-90, 90),
        };
        const more = { rotates: true, bounce: random.between(0, 1), mass: random.pick([1, 1, 50]) };
        return body(
          { x: ((k % 3) - 1) * 110, y: (Math.floor(k / 3) - 1) * 110 },
          randomShape(random),
          more,
          k % 2 ? {} : thrown,
        );
      });
      const furthest = () =>
        Math.max(...ids.flatMap((id) => [Math.abs(at(id).x), Math.abs(at(id).y)]));
      expect(Math.max(...run(40, undefined, furthest))).toBeLessThan(150);
    },
    60,
  );
});

test("no weight crushes a body through a thin floor", () => {
  const { wall, body, at, run } = scene(2000);
  wall({ y: 1 }, box(400, 2));
  const light = body({ y: -5 }, box(10));
  body({ y: -300 }, box(100), { mass: 1e9 });
  expect(Math.max(...run(300, undefined, () => at(light).y))).toBeLessThan(0);
});

test("a ball settles in the bottom of a concave bowl, which a ray enters too", () => {
  const { world, wall, body, at, run } = scene(1000);
  wall(
    {},
    polygon(
      [-100, -100],
      [-80, -100],
      [-10, -20],
      [10, -20],
      [80, -100],
      [100, -100],
      [100, 0],
      [-100, 0],
    ),
  );
  const ball = body({ x: -60, y: -150 }, circle(8), { drag: 0.03 });
  expect(raycast(world, { x: 0, y: -120 }, { x: 0, y: 0 }).point).toEqual({ x: 0, y: -20 });
  run(400);
  expect(at(ball).y).toBeCloseTo(-28, 1);
  expect(isGrounded(world, ball)).toBe(true);
});

test("a body that touches a compound's floor and side has one contact with it, and is grounded", () => {
  const { world, wall, body, push, run } = scene(1000);
  const parts = [
    { shape: box(20, 200), x: 30 },
    { shape: box(200, 20), y: 20 },
  ];
  const other = wall({}, { kind: "compound", parts });
  const id = body({}, box(20));
  run(30, () => push(id, { x: 300 }));
  expect(contactsOf(world, id)).toEqual([{ other, normal: { x: 0, y: -1 } }]);
});

test("a one-way platform stops only what comes down on it, rays too", () => {
  forAll(
    [runners, between(300, 2000)],
    ([shape, half], pace) => {
      const { world, wall, body, at, run } = scene(1000);
      const id = wall({ y: 4 }, box(200, 8), { oneWay: true });
      const jumper = body({ y: 10 }, shape, {}, { y: -pace });
      const runner = body(
        { x: -200, y: 4 },
        shape,
        { gravityScale: 0, ignores: ["b"], layer: "a" },
        { x: pace },
      );
      world.set(jumper, Body, { layer: "b" });
      run(300);
      expect([at(jumper).y, at(runner).x]).toEqual([
        expect.closeTo(-half, 1),
        expect.closeTo(5 * pace - 200, 3),
      ]);
      const ray = (from) => raycast(world, { x: 50, y: from }, { x: 50, y: -from })?.id;
      expect([ray(-50), ray(50)]).toEqual([id, undefined]);
    },
    20,
  );
});

test("a sensor sees a body that crosses it within a tick, once", () => {
  forAll([runners, between(100, 100_000)], ([shape], x) => {
    const { world, wall, body, run } = scene();
    const a = wall({ x: 50 }, box(2, 50), { kind: "sensor" });
    wall({ x: 50, y: 30 }, box(2), { kind: "sensor" });
    const b = body({}, shape, {}, { x });
    run(60);
    expect([world.events(ContactBegan), world.events(ContactEnded)]).toMatchObject([
      [{ a, b, impulse: 0 }],
      [{ a, b }],
    ]);
  });
});

test("a sensor sees sensors and static bodies only if it asks to", () => {
  const { world, wall, run } = scene();
  const others = [wall({}, box(9)), wall({}, circle(9), { kind: "sensor" })];
  const seen = [["dynamic"], ["static"], ["sensor", "static"]].map((sees) => {
    const id = wall({}, box(9), { kind: "sensor", sees });
    run(1);
    const found = contactsOf(world, id).map(({ other }) => other);
    world.despawn(id);
    return found;
  });
  expect(seen).toEqual([[], [others[0]], others]);
});

test("a child sensor keeps up with its parent, and a child wall does not push it", () => {
  const { world, wall, body, at, run } = scene();
  const ship = body({}, box(20), {}, { x: 600 });
  const seat = wall({ y: 50 }, box(10), { kind: "sensor" }, Parent({ id: ship }));
  wall({ x: 5 }, box(20), {}, Parent({ id: ship }));
  body({ y: 50 }, box(6), {}, { x: 600 });
  expect(run(30, undefined, () => contactsOf(world, seat).length)).toEqual(Array(30).fill(1));
  expect(at(ship).x).toBe(300);
});

test("a body that is shrunk to nothing touches nothing, until it grows again", () => {
  const { world, wall, body, run } = scene();
  const coin = wall({}, circle(8), { kind: "sensor" });
  body({}, box(9), { rotates: true });
  const resize = (tick) => world.set(coin, Transform, { scale: [1, 0, -1][tick] });
  expect(run(3, resize, () => contactsOf(world, coin).length)).toEqual([1, 0, 1]);
});
