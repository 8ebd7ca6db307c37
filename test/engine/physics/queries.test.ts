import { bodiesAt, raycastAll, shapeCast } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { box, capsule, circle, polygon, randomShape, scene } from "./scene.ts";

function row() {
  const { world, wall, body } = scene();
  const ids = [
    wall({ x: 100 }, box(20), { layer: "wall" }),
    body({ x: 50 }, capsule(10, 40)),
    wall({ x: 150 }, polygon([-10, -10], [10, -10], [10, 10], [5, 10], [5, -5], [-10, -5])),
    wall({ x: 100 }, circle(30), { kind: "sensor" }),
  ];
  return { world, ids };
}

test("what is at a point follows the true outline, and sensors count when asked for", () => {
  const { world, ids } = row();
  const at = (x, y, options) => bodiesAt(world, { x, y }, options);
  expect([at(100, 0), at(100, 0, { sensors: true }), at(100, 0, { layers: ["foe"] })]).toEqual([
    [ids[0]],
    [ids[0], ids[3]],
    [],
  ]);
  expect([at(50, 19), at(54, 19), at(150, 0), at(157, 0)]).toEqual([[ids[1]], [], [], [ids[2]]]);
});

test("what is in a circle or a turned box comes by ID", () => {
  const { world, ids } = row();
  expect(bodiesAt(world, { x: 75, y: 0 }, { shape: circle(21) })).toEqual([ids[0], ids[1]]);
  expect(bodiesAt(world, { x: 75, y: 0 }, { shape: circle(21), ignore: ids[0] })).toEqual([ids[1]]);
  expect(bodiesAt(world, { x: 148, y: 3 }, { shape: box(6) })).toEqual([]);
  expect(bodiesAt(world, { x: 100, y: 0, rotation: Math.PI / 2 }, { shape: box(2, 200) })).toEqual(
    ids.slice(0, 3),
  );
  expect(() => bodiesAt(world, { x: 0 }, { shape: circle(1) })).toThrow("the place is {x: 0}");
});

test("a ray gives every body on its way, nearest first", () => {
  const { world, ids } = row();
  expect(
    raycastAll(world, { x: 0, y: 0 }, { x: 300, y: 0 }).map(({ id, distance }) => [id, distance]),
  ).toEqual([
    [ids[1], expect.closeTo(45, 6)],
    [ids[0], 90],
    [ids[2], expect.closeTo(155, 6)],
  ]);
});

test("a swept shape stops where it first touches, and slides along what it only touches", () => {
  const { world, floor, wall } = scene();
  floor();
  const id = wall({ x: 100, y: -4 }, box(20, 8));
  expect(shapeCast(world, circle(10), { x: 0, y: -10 }, { x: 200, y: -10 })).toMatchObject({
    id,
    at: { x: expect.closeTo(90 - Math.sqrt(96), 3), y: -10 },
    point: { x: expect.closeTo(90, 3), y: expect.closeTo(-8, 3) },
    normal: { y: expect.closeTo(-0.2, 3) },
  });
  expect(shapeCast(world, box(20), { x: 0, y: -10 }, { x: 70, y: -10 })).toBeUndefined();
  expect(shapeCast(world, box(20), { x: 100, y: -10 }, { x: 0, y: -90 })).toMatchObject({
    id,
    distance: 0,
  });
});

test("a swept shape is clear of everything just before it stops, and in something just after", () => {
  forAll(
    [fc.nat(), between(0, 6), between(0, 6), between(-6, 6)],
    (seed, rotation, turned, y) => {
      const { world, wall } = scene(0, seed);
      const id = wall({ rotation: turned }, randomShape(world.random, 60));
      const shape = randomShape(world.random, 40);
      const { at } = shapeCast(world, shape, { x: -200, y, rotation }, { x: 200, y });
      expect(bodiesAt(world, { x: at.x - 0.5, y, rotation }, { shape })).toEqual([]);
      expect(bodiesAt(world, { x: at.x + 0.05, y, rotation }, { shape })).toEqual([id]);
    },
    300,
  );
});
