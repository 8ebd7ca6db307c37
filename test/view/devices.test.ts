import { afterEach, expect, test, vi } from "vitest";
import { Gamepads } from "../../src/browser/devices/gamepad.ts";
import { WheelSteps } from "../../src/browser/devices/wheel.ts";

afterEach(() => vi.unstubAllGlobals());

function stepsOf(deltas, gapMs, deltaMode = 0) {
  const steps = new WheelSteps();
  return deltas.reduce(
    (sum, deltaY, index) => sum + steps.count({ deltaMode, deltaY, timeStamp: index * gapMs }),
    0,
  );
}

const inertia = (from) => Array.from({ length: 50 }, (_, at) => Math.ceil(from * 0.91 ** at));
const SWIPE = [1, 4, 12, 30, 60, 120, ...inertia(120)];

test.each([
  ["a swipe with its inertia", SWIPE, 16, 1],
  ["a swipe on a slow page", SWIPE, 70, 1],
  ["a swipe that begins at full speed", inertia(100), 16, 1],
  ["a steady drag", Array(56).fill(12), 16, 1],
  ["a swipe with a slow frame and a tremor", [...SWIPE.slice(0, 30), 60, 9, 8, -1, 1], 16, 1],
  ["a second swipe in the first one's inertia", [...SWIPE.slice(0, 40), ...SWIPE], 16, 2],
  ["a swipe there and back", [...SWIPE, ...SWIPE.map((each) => -each)], 16, 2],
  ["a wheel that is spun fast", Array(8).fill(100), 15, 8],
  ["a wheel with two notches in one frame", [120, 240, 120], 16, 4],
  ["a wheel that is set to one line", Array(5).fill(100 / 3), 60, 5],
  ["a wheel that macOS speeds up", [1, 3, 9, 20].map((each) => each * 4.000244140625), 30, 4],
  ["a wheel that is turned slowly", [7, 9, 8], 300, 3],
])("%s gives its number of steps", (_, deltas, gapMs, steps) => {
  expect(stepsOf(deltas, gapMs)).toBe(steps);
});

test("a wheel that scrolls by lines counts every event", () => {
  expect(stepsOf([3, 3, 6], 10, 1)).toBe(3);
});

function plugIn(mapping, axes, pressed = false) {
  const pad = { connected: true, mapping, axes, buttons: [{ pressed }] };
  vi.stubGlobal("navigator", { getGamepads: () => [pad] });
  let heard = [];
  const note = (kind) => (what) => heard.push(`${kind} ${what}`);
  const sink = {
    use: note("use"),
    press: note("press"),
    release: note("release"),
    tilt: note("tilt"),
  };
  const pads = new Gamepads(sink, () => heard.push("unknown layout"));
  return (changes, listening = true) => {
    heard = [];
    Object.assign(pad, changes);
    pads.poll(listening);
    return heard;
  };
}

test("an idle pad of unknown layout does nothing, and its left stick and buttons work", () => {
  const poll = plugIn("", [0, 0, -1, 0, 0, -1]);
  expect([poll(), poll()]).toEqual([[], []]);
  expect(poll({ axes: [1, 0, -1, 0, 0, -1] })).toEqual([
    "unknown layout",
    "use gamepad",
    "tilt LeftStick",
  ]);
  expect(poll({ buttons: [{ pressed: true }] })).toContain("press PadA");
});

test("pedals that rest at one end, and a switch that is always on, do nothing", () => {
  const poll = plugIn("", [-1, -1], true);
  expect([poll(), poll()]).toEqual([[], []]);
});

test("a stick that has drifted does not keep taking over from the mouse", () => {
  const poll = plugIn("standard", [0.25, 0, 0, 0]);
  expect(poll()).toContain("use gamepad");
  expect(poll({ axes: [0.26, 0, 0, 0] })).toEqual(["tilt LeftStick"]);
  expect(poll({ axes: [0.9, 0, 0, 0] })).toContain("use gamepad");
});

test("a game that stops listening lets go of the pad", () => {
  const poll = plugIn("standard", [0, 0, 0, 0], true);
  expect([poll(), poll({}, false)]).toEqual([["use gamepad", "press PadA"], ["release PadA"]]);
});
