import {
  component,
  createTimeline,
  createWorld,
  defineActions,
  defineGame,
  field,
  Transform,
  tween,
} from "byvalue";
import { expect, test } from "vitest";
import { catchWarnings } from "../../warnings.ts";

const gameWith = (more) =>
  defineGame({ id: "slips", version: 1, actions: {}, scenes: { play: {} }, ...more });

test.each([
  ["W", "KeyW"],
  ["a", "KeyA"],
  ["keyd", "KeyD"],
  ["space", "Space"],
  [" ", "Space"],
  ["Spcae", "Space"],
  ["Left", "ArrowLeft"],
  ["arrow up", "ArrowUp"],
  ["1", "Digit1"],
  ["f5", "F5"],
  ["Shift", "ShiftLeft"],
  ["Esc", "Escape"],
  ["click", "MouseLeft"],
  ["Start", "PadStart"],
  ["-", "Minus"],
])("the key %j is named once, with %s as its likely spelling", (key, meant) => {
  const warnings = catchWarnings();
  gameWith({ actions: defineActions({ go: { kind: "direction", up: [key] } }) });
  expect(warnings).toEqual([
    `Byvalue: actions.go.up has "${key}", which no device sends. Did you mean "${meant}"?`,
  ]);
});

test("real codes, the rare ones too, draw no warning", () => {
  const warnings = catchWarnings();
  const keys = "KeyW F12 NumpadEqual IntlBackslash MediaPlayPause PadLT WheelUp AltRight".split(
    " ",
  );
  defineActions({ go: { kind: "button", keys } });
  expect(warnings).toEqual([]);
});

test.each([
  [
    { scenes: { a: { create() {} } } },
    'scenes.a has "create", which is ignored. Did you mean "enter"?',
  ],
  [{ scenes: { b: { udpate: [] } } }, 'Did you mean "update"?'],
  [{ scenes: { c() {} } }, "scenes.c never runs"],
  [{ components: [] }, 'Did you mean "state"?'],
  [{ rewind: { seconds: 1, when: () => false, ontick() {} } }, 'Did you mean "onTick"?'],
  [{ rewind: { seconds: 1, when: async () => true } }, "rewind.when is async"],
  [{ scenes: { d: { async enter() {} } } }, "scenes.d.enter is async"],
  [{ scenes: { e: { update: [function* walk() {}] } } }, '"walk", is a generator'],
  [{ scenes: { f: { update: [async () => {}] } } }, "scenes.f.update[0] is async"],
  [{ scenes: { g: { update: [() => (async () => {})()] } } }, 'system "update[0]" calls is async'],
  [{ migrations: { 1: async () => {} } }, "migrations.1 is async"],
])("a game with slip %# runs on, and is told once", (slip, words) => {
  const warnings = catchWarnings();
  const timeline = createTimeline(gameWith(slip));
  for (const _ of [1, 2, 3]) timeline.step();
  expect([timeline.world.tick, warnings]).toEqual([3, [expect.stringContaining(words)]]);
});

test("options that nothing reads are named with what was likely meant", () => {
  const warnings = catchWarnings();
  const world = createWorld({ sead: 1 });
  const id = world.spawn(Transform());
  tween(world, id, Transform, { to: { x: 1 }, ticks: 1, easing: "in", yoyo: true, y: 4 });
  createTimeline(gameWith(), { scenes: "play" });
  component("slip", { a: field.number(0, { integer: true }) }, { survivesMorf: true });
  expect(warnings.map((text) => /Did you mean (.*)\?/.exec(text)[1])).toEqual([
    '"seed"',
    '"ease"',
    'after: "reverse"',
    "to: { y }",
    '"scene"',
    '"whole"',
    '"survivesMorph"',
  ]);
  expect(() => tween(world, id, Transform, { x: 1, duration: 9 })).toThrow("as in { x: 9 }");
});
