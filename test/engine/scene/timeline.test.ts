import { component, createTimeline, defineGame, event, resource } from "byvalue";
import { expect, test } from "vitest";

const Mark = component("mark", { by: "", x: 0 });
const Count = resource("count", { value: 0 });
const Kept = resource("kept", { value: 0 });
const Rang = event("rang");
const actions = { a: { kind: "button", keys: [] }, b: { kind: "button", keys: [] } };

const start = (scenes, options) =>
  createTimeline(
    defineGame({ id: "test", version: 1, actions, state: [Mark, Count], spared: [Kept], scenes }),
    options,
  );
const marks = (world) => [...world.query(Mark)].map((id) => world.read(id, Mark, "by"));
const fail = () => {
  throw new Error("broken");
};

test("only the top scene runs, and leaving it frees what it spawned and its resources", () => {
  const log = [];
  const scene = (name, update) => ({
    enter: (world) => [log.push(`enter ${name}`), world.spawn(Mark({ by: name }))],
    update: [() => log.push(name), update],
    exit: () => log.push(`exit ${name}`),
    resources: name === "menu" ? [Count] : [],
  });
  const timeline = start({
    play: scene("play", (_, { pressed, scenes }) => pressed.a && scenes.push("menu")),
    menu: scene("menu", (world, { pressed, scenes }) => {
      world.setResource(Count, { value: 5 });
      if (pressed.b) scenes.pop();
    }),
  });
  timeline.step({ a: true });
  expect([timeline.scenes.at(-1), ...marks(timeline.world)]).toEqual(["menu", "play", "menu"]);
  timeline.step({ b: true });
  timeline.step();
  expect(log).toEqual(["enter play", "play", "enter menu", "menu", "exit menu", "play"]);
  expect(marks(timeline.world)).toEqual(["play"]);
  expect(timeline.world.resource(Count).value).toBe(0);
});

test.each(["enter", "exit"])("a scene whose %s throws is freed all the same", (hook) => {
  const broken = {
    update: [(_, { scenes }) => scenes.pop()],
    [hook]: (world) => [world.spawn(Mark()), fail()],
  };
  const timeline = start({ play: { update: [(_, { scenes }) => scenes.push("broken")] }, broken });
  expect(() => [timeline.step(), timeline.step()]).toThrow('in scene "broken"');
  expect([timeline.scenes.at(-1), ...marks(timeline.world)]).toEqual(["play"]);
});

test("a held button is pressed in its first tick only", () => {
  const seen = [];
  const timeline = start({ play: { update: [(_, { pressed }) => seen.push(pressed.a)] } });
  for (const a of [true, true, false, true]) timeline.step({ a });
  expect(seen).toEqual([true, false, false, true]);
});

test("a restore takes back the world and its scene stack, and spares the timeline", () => {
  const count = (world, { timeline, pressed, scenes }) => {
    world.setResource(Count, { value: world.resource(Count).value + 1 });
    timeline.setResource(Kept, { value: timeline.resource(Kept).value + 1 });
    if (pressed.a) scenes.start("other");
  };
  const timeline = start({ play: { update: [count] }, other: {} });
  const [saved, worldHash, wholeHash] = [
    timeline.world.snapshot(),
    timeline.world.hash(),
    timeline.hash(),
  ];
  timeline.step();
  timeline.step({ a: true });
  timeline.world.restore(saved);
  expect([timeline.scenes.at(-1), timeline.world.tick, timeline.world.hash()]).toEqual([
    "play",
    0,
    worldHash,
  ]);
  expect([timeline.ticks, timeline.resource(Kept).value]).toEqual([2, 2]);
  expect(timeline.hash()).not.toBe(wholeHash);
});

test("events can be read until the next tick begins", () => {
  const timeline = start({
    play: { update: [(world, { input }) => input.a && world.emit(Rang())] },
  });
  timeline.step({ a: true });
  expect(timeline.world.events(Rang)).toHaveLength(1);
  timeline.step();
  expect(timeline.world.events(Rang)).toHaveLength(0);
});

test("a system that throws is named, and the game stays stopped until a restore", () => {
  const timeline = start({
    play: {
      update: [
        function sulk(_, { input }) {
          if (input.a) fail();
        },
      ],
    },
  });
  const saved = timeline.world.snapshot();
  const message = 'The system "sulk" failed in scene "play" at tick 1: broken';
  expect(() => timeline.step({ a: true })).toThrow(message);
  expect(() => timeline.step()).toThrow(message);
  timeline.world.restore(saved);
  timeline.step();
  expect(timeline.world.tick).toBe(1);
});

test("a NaN in a column is laid at the door of the system that wrote it", () => {
  const divide = (world) => world.query(Mark).columns((_, mark) => mark.x.fill(0 / 0));
  const timeline = start({
    play: { enter: (world) => world.spawn(Mark()), update: [divide, () => {}] },
  });
  expect(() => timeline.step()).toThrow(/"divide".*entity 1: mark\.x is NaN/);
});

test("mistakes in a game are refused with the fix", () => {
  const Stray = component("stray");
  expect(() => start({ play: { enter: (world) => world.spawn(Stray()) } })).toThrow(
    '"stray" is not declared here. List it in defineGame',
  );
  expect(() => start({ play: { enter: (world) => world.resource(Kept) } })).toThrow(
    '"kept" is not declared here',
  );
  expect(() => start({ play: {} }, { scene: "paly" })).toThrow('"paly", but must be one of "play"');
  expect(() => start({ play: { update: [undefined] } })).toThrow("scenes.play.update");
  expect(() => start({ play: { enter: (_, { scenes }) => scenes.pop() } })).toThrow(
    "the only scene",
  );
  expect(() => start({ play: { enter: (_, { scenes }) => scenes.start("play") } })).toThrow(
    "changed 100 times",
  );
  expect(() =>
    defineGame({
      id: "x",
      version: 1,
      actions,
      state: [Mark, component("mark")],
      scenes: { a: {} },
    }),
  ).toThrow("Two different");
});
