// The work that every entrant does. Its numbers are quarters, so sums are exact in any order.
export const MANY = 100_000;
export const SOME = 10_000;

export const startOf = (index) => ({ x: (index % 640) + 0.25, y: (index % 353) + 0.5 });
export const speedOf = (index) => ({ x: (index % 7) / 4 - 0.75, y: (index % 5) / 4 - 0.5 });
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export function randomPlaces(count, seed = 1) {
  let state = seed;
  return times(count, () => {
    state = (state * 48271) % 2147483647;
    return state % MANY;
  });
}

/** Fills a world. With `churn`, it then replaces 200,000 entities picked at random. */
export function populate({ spawn, despawn }, churn = false) {
  const handles = times(MANY, spawn);
  for (let round = 1; churn && round <= 4; round++) {
    const places = [...new Set(randomPlaces(0.7 * MANY, round))].slice(0, MANY / 2);
    for (const place of places) despawn(handles[place]);
    for (const place of places.reverse()) handles[place] = spawn(place);
  }
  return handles;
}

/** Handles in random order, of which a tenth are stale. */
export function handlesToRead(entities) {
  const handles = populate(entities);
  for (let place = 0; place < MANY; place += 10) entities.despawn(handles[place]);
  return randomPlaces(MANY).map((place) => handles[place]);
}

export function spawnAndDespawn({ spawn, despawn, count }) {
  const handles = new Array(SOME);
  let seen = 0;
  return {
    run() {
      for (let index = 0; index < SOME; index++) handles[index] = spawn(index);
      seen += count();
      for (let index = 0; index < SOME; index++) despawn(handles[index]);
      seen -= count();
    },
    checksum: () => seen,
  };
}

// The battle, in pixels and ticks. Actors walk in 25 lanes, and in every other lane they jostle.
// A fifth of the bullets fly down the quiet lanes and hit; the rest graze them. Each hit fires another.
export const ACTORS = 500;
export const BULLETS = 5000;
export const ACTOR_SIDE = 24;
export const BULLET_SPEED = 6;
const LANE = 64;

export function actorOf(index) {
  const [lane, place] = [index % 25, Math.floor(index / 25)];
  const jostles = lane % 2 === 1;
  return {
    x: place * (jostles ? 40 : 160),
    y: lane * LANE,
    speed: jostles && place < 10 ? 1 : -1,
  };
}

export function bulletOf(index) {
  const aside = [0, 16, -16, 20, -20][index % 5];
  const lane = (index % 13) * 2;
  return { x: ((index * 7) % 19) * 160 + 20.5 + ((index * 11) % 80), y: lane * LANE + aside };
}

/** Where the nth replacement starts: behind a lane, whichever bullet it replaces. */
export const replacementOf = (nth) => ({ x: -400.5 - (nth % 200), y: (nth % 13) * 2 * LANE });

export const SCREEN = { width: 640, height: 360 };
export const SPRITE_TICKS = 50;

export function spriteImage() {
  const canvas = Object.assign(document.createElement("canvas"), { width: 2, height: 2 });
  const context = canvas.getContext("2d");
  context.fillStyle = "#4de1ff";
  context.fillRect(0, 0, 2, 2);
  return canvas;
}

/** Loops differ in their first frames, so the sum is taken after a set number of moves. */
export function sumAfterMoves(positions) {
  let moves = 0;
  let total;
  return {
    moved() {
      if (++moves === SPRITE_TICKS) total = sum(positions().map(({ x, y }) => x + 2 * y));
    },
    checksum: () => total,
  };
}

// Boxes under gravity, in pixels. An engine that works in metres takes a box's side for one.
export const BOX_SIDE = 20;
export const GRAVITY = 1000;
export const FRICTION = 0.6;
export const POURED = 400;
export const POUR_TICKS = 300;

const BIN = [
  { x: 0, y: 50, width: 800, height: 100 },
  { x: -300, y: -1500, width: 100, height: 3000 },
  { x: 300, y: -1500, width: 100, height: 3000 },
];

/**
 * `build(walls, boxes)` gives an engine's `step` and `places`. A round is a whole pour, from a loose
 * column until the heap has about settled, and is timed per tick.
 */
export function pourWith(build) {
  const boxes = times(POURED, (index) => ({
    x: ((index % 12) - 5.5) * 34 + ((index * 7) % 5),
    y: -60 - Math.floor(index / 12) * 34,
    rotation: (index % 11) / 7,
  }));
  let world;
  return {
    prepare() {
      world = build(BIN, boxes);
    },
    run: () => times(POUR_TICKS, world.step),
    per: POUR_TICKS,
    checksum: () =>
      world.places().filter(({ x, y }) => Math.abs(x) < 250 && y < 0 && y > -600).length,
  };
}

/** The same for ten seconds of a pyramid of 210, which tells how far its worst box has strayed. */
export function pyramidWith(build) {
  const boxes = times(20, (row) =>
    times(20 - row, (column) => ({
      x: (column + row / 2 - 9.5) * (BOX_SIDE + 1),
      y: -BOX_SIDE * (row + 0.5),
      rotation: 0,
    })),
  ).flat();
  let world;
  return {
    prepare() {
      world = build(BIN.slice(0, 1), boxes);
    },
    run: () => times(600, world.step),
    per: 600,
    checksum: () => world.places().length,
    note() {
      const drifts = world
        .places()
        .map(({ x, y }, index) => Math.hypot(x - boxes[index].x, y - boxes[index].y));
      return `${Math.max(...drifts).toFixed(1)} px`;
    },
  };
}

/** Components of other shapes, as a game has. Each entrant uses them first, so that its code is not tuned to one. */
export const OTHER_SHAPES = [
  { points: 100, most: 100 },
  { angle: 0.5 },
  { kind: "biter", age: 0, side: 1 },
  { left: 0.5, top: 0.5, right: 1.5, bottom: 1.5 },
  { ticks: 3, repeats: false },
  { loaded: 6, heat: 0.25, name: "gun", jammed: false, spread: 0.5 },
];

/** Has `use(shape, key)` make what is timed happen to each other shape, by its first number. */
export function stir(use) {
  const works = OTHER_SHAPES.map((shape) =>
    use(
      shape,
      Object.keys(shape).find((key) => typeof shape[key] === "number"),
    ),
  );
  for (let round = 0; round < 100; round++) for (const work of works) work();
}
