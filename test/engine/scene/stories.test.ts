// Animations, tween plans, sequences and changes of scene, all with no browser.
import {
  AnimationEnded,
  animate,
  Camera,
  Cue,
  createTimeline,
  defineGame,
  field,
  loadGame,
  loadMap,
  record,
  replay,
  resource,
  Sequence,
  Sprite,
  saveGame,
  spawnMap,
  Text,
  Transform,
  TweenEnded,
  tween,
  Viewport,
} from "byvalue";
import { expect, test } from "vitest";
import { activeCameras } from "../../../src/engine/scene/camera.ts";
import { EASES, eased } from "../../../src/engine/scene/easing.ts";
import { darknessOf } from "../../../src/engine/scene/fading.ts";
import { reader } from "../../files.ts";

const Stage = resource("stage", { number: 1, map: field.data(null) });
const actions = {
  talk: { kind: "button", keys: ["KeyE"] },
  arrive: { kind: "command", fields: { map: field.data(null) } },
};

function start(scenes = { play: {} }) {
  const timeline = createTimeline(
    defineGame({ id: "story", version: 1, actions, state: [Stage], scenes }),
  );
  const { world } = timeline;
  const id = world.spawn(Transform(), Sprite({ name: "idle" }), Text());
  const run = (ticks, look, input) =>
    Array.from({ length: ticks }, () => {
      timeline.step(input);
      return look?.();
    });
  return { timeline, world, id, run, x: () => world.need(id, Transform).x };
}

test("a list of frames plays once at its speed, ends with one event, and keeps its last frame", () => {
  const { world, id, run } = start();
  const play = () => animate(world, id, ["a", "b", "c"], { once: true, speed: 3 });
  play();
  const seen = run(8, () => {
    play();
    return (
      world.need(id, Sprite).name + world.events(AnimationEnded).map(({ name }) => ` ${name} ends`)
    );
  });
  expect(seen).toEqual(["a", "b", "b", "c", "c", "c a ends", "c", "c"]);
  animate(world, id, ["a", "b"], { ticks: 2 });
  expect(run(4, () => world.need(id, Sprite).name)).toEqual(["b", "a", "b", "a"]);
  animate(world, id, "b");
  expect(run(2, () => world.need(id, Sprite).name)).toEqual(["b", "b"]);
});

test("a sheet's animation ends after the ticks that the rules give it, and must be given them", () => {
  const { world, id, run } = start();
  const hash = world.hash();
  expect(() => animate(world, id, "swing", { once: true })).toThrow("rules cannot see a sheet");
  expect(() => animate(world, id, [])).toThrow("name");
  expect(() => animate(world, id, "swing", { speed: -1 })).toThrow("speed");
  expect(world.hash()).toBe(hash);
  animate(world, id, "swing", { once: true, ticks: 3 });
  expect(run(4, () => world.events(AnimationEnded))).toEqual([[], [], [{ id, name: "swing" }], []]);
});

test("every curve goes from 0 to 1, and the usual ones have their usual values", () => {
  expect(EASES).toHaveLength(28);
  for (const ease of EASES)
    expect([eased(ease, 0), eased(ease, 1)]).toEqual([expect.closeTo(0, 6), expect.closeTo(1, 6)]);
  const halfway = {
    inSine: 1 - Math.SQRT1_2,
    outCubic: 0.875,
    inExpo: 2 ** -5,
    inBack: -0.0876975,
    outBounce: 0.765625,
    outElastic: 1.015625,
  };
  for (const [ease, value] of Object.entries(halfway))
    expect(eased(ease, 0.5)).toBeCloseTo(value, 5);
});

test("a curve that overshoots goes past the goal, but not past what the field takes", () => {
  const { world, id, run, x } = start();
  world.add(id, Camera({ stiffness: 0.1 }));
  tween(world, id, Transform, { to: { x: 100 }, ticks: 10, ease: "outBack" });
  tween(world, id, Camera, { to: { stiffness: 1 }, ticks: 10, ease: "outElastic" });
  tween(world, id, Sprite, { to: { tint: 0 }, ticks: 10, ease: "inOutBack" });
  expect(Math.max(...run(10, x))).toBeGreaterThan(105);
  expect(x()).toBe(100);
});

test("a tween waits, sets out from where it then is, repeats, and says when it has ended", () => {
  const { world, id, run, x } = start();
  tween(world, id, Transform, { to: { x: 4 }, ticks: 2 });
  tween(world, id, Transform, {
    to: { x: 8 },
    ticks: 2,
    delayTicks: 3,
    repeat: 2,
    after: "reverse",
    name: "hop",
  });
  const seen = run(10, () => `${x()}${world.events(TweenEnded).map(({ name }) => `!${name}`)}`);
  expect(seen).toEqual(["2", "4!", "4", "6", "8", "6", "4", "6", "8!hop", "8"]);
});

test("a sequence goes on the same from a save made at any tick of it", () => {
  const { timeline, world, id, x } = start();
  const gone = world.spawn();
  world.despawn(gone);
  const talk = { kind: "press", action: "talk" };
  world.spawn(
    Sequence({
      steps: [
        { kind: "wait", ticks: 2 },
        { kind: "move", id, to: { x: 6, y: 0 }, ticks: 3 },
        { kind: "say", id: gone, text: "unheard" },
        { kind: "say", id, text: "Halt" },
        talk,
        { kind: "say", id, text: "Pass" },
        talk,
        { kind: "cue", name: "open" },
      ],
    }),
  );
  const inputs = Array.from({ length: 11 }, (_, tick) => ({ talk: tick === 7 || tick === 9 }));
  const saves = [];
  const seen = inputs.map((input) => {
    saves.push(saveGame(timeline));
    timeline.step(input);
    return `${x()}${world.need(id, Text).text}${world.events(Cue).map(({ name }) => name)}`;
  });
  expect(seen).toEqual([
    "0",
    "0",
    "0",
    "2",
    "4",
    "6Halt",
    "6Halt",
    "6Pass",
    "6Pass",
    "6Passopen",
    "6Pass",
  ]);
  for (const [tick, save] of saves.entries()) {
    const loaded = loadGame(timeline.game, save);
    for (const input of inputs.slice(tick)) loaded.step(input);
    expect(loaded.hash()).toBe(timeline.hash());
  }
});

test("a sequence names a button that the game does not have", () => {
  const { world, run } = start();
  world.spawn(Sequence({ steps: [{ kind: "press", action: "takl" }] }));
  expect(() => run(1)).toThrow('"takl", but must be one of "talk"');
});

test("a scene starts with its values through a fade, in which nothing moves, also after a save", () => {
  const log = [];
  const level = {
    resources: [Stage],
    enter: (world) => log.push(`enter ${world.resource(Stage).number}`),
    update: [
      (_, { pressed, scenes }) => {
        log.push("update");
        if (pressed.talk)
          scenes.start("level", { resources: [Stage({ number: 2 })], fadeTicks: 2 });
      },
    ],
  };
  const { timeline, run } = start({ level });
  run(1, undefined, { talk: true });
  const loaded = loadGame(timeline.game, saveGame(timeline));
  const darkness = Array.from({ length: 5 }, () => {
    loaded.step();
    return darknessOf(loaded.world, 1);
  });
  expect(darkness).toEqual([0.5, 1, 0.5, 0, 0]);
  expect(log).toEqual(["enter 1", "update", "enter 2", "update", "update", "update"]);
});

test("a level that comes in by a command replays without its file", async () => {
  const arrive = (_, { input, scenes }) =>
    input.arrive && scenes.push("cave", { resources: [Stage(input.arrive)] });
  const cave = { enter: (world) => spawnMap(world, world.resource(Stage).map) };
  const { timeline, run } = start({ door: { update: [arrive] }, cave });
  const recorder = record(timeline);
  run(3);
  timeline.step({ arrive: { map: await loadMap("maps/old.json", reader()) } });
  run(70);
  expect(timeline.scenes).toEqual(["door", "cave"]);
  expect(replay(timeline.game, recorder.text())).toMatchObject({
    firstMismatch: null,
    hash: timeline.hash(),
  });
});

test("a camera stays while what it follows is in its dead zone", () => {
  const { world, id, run } = start();
  const camera = world.spawn(
    Transform(),
    Camera({ follow: id }),
    Viewport({ deadZone: { width: 100 } }),
  );
  const places = [40, 80, 0, -70].map((x) => {
    world.set(id, Transform, { x, y: x });
    run(1);
    return [world.need(camera, Transform).x, world.need(camera, Transform).y];
  });
  expect(places).toEqual([
    [0, 40],
    [30, 80],
    [30, 0],
    [-20, -70],
  ]);
});

test("a smaller viewport is in front, whichever ID it gets", () => {
  const { world } = start();
  const [small, whole] = [0.2, 1].map((width) =>
    world.spawn(Transform(), Camera(), Viewport({ width })),
  );
  expect(activeCameras(world)).toEqual([whole, small]);
});
