import { Camera, createWorld, Parent, setParent, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Shaker } from "../../src/browser/effects/shaker.ts";
import { FrameClock } from "../../src/browser/frame-clock.ts";
import { lensesOf, toScreen, toWorld } from "../../src/browser/view/lens.ts";
import { Poses } from "../../src/browser/view/poses.ts";
import { content } from "../content.ts";
import { scriptedInput, startFight } from "../scripted.ts";

test("ten seconds are the same game at 30, 60 and 144 Hz", () => {
  const results = [30, 60, 144].map((hertz) => {
    const clock = new FrameClock();
    const timeline = startFight(content, 3);
    for (let frame = 0; frame <= hertz * 10; frame++) {
      for (let due = clock.advance((frame * 1000) / hertz); due > 0; due--)
        timeline.step(scriptedInput(timeline.ticks));
    }
    return [timeline.ticks, timeline.hash()];
  });
  expect(results).toEqual([0, 1, 2].map(() => [600, results[0][1]]));
});

test("a hidden tab is followed by one tick, not a burst", () => {
  const clock = new FrameClock();
  expect([0, 17, 60_000, 60_017].map((now) => clock.advance(now))).toEqual([0, 1, 1, 1]);
});

test("frames at 60 Hz with rounded times run one tick each", () => {
  const clock = new FrameClock();
  const counts = Array.from({ length: 600 }, (_, frame) =>
    clock.advance(Math.round((frame * 10_000) / 60) / 10),
  );
  expect(new Set(counts.slice(1))).toEqual(new Set([1]));
});

test("between ticks a child swings round its parent on an arc", () => {
  const world = createWorld();
  const parent = world.spawn(Transform());
  const child = world.spawn(Parent({ id: parent }), Transform({ x: 10 }));
  const poses = new Poses(world);
  world.set(parent, Transform, { x: 100, rotation: Math.PI / 2 });
  poses.afterTick();
  expect(poses.at(child, 0.5)).toMatchObject({
    x: expect.closeTo(50 + Math.sqrt(50)),
    y: expect.closeTo(Math.sqrt(50)),
  });
  poses.afterTick();
  expect(poses.at(child, 0.5)).toMatchObject({ x: 100, y: 10 });
});

test("a rotation is blended the short way round", () => {
  const world = createWorld();
  const id = world.spawn(Transform({ rotation: 3 }));
  const poses = new Poses(world);
  world.set(id, Transform, { rotation: -3 });
  poses.afterTick();
  expect(Math.abs(poses.at(id, 0.5).rotation)).toBeCloseTo(Math.PI);
});

test("nothing glides after a reparenting or a restore", () => {
  const world = createWorld();
  const [id, parent] = [world.spawn(Transform({ x: 5 })), world.spawn(Transform({ x: 100 }))];
  const saved = world.snapshot();
  const poses = new Poses(world);
  setParent(world, id, parent);
  world.set(parent, Transform, { y: 8 });
  poses.afterTick();
  expect(poses.at(id, 0.5).x).toBe(5);
  world.restore(saved);
  poses.afterTick();
  expect(poses.at(parent, 0.5).y).toBe(0);
});

test("the camera is blended, zooms, shows its whole view in any window and keeps to its limits", () => {
  const world = createWorld();
  const camera = world.spawn(Transform(), Camera({ width: 100, height: 100, zoom: 2 }));
  const poses = new Poses(world);
  world.set(camera, Transform, { x: 20 });
  poses.afterTick();
  const window = { width: 400, height: 200 };
  const lens = lensesOf(world, poses, 0.5, window)[0];
  expect(lens).toMatchObject({ x: -40, y: -25, width: 100, height: 50, scale: 4 });
  expect(toWorld(lens, toScreen(lens, { x: 3, y: 4 }))).toEqual({ x: 3, y: 4 });
  world.set(camera, Camera, { limits: { x: 0, y: 0, width: 500, height: 30 } });
  expect(lensesOf(world, poses, 0.5, window)[0]).toMatchObject({ x: 0, y: -10 });
});

test("a reframed camera zooms, and keeps its middle and its limits within the given part of the window", () => {
  const world = createWorld();
  const camera = world.spawn(Transform({ x: 5, y: 5 }), Camera({ width: 100, height: 100 }));
  const framing = { zoom: 2, within: { x: 40, y: 20, width: 200, height: 100 } };
  const lens = () => lensesOf(world, new Poses(world), 1, { width: 400, height: 200 }, framing)[0];
  expect(lens()).toMatchObject({ width: 100, height: 50, scale: 4 });
  expect(toScreen(lens(), { x: 5, y: 5 })).toEqual({ x: 140, y: 70 });
  world.set(camera, Camera, { limits: { x: 0, y: -500, width: 500, height: 510 } });
  expect(toScreen(lens(), { x: 0, y: 10 })).toEqual({ x: 40, y: 120 });
});

test("a shake dies away", () => {
  const shaker = new Shaker();
  shaker.add(8);
  const sizes = Array.from({ length: 60 }, () => Math.hypot(...Object.values(shaker.advance(16))));
  expect(sizes[0]).toBeGreaterThan(4);
  expect(sizes.at(-1)).toBe(0);
});
