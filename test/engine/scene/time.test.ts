import {
  animate,
  Camera,
  component,
  createTimeline,
  defineGame,
  field,
  Sprite,
  Timer,
  TimerDue,
  Transform,
  tween,
} from "byvalue";
import { expect, test } from "vitest";
import { stepAt } from "../../../src/engine/scene/sheet.ts";

const count = field.number(0, { whole: true });
const Counter = component("counter", { shown: count, best: field.optional(count) });

function start() {
  const toggle = (change) => [(_, { pressed, scenes }) => pressed.pause && change(scenes)];
  const scenes = {
    play: { update: toggle((stack) => stack.push("paused")) },
    paused: { update: toggle((stack) => stack.pop()) },
  };
  const timeline = createTimeline(
    defineGame({
      id: "t",
      version: 1,
      state: [Counter],
      actions: { pause: { kind: "button", keys: [] } },
      scenes,
    }),
  );
  const each = (ticks, read) => Array.from({ length: ticks }, () => timeline.step() ?? read());
  return { timeline, world: timeline.world, id: timeline.world.spawn(Transform()), each };
}

test("timers stop, repeat or despawn their owner when due", () => {
  const { world, id, each } = start();
  world.spawn(Timer({ owner: id, name: "once", ticks: 1 }));
  world.spawn(Timer({ owner: id, name: "again", ticks: 2, after: "repeat" }));
  world.spawn(Timer({ owner: id, name: "end", ticks: 5, after: "despawn" }));
  expect(
    each(6, () =>
      world
        .events(TimerDue)
        .map(({ name }) => name)
        .join(),
    ),
  ).toEqual(["once", "again", "", "again", "end", ""]);
  expect(world.query().count()).toBe(0);
});

test("a tween eases to exactly its goal, and then is gone", () => {
  const { world, id, each } = start();
  const running = tween(world, id, Transform, { to: { x: 16 }, ticks: 4, ease: "in" });
  expect(each(5, () => world.read(id, Transform, "x"))).toEqual([1, 4, 9, 16, 16]);
  expect(world.alive(running)).toBe(false);
});

test("a tween can go back and forth, and a new one takes over only its own fields", () => {
  const { world, id, each } = start();
  tween(world, id, Transform, { to: { x: 2, y: 50 }, ticks: 2, after: "reverse" });
  tween(world, id, Transform, { to: { y: -1 }, ticks: 1 });
  expect(
    each(5, () => `${world.read(id, Transform, "x")} ${world.read(id, Transform, "y")}`),
  ).toEqual(["1 -1", "2 -1", "1 -1", "0 -1", "1 -1"]);
});

test("a colour fades channel by channel", () => {
  const { world, id, each } = start();
  world.add(id, Sprite({ name: "a", tint: 0xff0010 }));
  tween(world, id, Sprite, { to: { tint: 0x0000ff }, ticks: 3 });
  expect(each(3, () => world.read(id, Sprite, "tint"))).toEqual([0xaa0060, 0x5500af, 0x0000ff]);
});

test("a tween rounds a whole-number field, optional or not, and its goal", () => {
  const { world, id, each } = start();
  world.add(id, Counter({ best: 0 }));
  tween(world, id, Counter, { to: { shown: -1, best: 4.6 }, ticks: 3 });
  expect(each(3, () => Object.values(world.get(id, Counter)))).toEqual([
    [2, 0],
    [3, -1],
    [5, -1],
  ]);
});

test("timers and tweens stand still under another scene", () => {
  const { timeline, world, id, each } = start();
  tween(world, id, Transform, { to: { x: 10 }, ticks: 10 });
  world.spawn(Timer({ owner: id, ticks: 3, after: "despawn" }));
  timeline.step({ pause: true });
  expect(each(5, () => world.read(id, Transform, "x"))).toEqual([1, 1, 1, 1, 1]);
});

test("a camera closes in on its target, and stays put when that is gone", () => {
  const { world, id, each } = start();
  const camera = world.spawn(Transform({ x: 8 }), Camera({ follow: id, stiffness: 0.5 }));
  expect(each(2, () => world.read(camera, Transform, "x"))).toEqual([4, 2]);
  world.despawn(id);
  expect(each(1, () => world.read(camera, Transform, "x"))).toEqual([2]);
});

test("an animation starts over only when its name changes or it is restarted", () => {
  const { world, id, each } = start();
  world.add(id, Sprite({ name: "idle" }));
  expect(each(3, () => animate(world, id, "walk") ?? world.read(id, Sprite, "since"))).toEqual([
    1, 1, 1,
  ]);
  animate(world, id, "walk", { restart: true });
  expect(world.read(id, Sprite, "since")).toBe(3);
});

test("an animation's frame follows from its durations", () => {
  const steps = [
    { frame: "a", durationMs: 100 },
    { frame: "b", durationMs: 50 },
  ];
  const at = (loops) =>
    [0, 99, 100, 149, 150, 260].map((time) => stepAt(steps, time, loops).frame).join("");
  expect([at(true), at(false)]).toEqual(["aabbab", "aabbbb"]);
});
