import {
  createTimeline,
  defineGame,
  isGrounded,
  Joint,
  JointBroke,
  join,
  loadGame,
  saveGame,
} from "byvalue";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { catchWarnings } from "../../warnings.ts";
import { box, circle, scene, sceneIn, times } from "./scene.ts";

const away = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const turns = { rotates: true };
const peg = (made, place = {}) => made.wall(place, circle(1), { kind: "sensor" });

test.each([
  ["hinge", 20, 1000],
  ["hinge", 10, 2000],
  ["rod", 20, 1000],
  ["rope", 15, 1800],
])(
  "a swinging chain of 20 %ss of %i px under gravity %i, with 20 times a link's mass, stretches under a fiftieth",
  (kind, length, gravity) => {
    const made = scene(gravity);
    const { world, body, at, run } = made;
    const ids = [peg(made)];
    for (let link = 1; link <= 20; link++) {
      const place = { x: (link - (kind === "hinge" ? 0.5 : 0)) * length };
      const b = body(place, kind === "hinge" ? box(length, length / 5) : circle(2), {
        ...turns,
        mass: link === 20 ? 20 : 1,
        ignores: ["default"],
      });
      join(world, {
        kind,
        a: ids.at(-1),
        b,
        ...(kind === "hinge" && { at: { x: (link - 1) * length, y: 0 } }),
      });
      ids.push(b);
    }
    const lengthNow = () =>
      ids.slice(1).reduce((sum, id, link) => sum + away(at(id), at(ids[link])), 0);
    const before = lengthNow();
    expect(Math.max(...run(600, undefined, lengthNow)) / before).toBeLessThan(1.02);
  },
);

function periodOf(values) {
  const crossings = values.flatMap((value, tick) =>
    values[tick - 1] > 0 && value <= 0 ? [tick - value / (value - values[tick - 1])] : [],
  );
  return (crossings.at(-1) - crossings[0]) / (crossings.length - 1) / 60;
}

test("a pendulum's period is that of theory, and it keeps its swing", () => {
  forAll(
    [between(50, 400), between(500, 3000)],
    (length, gravity) => {
      for (const kind of ["rod", "rope", "hinge"]) {
        const made = scene(gravity);
        const b = made.body(
          { x: length * Math.sin(0.1), y: length * Math.cos(0.1) },
          circle(2),
          turns,
        );
        join(made.world, {
          kind,
          a: peg(made),
          b,
          ...(kind === "hinge" && { at: { x: 0, y: 0 } }),
        });
        const xs = made.run(800, undefined, () => made.at(b).x);
        expect(periodOf(xs) / (2 * Math.PI * Math.sqrt(length / gravity))).toBeCloseTo(1, 2);
        expect(Math.max(...xs.slice(400)) / xs[0]).toBeGreaterThan(0.98);
      }
    },
    5,
  );
});

test("a spring swings at its frequency, and a rope is slack until it is taut", () => {
  const made = scene();
  const { world, body, at, run } = made;
  const [a, bob, ball] = [
    peg(made),
    body({ x: 120 }, circle(2), { mass: 7 }),
    body({ y: 10 }, circle(2), {}, { y: 60 }),
  ];
  join(world, { kind: "spring", a, b: bob, length: 100, hertz: 1.5, damping: 0 });
  join(world, { kind: "rope", a, b: ball, length: 50 });
  const trace = run(300, undefined, () => [at(bob).x - 100, at(ball).y]);
  expect(periodOf(trace.map(([x]) => x))).toBeCloseTo(1 / 1.5, 2);
  expect([trace[19][1], trace[299][1]]).toEqual([expect.closeTo(30, 6), expect.closeTo(50, 1)]);
});

test("a hinge's motor runs at its speed up to its limit, and stalls without the force", () => {
  const made = scene(1000);
  const { world, body, at, run } = made;
  const b = body({ x: 50 }, box(100, 10), turns);
  const id = join(world, {
    kind: "hinge",
    a: peg(made),
    b,
    at: { x: 0, y: 0 },
    min: -1,
    max: 0.5,
    motorSpeed: -1,
  });
  const angleAfter = (ticks) => run(ticks, undefined, () => at(b).rotation).at(-1);
  expect([angleAfter(30), angleAfter(90)]).toEqual([
    expect.closeTo(-0.5, 2),
    expect.closeTo(-1, 1),
  ]);
  world.set(id, Joint, { maxForce: 10_000 });
  expect(angleAfter(200)).toBeCloseTo(0.5, 2);
});

test("a slider keeps to its axis and its angle, between its limits", () => {
  const made = scene(1000);
  const b = made.body({}, box(20), turns, { spin: 5, x: -50 });
  join(made.world, { kind: "slider", a: peg(made), b, axis: { x: 3, y: 4 }, max: 100 });
  made.run(90);
  expect(made.at(b)).toMatchObject({
    x: expect.closeTo(60, 1),
    y: expect.closeTo(80, 1),
    rotation: expect.closeTo(0, 3),
  });
});

test("welded beams stand out from a wall", () => {
  const made = scene(1000);
  const ids = [
    peg(made),
    ...times(4, (beam) => made.body({ x: 20 + 40 * beam }, box(40, 8), turns)),
  ];
  for (let beam = 0; beam < 4; beam++)
    join(made.world, { kind: "weld", a: ids[beam], b: ids[beam + 1], at: { x: 40 * beam, y: 0 } });
  made.run(300);
  expect(Math.abs(made.at(ids[4]).y)).toBeLessThan(3);
});

test("a pull drags a body to a point, but not through a wall", () => {
  const { world, wall, body, at, run } = scene(1000);
  wall({ x: 301 }, box(2, 9000));
  const a = body({}, box(20), { ...turns, mass: 40 });
  const id = join(world, { kind: "pull", a, to: { x: 100, y: -100 } });
  run(120);
  expect(away(at(a), { x: 100, y: -100 })).toBeLessThan(2);
  world.set(id, Joint, { to: { x: 5000, y: -100 } });
  run(120);
  expect(at(a).x).toBeCloseTo(290, 0);
});

test("a joint breaks past its force, with an event", () => {
  const made = scene(1000);
  const { world } = made;
  const a = peg(made);
  const [strong, weak] = [2100, 1900].map((breakForce, index) =>
    join(world, {
      kind: "rod",
      a,
      b: made.body({ y: 50 + 50 * index }, circle(2), { mass: 2 }),
      breakForce,
    }),
  );
  const { b } = world.get(weak, Joint);
  made.run(60);
  expect([world.alive(strong), world.alive(weak)]).toEqual([true, false]);
  expect(world.events(JointBroke)).toEqual([
    { joint: weak, a, b, force: expect.closeTo(2000, -2.3) },
  ]);
});

test("a joint goes at once with either of its bodies, in a loaded game too", () => {
  const enter = (world) => {
    const [a, b, c] = times(3, (index) => sceneIn(world).body({ x: 30 * index }, box(9)));
    for (const ends of [
      { a, b },
      { a: b, b: c },
      { a: c, b: a },
    ])
      join(world, { kind: "rod", ...ends });
  };
  const game = defineGame({ id: "j", version: 1, actions: {}, scenes: { play: { enter } } });
  const { world } = loadGame(game, saveGame(createTimeline(game)));
  expect(world.owned(2, Joint)).toEqual([4, 5]);
  world.despawn(2);
  expect([...world.query(Joint)]).toEqual([6]);
});

test("jointed bodies collide only if the joint says so", () => {
  const gaps = [false, true].map((collides) => {
    const { world, body, at, run } = scene();
    const [a, b] = [body({}, circle(10)), body({ x: 50 }, circle(10))];
    join(world, { kind: "spring", a, b, length: 5, collides });
    run(120);
    return Math.round(at(b).x - at(a).x);
  });
  expect(gaps).toEqual([5, 20]);
});

test("mistakes in a joint are named", () => {
  const warnings = catchWarnings();
  const { world, body } = scene();
  const [a, b] = times(2, () => body({}, box(9)));
  expect(() => join(world, { kind: "revolute", a, b })).toThrow(
    '"revolute", but must be one of "rod"',
  );
  expect(() => join(world, { kind: "rod", a, b: a })).toThrow("another entity than a");
  expect(() => join(world, { kind: "rod", a, b: 99 })).toThrow("never spawned");
  expect(() => join(world, { kind: "slider", a, b, min: 2, max: 1 })).toThrow("at most max");
  expect(() => join(world, { kind: "pull", a })).toThrow("the point to pull towards");
  join(world, { kind: "hinge", a, b, motorSped: 1 });
  expect(warnings).toEqual([
    expect.stringContaining('"motorSpeed"'),
    expect.stringContaining("rotates: true"),
  ]);
});

test("a car drives over a plank bridge", () => {
  const { world, wall, body, at, run } = scene(1000);
  const grip = { ...turns, friction: 0.9 };
  const banks = [-500, 4400].map((x, far) =>
    wall({ x, y: 50 }, box(far ? 8000 : 1000, 100), { friction: 0.9 }),
  );
  const planks = times(20, (plank) => body({ x: 10 + 20 * plank, y: 3 }, box(20, 6), grip));
  for (const [index, b] of [...planks, banks[1]].entries())
    join(world, {
      kind: "hinge",
      a: planks[index - 1] ?? banks[0],
      b,
      at: { x: 20 * index, y: 3 },
    });
  const car = body({ x: -150, y: -32 }, box(80, 16), { ...turns, mass: 8 });
  const wheels = [-180, -120].map((x) => body({ x, y: -12 }, circle(12), { ...grip, mass: 2 }));
  for (const b of wheels)
    join(world, { kind: "wheel", a: car, b, hertz: 6, motorSpeed: 15, maxForce: 60_000 });
  const poses = run(360, undefined, () => at(car));
  expect(poses.at(-1).x).toBeGreaterThan(600);
  expect(Math.max(...poses.map(({ rotation }) => Math.abs(rotation)))).toBeLessThan(0.3);
  expect(Math.max(...poses.map(({ y }) => y))).toBeLessThan(10);
  expect(wheels.map((id) => isGrounded(world, id))).toEqual([true, true]);
});
