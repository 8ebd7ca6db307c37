import {
  boundsOf,
  childrenOf,
  createWorld,
  Extent,
  Parent,
  Sprite,
  setParent,
  Transform,
  worldTransform,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareRanks, rankOf } from "../../../src/browser/view/ranks.ts";
import { between, forAll } from "../../property.ts";

function family() {
  const world = createWorld();
  const root = world.spawn(
    Transform({ x: 100, rotation: Math.PI / 2, scale: 2 }),
    Extent({ width: 4, height: 2 }),
  );
  const child = world.spawn(Parent({ id: root }), Transform({ x: 10 }));
  const grandchild = world.spawn(Parent({ id: child }), Transform({ y: 5 }));
  return { world, root, child, grandchild };
}

test("a world transform composes place, rotation and scale", () => {
  const { world, grandchild } = family();
  expect(worldTransform(world, grandchild)).toEqual({
    x: 90,
    y: 20,
    rotation: Math.PI / 2,
    scale: 2,
  });
});

test("bounds follow every change at once", () => {
  const { world, root, child } = family();
  expect(boundsOf(world, root)).toEqual({ x: 90, y: -4, width: 12, height: 24 });
  world
    .query(Transform)
    .without(Parent)
    .columns((_, at) => at.x.fill(0));
  expect(boundsOf(world, root).x).toBe(-10);
  world.despawn(child);
  expect(boundsOf(world, root)).toEqual({ x: -2, y: -4, width: 4, height: 8 });
});

test("reparenting keeps the pose in the world", () => {
  const pose = fc.record({
    x: between(-99, 99),
    y: between(-99, 99),
    rotation: between(-7, 7),
    scale: between(0.2, 4),
  });
  forAll([pose, pose, fc.boolean()], (own, other, detach) => {
    const { world, root, child } = family();
    world.set(child, Transform, own);
    const before = worldTransform(world, child);
    setParent(world, child, detach ? null : world.spawn(Transform(other)));
    for (const [key, value] of Object.entries(worldTransform(world, child)))
      expect(value).toBeCloseTo(before[key], 8);
    expect(childrenOf(world, root)).toEqual([]);
  });
});

test("a cycle, an own parent and a dead parent are refused, and change nothing", () => {
  const { world, root, child, grandchild } = family();
  const dead = world.spawn();
  world.despawn(dead);
  const before = world.hash();
  expect(() => setParent(world, root, grandchild)).toThrow("cycle");
  expect(() => world.set(child, Parent, { id: child })).toThrow("cycle");
  expect(() => setParent(world, child, dead)).toThrow(`entity ${dead} is gone`);
  expect(() => world.spawn(Parent({ id: dead }))).toThrow(`entity ${dead} is gone`);
  expect(world.hash()).toBe(before);
});

test("the same child twice is listed once", () => {
  const { world, root, child } = family();
  setParent(world, child, root);
  expect(childrenOf(world, root)).toEqual([child]);
});

test("a despawn takes all descendants, however deep", () => {
  const { world, root, grandchild } = family();
  let last = grandchild;
  for (let depth = 0; depth < 20_000; depth++) last = world.spawn(Parent({ id: last }));
  const stranger = world.spawn();
  world.despawn(root);
  expect([...world.query()]).toEqual([stranger]);
});

test("sprites are drawn by order, with each family together and its parent first", () => {
  const world = createWorld();
  const sprite = (order, ...parts) =>
    world.spawn(Transform(), Sprite({ name: "a", order }), ...parts);
  const [first, second, ground] = [sprite(5), sprite(5), sprite(0)];
  const [hat, shadow] = [sprite(0, Parent({ id: first })), sprite(-1, Parent({ id: second }))];
  const order = [...world.query(Sprite)].sort((a, b) =>
    compareRanks(rankOf(world, a), rankOf(world, b)),
  );
  expect(order).toEqual([ground, shadow, first, hat, second]);
});
