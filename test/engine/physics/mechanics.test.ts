// The right values here come from mechanics.
import { applyForce, applyImpulse, Body, ContactBegan, Transform, Velocity } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spaceOf } from "../../../src/engine/physics/space.ts";
import { between, forAll } from "../../property.ts";
import { box, capsule, circle, polygon, pyramid, randomShape, scene, times } from "./scene.ts";

const WORLDS = [
  [32, 1000],
  [8, 300],
  [16, 2500],
  [100, 3000],
  [1, 10],
];
const away = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** How far the worst of some rotating boxes strays in ten seconds, as a share of their side. */
function drift(places, side, gravity, massOf = () => 1) {
  const { floor, body, at, run } = scene(gravity);
  floor({ friction: 0.6 });
  const ids = places.map((place, index) =>
    body(place, box(side), { rotates: true, friction: 0.6, mass: massOf(index) }),
  );
  run(600);
  return Math.max(...ids.map((id, index) => away(at(id), places[index]))) / side;
}

test.each(WORLDS)(
  "stacks and a pyramid of %i px crates stand under gravity %i",
  (side, gravity) => {
    const stack = (count) =>
      times(count, (k) => ({ x: ((k % 2) * side) / 16, y: -side * (k + 0.5) }));
    expect(drift(stack(5), side, gravity)).toBeLessThan(0.08);
    expect(drift(stack(10), side, gravity)).toBeLessThan(0.3);
    expect(drift(stack(20), side, gravity)).toBeLessThan(0.3);
    expect(drift(pyramid(10, side), side, gravity)).toBeLessThan(0.15);
  },
);

test.each([30, 100, 1000])("a crate bears one %i times its mass", (ratio) => {
  expect(
    drift(
      [
        { x: 0, y: -16 },
        { x: 0, y: -48 },
      ],
      32,
      1000,
      (index) => (index ? ratio : 1),
    ),
  ).toBeLessThan(0.05);
});

test("mass 1 does not shift mass 1,000,000", () => {
  const { body, at, push, run } = scene();
  const [walker, boulder] = [
    body({ x: -40 }, box(32)),
    body({}, box(32), { mass: 1e6, drag: 0.2 }),
  ];
  run(300, () => push(walker, { x: 200, y: 0 }));
  expect(at(boulder).x).toBeCloseTo(0, 1);
  expect(at(walker).x).toBeCloseTo(-32, 0);
});

test("a crate rests on a slope that its friction can hold, and slides down one that it cannot", () => {
  forAll(
    [between(0.1, 0.7), between(0.1, 1000), fc.boolean()],
    (slope, mass, holds) => {
      const { wall, body, at, run } = scene(1000);
      const friction = slope * (holds ? 1.1 : 0.9);
      wall({}, polygon([0, 0], [9000, 0], [9000, -9000 * slope]), { friction });
      const crate = body({ x: 8000, y: -8016 * slope - 16 }, box(32), { friction, mass });
      run(30);
      const from = at(crate);
      run(120);
      expect(away(at(crate), from) < 0.1).toBe(holds);
    },
    30,
  );
});

test("a sliding crate whose friction is taken away keeps its speed", () => {
  const { world, floor, body, speed, run } = scene(1000);
  floor({ friction: 0.5 });
  const crate = body({ y: -16 }, box(32), { friction: 0.5 }, { x: 400 });
  run(10);
  world.set(crate, Body, { friction: 0 });
  const { x } = speed(crate);
  run(30);
  expect(speed(crate).x).toBeCloseTo(x, 6);
});

test("a sliding crate stops after v²/2μg, whatever its mass", () => {
  forAll(
    [between(0.1, 0.8), between(0.01, 1000), between(200, 600), between(500, 3000)],
    (friction, mass, x, gravity) => {
      const { floor, body, at, push, run } = scene(gravity);
      floor({ friction });
      const crate = body({ y: -16 }, box(32), { friction, mass });
      run(10);
      push(crate, { x });
      run(Math.ceil((60 * x) / (friction * gravity)) + 5);
      expect(at(crate).x / ((x * x) / (2 * friction * gravity))).toBeCloseTo(1, 1);
    },
    30,
  );
});

test.each([4, 16, 60])("a disc of radius %i rolls down 20° at two thirds of g sin θ", (radius) => {
  const { wall, body, at, run } = scene(1000);
  const angle = Math.PI / 9;
  wall({ rotation: angle }, box(8000, 20), { friction: 0.5 });
  const from = { x: (10 + radius) * Math.sin(angle), y: -(10 + radius) * Math.cos(angle) };
  const disc = body(from, circle(radius), { rotates: true, friction: 0.5 });
  run(180);
  expect(away(at(disc), from) / (3000 * Math.sin(angle))).toBeCloseTo(1, 2);
});

test("a ball struck off centre leaves along the line of centres, at any speed", () => {
  forAll([between(100, 6000), between(-18, 18)], (x, aside) => {
    const { body, speed, run } = scene();
    body({ x: -100, y: -aside }, circle(10), { bounce: 1 }, { x });
    const ball = body({}, circle(10), { bounce: 1 });
    run(70);
    expect(Math.atan2(speed(ball).y, speed(ball).x)).toBeCloseTo(Math.asin(aside / 20), 2);
    expect(Math.hypot(speed(ball).x, speed(ball).y) / x).toBeCloseTo(
      Math.cos(Math.asin(aside / 20)),
      2,
    );
  });
});

test.each([
  [circle(10), 1, 1000],
  [circle(10), 1, 3000],
  [box(20), 1, 500],
  [circle(10), 0.9, 1000],
])(
  "%j with bounce %d keeps its share of the height to its tenth peak, under gravity %i",
  (shape, bounce, gravity) => {
    const { floor, body, at, speed, run } = scene(gravity);
    floor();
    const id = body({ y: -210 }, shape, { bounce, rotates: true });
    const trace = run(1300, undefined, () => [-at(id).y - 10, speed(id).y]);
    const peaks = trace.filter(([, fall], tick) => fall >= 0 && trace[tick - 1]?.[1] < 0);
    expect(peaks[9][0] / (200 * bounce ** 20)).toBeCloseTo(1, 1);
  },
);

test.each([
  [150, 12],
  [400, 12],
  [150, 6],
])(
  "a crowd at %i px/s, of radius %i, sinks neither into a wall nor into itself",
  (pace, radius) => {
    const { wall, body, at, push, run } = scene();
    wall({ x: 4 }, box(8, 3000));
    const crowd = times(60, (k) =>
      body({ x: -30 - 30 * (k % 8) - k / 10, y: -100 + 30 * (k >> 3) }, circle(radius)),
    );
    run(300, () => {
      for (const id of crowd) {
        const { x, y } = at(id);
        const share = pace / Math.hypot(100 - x, y);
        push(id, { x: (100 - x) * share, y: -y * share });
      }
    });
    const places = crowd.map(at);
    const depths = places.flatMap((a, k) => [
      a.x + radius,
      ...places.slice(0, k).map((b) => 2 * radius - away(a, b)),
    ]);
    expect(Math.max(...depths)).toBeLessThan(radius / 4);
  },
);

/** Bodies of every shape that fly at each other from a ring. */
function swarm({ world, body }, more) {
  const { random } = world;
  return times(12, (index) => {
    const [x, y] = [Math.cos(index / 1.91), Math.sin(index / 1.91)];
    const pace = random.between(100, 500);
    return body(
      { x: x * 110, y: y * 110 - 200, rotation: random.between(0, 6) },
      randomShape(random),
      { rotates: true, mass: random.between(0.5, 8), ...more(random) },
      { x: -x * pace, y: -y * pace, spin: random.between(-8, 8) },
    );
  });
}

test("without drag, momentum is kept", () => {
  forAll(
    [fc.nat(), fc.boolean()],
    (seed, rough) => {
      const made = scene(0, seed);
      const ids = swarm(made, (random) => ({
        bounce: random.between(0, 1),
        friction: rough ? 0.5 : 0,
      }));
      const momentum = (axis) =>
        ids.reduce((sum, id) => sum + made.speed(id)[axis] * made.world.read(id, Body, "mass"), 0);
      const before = [momentum("x"), momentum("y")];
      made.run(90);
      expect(made.world.events(ContactBegan).length).toBeGreaterThan(3);
      expect([momentum("x"), momentum("y")]).toEqual(before.map((each) => expect.closeTo(each, 6)));
    },
    30,
  );
});

test("energy never grows in a passive scene", () => {
  forAll(
    [fc.nat(), fc.constantFrom(0, 0.5, 1), fc.constantFrom(0, 0.5)],
    (seed, bounce, friction) => {
      const made = scene(1000, seed);
      const { world, at, speed } = made;
      made.floor({ friction });
      for (const x of [-200, 200]) made.wall({ x, y: -2000 }, box(40, 4000), { friction });
      const ids = swarm(made, () => ({ bounce, friction }));
      const energyOf = (id) => {
        const { body, centreY, inverseInertia } = spaceOf(world).get(id);
        const { x, y, spin } = speed(id);
        return (
          body.mass * ((x * x + y * y) / 2 - 1000 * (at(id).y + centreY)) +
          (spin * spin) / inverseInertia / 2
        );
      };
      const energy = () => ids.reduce((sum, id) => sum + energyOf(id), 0);
      const energies = [energy(), ...made.run(300, undefined, energy)];
      let least = Infinity;
      // A contact is a stiff spring, and gives back the little that it took.
      for (const each of energies) {
        expect(each - least).toBeLessThan(energies[0] * 0.002);
        least = Math.min(least, each);
      }
    },
    30,
  );
});

test("a body turns about its centre of mass", () => {
  const { body, at, run } = scene();
  const shape = {
    kind: "compound",
    parts: [
      { shape: circle(5), x: 30 },
      { shape: capsule(10, 10), x: 50 },
    ],
  };
  const id = body({}, shape, { rotates: true }, { spin: Math.PI });
  run(60);
  expect(at(id)).toMatchObject({ x: expect.closeTo(80, 6), y: expect.closeTo(0, 6) });
});

test.each([
  [circle(10), 50],
  [box(30, 40), 2500 / 12],
  [polygon([-15, -20], [15, -20], [15, 20], [-15, 20]), 2500 / 12],
  [capsule(20, 40), 140.66],
])("an impulse off the centre of %j spins it by its inertia", (shape, inertia) => {
  const { world, speed } = scene();
  const id = world.spawn(Transform({ x: 7 }), Body({ shape, rotates: true, mass: 2 }));
  applyImpulse(world, id, { x: 0, y: 100 }, { x: 12, y: 0 });
  expect(speed(id)).toEqual({ x: 0, y: 50, spin: expect.closeTo(250 / inertia, 2) });
});

test("forces add up for one step, also from a columns loop, and one of mass times gravity hovers", () => {
  const { world, body, at, speed, run } = scene(1000);
  const id = body({}, box(10), { mass: 3, rotates: true });
  const lift = () => [-5, 5].map((x) => applyForce(world, id, { x: 0, y: -1500 }, { x, y: 0 }));
  run(100, () => world.query(Velocity).columns(lift));
  expect(at(id)).toMatchObject({ y: 0, rotation: 0 });
  run(6);
  expect(speed(id).y).toBeCloseTo(100, 6);
  expect(() => applyForce(world, world.spawn(), { x: 1, y: 0 })).toThrow("needs a Body");
  expect(() => applyImpulse(world, id, { x: 1 })).toThrow("finite numbers");
});

test("a contact's event tells the point, the normal and the impulse", () => {
  const { world, wall, body, run } = scene();
  const a = wall({ x: 105 }, box(10, 400));
  const b = body({ y: 30 }, circle(10), { mass: 3, bounce: 0.5 }, { x: 400 });
  run(30);
  const point = { x: expect.closeTo(100, 3), y: expect.closeTo(30, 3) };
  expect(world.events(ContactBegan)).toEqual([
    { a, b, point, normal: { x: 1, y: 0 }, impulse: expect.closeTo(3 * 400 * 1.5, 3) },
  ]);
});
