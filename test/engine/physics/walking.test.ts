import {
  createTimeline,
  defineGame,
  Gravity,
  isGrounded,
  Jumped,
  join,
  Parent,
  stepPhysics,
  Transform,
  tween,
  Velocity,
  Walker,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { box, capsule, polygon, sceneIn, times } from "./scene.ts";

const shapes = fc.constantFrom(box(22, 28), capsule(20, 28));

/** A walker whose feet are at the origin, in a game, so that tweens run too. */
function level(build, shape = box(22, 28), fields = {}) {
  const scenes = { play: { update: [stepPhysics] } };
  const timeline = createTimeline(defineGame({ id: "walk", version: 1, actions: {}, scenes }));
  const { world } = timeline;
  world.setResource(Gravity, { y: 1800 });
  const made = sceneIn(world);
  const hero = made.body({ y: -14 }, shape, { friction: 1 });
  world.add(hero, Walker(fields));
  const built = build(made);
  /** Gives how each tick ended. `jump` and `drop` are asked for in the first. */
  const play = (ticks, wish = {}) =>
    times(ticks, (tick) => {
      world.set(hero, Walker, tick === 0 ? { run: 0, ...wish } : {});
      timeline.step();
      return {
        ...made.at(hero),
        grounded: isGrounded(world, hero),
        jumped: world.events(Jumped).length > 0,
      };
    });
  return { ...made, hero, built, play };
}

const airborne = (trace) => trace.filter(({ grounded }) => !grounded).length;

test("a walker stands still on a slope", () => {
  forAll(
    [shapes, between(-1.1, 1.1)],
    (shape, rise) => {
      const { play } = level(
        ({ wall }) =>
          wall({ y: 20 }, polygon([-200, 200 * rise], [200, -200 * rise], [200, 400], [-200, 400])),
        shape,
      );
      const { x, y } = play(40).at(-1);
      const trace = play(120);
      expect(trace.at(-1)).toMatchObject({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 1) });
      expect(airborne(trace)).toBe(0);
    },
    30,
  );
});

test("a walker keeps to the ground and its pace over hills, made of one outline or of many", () => {
  forAll(
    [shapes, between(40, 700), between(0.1, 1.1), fc.boolean()],
    (shape, run, rise, whole) => {
      const tops = times(40, (index) => [80 * index - 40, index % 4 > 1 ? -80 * rise : 0]);
      const { play } = level(({ wall }) => {
        if (whole) wall({}, polygon(...tops, [3080, 50], [-40, 50]));
        else
          for (const [index, to] of tops.slice(1).entries())
            wall({}, polygon(tops[index], to, [to[0], 50], [tops[index][0], 50]));
      }, shape);
      play(2);
      const trace = play(240, { run });
      expect(airborne(trace)).toBe(0);
      expect(trace.at(-1).x / (4 * run)).toBeGreaterThan(0.93);
      expect(trace.at(-1).x / (4 * run)).toBeLessThan(1.03);
    },
    40,
  );
});

test("a walker takes ledges up to its step height, up and down, and no higher one", () => {
  forAll(
    [shapes, between(10, 500), between(1, 8), fc.boolean()],
    (shape, run, low, tooHigh) => {
      const height = tooHigh ? 8.5 + low : low;
      const { play } = level(
        ({ floor, wall }) => [floor(), wall({ x: 30, y: -height / 2 }, box(30, height))],
        shape,
      );
      play(2);
      const trace = play(Math.ceil(6000 / run), { run });
      expect([trace.at(-1).x > 60, airborne(trace)]).toEqual([!tooHigh, 0]);
      expect(trace.at(-1).y).toBeCloseTo(-14, 0);
    },
    60,
  );
});

test("a walker neither climbs a steep slope nor clings to a wall", () => {
  forAll(
    [shapes, between(1.3, 50)],
    (shape, rise) => {
      const { play } = level(
        ({ floor, wall }) => [
          floor(),
          wall({}, polygon([30, 0], [130, -100 * rise], [130, 0]), { friction: 1 }),
        ],
        shape,
      );
      expect(Math.min(...play(60, { run: 300 }).map(({ y }) => y))).toBeGreaterThan(-15);
      expect(play(120, { run: 300, jump: true }).at(-1)).toMatchObject({
        y: expect.closeTo(-14, 0),
        grounded: true,
      });
    },
    20,
  );
});

const PLATFORMS = {
  velocity: ({ wall }, to) =>
    wall({ y: 10 }, box(600, 20), {}, Velocity({ x: to.x / 2, y: to.y / 2 })),
  tween({ world, wall }, to) {
    const id = wall({ y: 10 }, box(600, 20));
    tween(world, id, Transform, {
      to: { x: to.x, y: 10 + to.y },
      ticks: 30,
      ease: "inOut",
      after: "reverse",
    });
    return id;
  },
  "tweened parent"({ world, wall }, to) {
    const id = world.spawn(Transform());
    tween(world, id, Transform, { to, ticks: 40, after: "reverse" });
    wall({ y: 10 }, box(600, 20), { oneWay: true }, Parent({ id }));
    return id;
  },
};

test.each(Object.keys(PLATFORMS))("a walker is steered on a platform that a %s moves", (kind) => {
  forAll(
    [shapes, between(-200, 200), between(-200, 200), between(-100, 100)],
    (shape, x, y, run) => {
      const { play, at, built, hero } = level(
        (made) => PLATFORMS[kind](made, { x, y: Math.min(y, kind === "tween" ? y : 0) }),
        shape,
      );
      play(20);
      const aside = () => at(hero).x - at(built).x;
      const from = aside();
      expect(airborne(play(120, { run }))).toBe(0);
      expect(aside() - from).toBeCloseTo(2 * run, 0);
    },
    20,
  );
});

test("platforms that a tween moves carry plain bodies by friction, and one that is set jumps", () => {
  const { world, play, at, built } = level(({ world, wall, body }) =>
    [{ x: 1120 }, { y: 130 }, {}].map((to, index) => {
      const platform = wall({ x: 1000 + 1000 * index, y: 10 }, box(100, 20), { friction: 1 });
      tween(world, platform, Transform, { to, ticks: 120 });
      return [platform, body({ x: 1000 + 1000 * index, y: -16 }, box(24, 32), { friction: 1 })];
    }),
  );
  play(60);
  world.set(built[2][0], Transform, { x: 3020 });
  play(60);
  expect([at(built[0][1]).x, at(built[2][1]).x]).toEqual([expect.closeTo(1119, 0), 3000]);
  expect(isGrounded(world, built[1][1])).toBe(true);
});

test("a jump from a moving platform comes down on the same spot", () => {
  const { play, at, built, hero } = level((made) => PLATFORMS.velocity(made, { x: 300, y: 0 }));
  play(5);
  const from = at(hero).x - at(built).x;
  const trace = play(60, { jump: true });
  expect(Math.min(...trace.map(({ y }) => y))).toBeCloseTo(-114, 0);
  expect(at(hero).x - at(built).x).toBeCloseTo(from, 1);
});

test.each([
  [1, true],
  [6, true],
  [7, false],
])("a jump %i ticks after a ledge is granted: %s, and a second never", (late, granted) => {
  const { play } = level(({ wall }) => wall({ y: 10 }, box(20)));
  play(2);
  while (play(1, { run: 200 })[0].grounded);
  play(late - 1);
  expect([play(2, { jump: true })[0].jumped, play(1, { jump: true })[0].jumped]).toEqual([
    granted,
    false,
  ]);
});

test.each([
  [1, 1],
  [6, 1],
  [7, 0],
])("a jump asked for %i ticks before the ground gives %i", (early, jumps) => {
  const start = () => level(({ wall }) => wall({ y: 110 }, box(200, 20)));
  const fall = airborne(start().play(60)) + 1;
  const { play } = start();
  play(fall - early);
  expect(play(30, { jump: true }).filter(({ jumped }) => jumped)).toHaveLength(jumps);
});

test("a walker jumps up through one-way platforms and drops through them one by one", () => {
  forAll(
    [shapes],
    (shape) => {
      const { play } = level(
        ({ floor, wall }) => [
          floor(),
          ...[-40, -80].map((y) => wall({ y: y + 4 }, box(200, 8), { oneWay: true })),
        ],
        shape,
      );
      play(2);
      const heights = [
        { jump: true },
        { drop: true },
        { drop: true, jump: true },
        { drop: true },
      ].map((wish) => Math.round(play(70, wish).at(-1).y));
      expect(heights).toEqual([-94, -54, -14, -14]);
    },
    6,
  );
});

test("a speed given upwards launches a walker", () => {
  const { play, push, hero } = level(({ floor }) => floor());
  play(5);
  push(hero, { y: -300 });
  expect(Math.min(...play(30).map(({ y }) => y))).toBeCloseTo(-39, 0);
});

test("a walker crosses a hanging bridge, and pushes a crate", () => {
  const { play, at, built } = level(({ world, wall, body }) => {
    const banks = [-80, 1260].map((x, far) => wall({ x, y: 50 }, box(far ? 2000 : 200, 100)));
    const planks = times(12, (plank) =>
      body({ x: 30 + 20 * plank, y: 3 }, box(20, 6), { rotates: true }),
    );
    for (const [index, b] of [...planks, banks[1]].entries())
      join(world, {
        kind: "hinge",
        a: planks[index - 1] ?? banks[0],
        b,
        at: { x: 20 + 20 * index, y: 3 },
      });
    return body({ x: 320, y: -16 }, box(32), { drag: 0.2 });
  });
  play(2);
  expect(airborne(play(180, { run: 150 }))).toBe(0);
  expect(at(built).x).toBeGreaterThan(400);
});
