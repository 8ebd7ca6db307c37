import fc from "fast-check";
import { expect, test } from "vitest";
import { conflictsOf, defaultBindings, rebind } from "../../../src/engine/input/bindings.ts";
import { completeInput } from "../../../src/engine/input/input.ts";
import { InputLatch, withDeadZone } from "../../../src/engine/input/latch.ts";
import { between, forAll } from "../../property.ts";

const actions = {
  fire: { kind: "button", keys: ["Space", "MouseLeft"] },
  move: {
    kind: "direction",
    up: ["KeyW"],
    down: ["KeyS"],
    left: ["KeyA"],
    right: ["KeyD"],
    stick: "LeftStick",
  },
  order: { kind: "command", fields: { what: "", count: 1 } },
  aim: { kind: "pointer" },
};
const newLatch = () => new InputLatch(actions, defaultBindings(actions));
const sample = (latch) => latch.sample({ x: 0, y: 0 });
const fires = (latch, ticks) => Array.from({ length: ticks }, () => sample(latch).fire);

test("each tap between two ticks is seen by exactly one tick", () => {
  forAll([fc.nat(4)], (taps) => {
    const latch = newLatch();
    for (let tap = 0; tap < taps; tap++) {
      latch.press("Space");
      latch.release("Space");
    }
    expect(fires(latch, 10)).toEqual(
      Array.from({ length: 10 }, (_, tick) => tick % 2 === 0 && tick < taps * 2),
    );
  });
});

test("a flood of taps is cut short and leaves the button as it is", () => {
  const latch = newLatch();
  for (let tap = 0; tap < 500; tap++) {
    latch.release("Space");
    latch.press("Space");
  }
  expect(fires(latch, 12).slice(8)).toEqual([true, true, true, true]);
});

test("an action stays down until the last of its keys is up", () => {
  const latch = newLatch();
  latch.press("Space");
  latch.press("MouseLeft");
  latch.release("Space");
  expect(fires(latch, 3)).toEqual([true, true, true]);
  latch.releaseAll();
  expect(fires(latch, 1)).toEqual([false]);
});

test("a pause hides all input and forgets taps, and what is still held counts when it ends", () => {
  const latch = newLatch();
  latch.press("KeyW");
  latch.setPaused(true);
  latch.release("KeyW");
  latch.press("KeyA");
  latch.release("KeyA");
  latch.press("Space");
  latch.tilt("LeftStick", { x: 0.5, y: 0 });
  expect(sample(latch)).toMatchObject({ fire: false, move: { x: 0, y: 0 } });
  latch.setPaused(false);
  expect(sample(latch)).toMatchObject({ fire: true, move: { x: 0.5, y: 0 } });
  latch.release("Space");
  expect(fires(latch, 2)).toEqual([false, false]);
});

test("a diagonal is no faster, and opposite keys cancel", () => {
  const latch = newLatch();
  latch.press("KeyW");
  latch.press("KeyD");
  expect(sample(latch).move).toEqual({ x: 181 / 256, y: -181 / 256 });
  latch.press("KeyA");
  expect(sample(latch).move).toEqual({ x: 0, y: -1 });
});

test("quantised input passes a second time unchanged", () => {
  forAll(
    [between(-2, 2), between(-2, 2)],
    (x, y) => {
      const once = completeInput(actions, { move: { x, y }, aim: { x: x * 999, y } });
      expect(completeInput(actions, once)).toEqual(once);
      expect(Math.hypot(once.move.x, once.move.y)).toBeLessThan(1.004);
    },
    5000,
  );
});

test("bad scripted input is refused by name", () => {
  expect(() => completeInput(actions, { jump: true })).toThrow("input.jump is not an action");
  expect(() => completeInput(actions, { aim: { x: Number.NaN, y: 0 } })).toThrow(
    "input.aim is {x: NaN, y: 0}",
  );
});

test("a stick steers until a key does, and its dead zone is round", () => {
  const latch = newLatch();
  latch.tilt("LeftStick", { x: 0.5, y: -0.25 });
  expect(sample(latch).move).toEqual({ x: 0.5, y: -0.25 });
  latch.press("KeyA");
  expect(sample(latch).move).toEqual({ x: -1, y: 0 });
  expect(withDeadZone({ x: 0.14, y: 0.14 }, 0.2)).toEqual({ x: 0, y: 0 });
  const { x, y } = withDeadZone({ x: 0.9, y: 0.09 }, 0.2);
  expect(y / x).toBeCloseTo(0.1);
});

test("commands are checked when sent, and each is seen by one tick", () => {
  const latch = newLatch();
  expect(() => latch.send("order", { what: 1 })).toThrow("input.order.what is 1");
  latch.send("order", { what: "a" });
  latch.send("order", { what: "b", count: 2 });
  expect([1, 2, 3].map(() => sample(latch).order)).toEqual([
    { what: "a", count: 1 },
    { what: "b", count: 2 },
    null,
  ]);
});

test("a binding is replaced in its place, added or cleared, and conflicts are found", () => {
  const bindings = rebind(defaultBindings(actions), "fire", "Space", "KeyW");
  expect(bindings.fire).toEqual(["KeyW", "MouseLeft"]);
  expect(conflictsOf(bindings, "fire", "KeyW")).toEqual(["move.up"]);
  expect(rebind(bindings, "fire", null, "PadA").fire).toEqual(["KeyW", "MouseLeft", "PadA"]);
  expect(rebind(bindings, "fire", "KeyW", null).fire).toEqual(["MouseLeft"]);
  expect(rebind(bindings, "fire", "KeyW", "MouseLeft").fire).toEqual(["MouseLeft"]);
});
