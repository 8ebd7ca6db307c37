// Small worlds for the physics tests, in pixels and ticks. The browser tests use them too.
import { Body, createWorld, Gravity, join, stepPhysics, Transform, Velocity } from "byvalue";

export const box = (width, height = width) => ({ kind: "box", width, height });
export const circle = (radius) => ({ kind: "circle", radius });
export const capsule = (width, height) => ({ kind: "capsule", width, height });
export const polygon = (...corners) => ({
  kind: "polygon",
  points: corners.map(([x, y]) => ({ x, y })),
});
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function sceneIn(world) {
  const wall = (place, shape, more, ...parts) =>
    world.spawn(Transform(place), Body({ kind: "static", shape, ...more }), ...parts);
  return {
    world,
    wall,
    /** Its top is at y = 0. */
    floor: (more) => wall({ y: 500 }, box(100_000, 1000), more),
    body: (place, shape, more, speed) =>
      world.spawn(Transform(place), Velocity(speed), Body({ shape, ...more })),
    at: (id) => world.get(id, Transform),
    speed: (id) => world.get(id, Velocity),
    push: (id, speed) => world.set(id, Velocity, speed),
    /** Gives what `after` gave for each tick. */
    run: (ticks, before, after) =>
      times(ticks, (tick) => {
        before?.(tick);
        stepPhysics(world);
        return after?.(tick);
      }),
  };
}

export function scene(gravity = 0, seed = 0) {
  const world = createWorld({ seed });
  world.setResource(Gravity, { y: gravity });
  return sceneIn(world);
}

export const pyramid = (rows, side) =>
  times(rows, (row) =>
    times(rows - row, (column) => ({
      x: (column + row / 2) * side * 1.03,
      y: -side * (row + 0.5),
    })),
  ).flat();

export function randomShape(random, size = 24) {
  const side = () => size * random.between(0.6, 1.4);
  return random.pick([
    () => box(side(), side()),
    () => circle(side() / 2),
    () => capsule(side() * 0.6, side() * 1.3),
    () => polygon([-side() / 2, side() / 3], [side() / 2, side() / 3], [0, -side() / 2]),
    () =>
      polygon(
        [-size / 2, -size / 2],
        [0, -size / 2],
        [0, 0],
        [size / 2, 0],
        [size / 2, size / 2],
        [-size / 2, size / 2],
      ),
    () => ({
      kind: "compound",
      parts: [{ shape: box(size, size / 3) }, { shape: circle(size / 3), x: size / 2 }],
    }),
  ])();
}

/** Shapes of every kind, some of them jointed, that fall into a bin and come to rest there. */
export function jointedPile(seed, made = scene(1000, seed)) {
  const { world, wall, body, floor } = made;
  const { random } = world;
  floor({ friction: 0.6 });
  for (const x of [-150, 150]) wall({ x, y: -300 }, box(20, 600), { friction: 0.6 });
  wall({ y: -40 }, box(60), { kind: "sensor" });
  const ids = times(18, (index) =>
    body(
      {
        x: ((index % 6) - 2.5) * 44,
        y: -60 - Math.floor(index / 6) * 48,
        rotation: random.between(0, 6),
      },
      randomShape(random),
      {
        rotates: true,
        friction: 0.6,
        bounce: random.pick([0, 0.3]),
        drag: 0.02,
        mass: random.between(1, 4),
      },
      { x: random.between(-200, 200), spin: random.between(-9, 9) },
    ),
  );
  const kinds = ["rod", "rope", "spring", "hinge", "slider", "weld", "wheel"];
  for (const [index, kind] of kinds.entries())
    join(world, { kind, a: ids[2 * index], b: ids[2 * index + 1], collides: true });
  return { ...made, ids };
}

export function hashesOf(world, ticks) {
  return times(ticks, () => {
    stepPhysics(world);
    world.core.clearEvents();
    return world.hash();
  });
}
