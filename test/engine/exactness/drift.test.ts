import {
  component,
  createTimeline,
  defineGame,
  findDrift,
  record,
  replay,
  resource,
} from "byvalue";
import { expect, test } from "vitest";
import { content } from "../../content.ts";
import { scriptedInput, startFight } from "../../scripted.ts";

const Hero = component("hero", { x: 0, bag: { coins: 0 } });
const Score = resource("score", { points: 0 });

function walk(world) {
  for (const id of world.query(Hero)) world.set(id, Hero, { x: world.read(id, Hero, "x") + 1 });
}

const gameWith = (system) =>
  defineGame({
    id: "drift",
    version: 1,
    actions: { back: { kind: "button", keys: [] } },
    state: [Hero, Score],
    rewind: { seconds: 1, when: ({ input }) => input.back },
    scenes: {
      play: {
        enter: (world) => [world.spawn(), world.spawn(Hero())],
        update: [walk, system, walk],
      },
      other: {},
    },
  });
const idle = (ticks) => Array(ticks).fill({});
const driftOf = (system, ticks = 20) => findDrift(createTimeline(gameWith(system)), idle(ticks));

function counting() {
  let count = 0;
  return function earn(world) {
    if (world.tick >= 5) world.set(2, Hero, { bag: { coins: ++count } });
  };
}

test("state kept in a variable is traced to its system, entity and field", () => {
  expect(driftOf(counting())).toEqual({
    tick: 5,
    system: "earn",
    entity: 2,
    field: "hero.bag.coins",
    message:
      'At tick 5 in scene "play", the system "earn" gave another result when run again from the same state: hero.bag.coins of entity 2 is 1 the first time and 17 the second. Does it keep state in a variable? Move that into a component or a resource.',
  });
});

test.each([
  ["a resource", (world) => world.setResource(Score, { points: 1 }), { field: "score.points" }],
  ["a spawn", (world) => world.spawn(Hero()), { entity: 3, field: "" }],
  ["a component", (world) => world.remove(2, Hero), { entity: 2, field: "hero" }],
  ["the generator", (world) => world.random.chance(0.5), { field: "world.random[0]" }],
  ["an ID used up", (world) => world.despawn(world.spawn()), { field: "the next ID" }],
  ["a change of scene", (_, { scenes }) => scenes.push("other"), { entity: null }],
])("%s that happens in one run only is found, however late", (_, act, expected) => {
  let done = false;
  const drift = driftOf((world, tick) => {
    if (world.tick !== 700 || done) return;
    done = true;
    act(world, tick);
  }, 800);
  expect(drift).toMatchObject({ tick: 700, system: "update[1]", ...expected });
});

test("state kept beside a world is found, since the second run has another", () => {
  const ages = new WeakMap();
  const timeline = createTimeline(
    gameWith((world) => {
      ages.set(world, (ages.get(world) ?? 0) + 1);
      world.setResource(Score, { points: ages.get(world) });
    }),
  );
  timeline.step();
  expect(findDrift(timeline, idle(1))?.field).toBe("score.points");
});

test.each([
  ["Math.random", () => Math.random()],
  ["Math.sin", () => Math.sin(1)],
  ["Math.exp", () => Math.exp(1)],
  ["Date.now", () => Date.now()],
  ["new Date", () => new Date()],
  ["performance.now", () => performance.now()],
  ["crypto.randomUUID", () => crypto.randomUUID()],
])("a call to %s is named though nothing differs, and the globals are put back", (name, call) => {
  const globals = () => [Math.random, Math.sin, Date, Date.now, performance.now, console.log];
  const before = globals();
  expect(driftOf(() => void call()).message).toContain(`the system "update[1]" calls ${name}. `);
  expect(globals().filter((each, index) => each !== before[index])).toEqual([]);
});

test("exact rules have no drift, through rewinds to before the check too", () => {
  const timeline = createTimeline(gameWith(() => void [new Date(0), Math.sqrt(2)]));
  for (const input of idle(30)) timeline.step(input);
  expect(findDrift(timeline, [...Array(10).fill({ back: true }), ...idle(5)])).toBeUndefined();
  expect(timeline.world.tick).toBe(25);
});

test("Holdout has no drift", () => {
  const inputs = Array.from({ length: 700 }, (_, tick) => scriptedInput(tick));
  expect(findDrift(startFight(content, 1), inputs)).toBeUndefined();
});

test("a replay's mismatch names the system, entity and field that are not exact", () => {
  const timeline = createTimeline(gameWith(counting()));
  const recorder = record(timeline);
  for (const input of idle(130)) timeline.step(input);
  expect(replay(timeline.game, recorder.text())).toMatchObject({
    firstMismatch: 60,
    drift: { tick: 5, system: "earn", entity: 2, field: "hero.bag.coins" },
  });
});
