import {
  Body,
  component,
  createWorld,
  field,
  loadMap,
  raycast,
  raycastAll,
  spawnMap,
  stepPhysics,
  Transform,
  Velocity,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CellMerger } from "../../../src/engine/maps/merge-cells.ts";
import { csvMap, reader, tmx } from "../../files.ts";
import { forAll } from "../../property.ts";

async function spawn(text, options) {
  const world = createWorld();
  const { bounds } = spawnMap(world, await loadMap("a.tmx", reader({ "a.tmx": text })), options);
  return { world, bounds, solidAt: (x, y) => raycast(world, { x, y }, { x, y }) !== undefined };
}

const fields = {
  opens: field.optional(field.id()),
  locks: field.optional(field.id()),
  path: field.list(field.id()),
};
const Door = component("door", fields);
const everything = await loadMap("maps/everything.tmx", reader());

test("objects spawn by class at their centre, and references become IDs", () => {
  const world = createWorld();
  spawnMap(world, everything, {
    scale: 2,
    factories: { door: (object) => [Door(object.read(fields))] },
  });
  const door = world.find("door");
  const { opens, locks, path } = world.get(door, Door);
  expect(world.get(door, Transform)).toEqual({ x: 12, y: 8, rotation: Math.PI / 2, scale: 1 });
  expect([world.has(opens, Door), locks, path[1]]).toEqual([true, null, door]);
  expect(world.get(path[0], Transform)).toMatchObject({ x: 10, y: 12 });
});

test("a factory that fails names the object and leaves nothing behind", () => {
  const world = createWorld();
  const before = world.hash();
  const factories = { light: (object) => object.read({ watts: "" }) };
  expect(() => spawnMap(world, everything, { factories })).toThrow(
    'maps/everything.tmx: object 8, of class "light": properties.watts is 60',
  );
  expect(world.hash()).toBe(before);
});

test("an oblique map loads, and is named when it cannot be spawned", async () => {
  await expect(spawn(csvMap([[1]], "", 'orientation="oblique"'))).rejects.toThrow(
    "the map is oblique",
  );
});

test("merged cells cover exactly the cells given", () => {
  forAll(
    [
      fc.array(fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 })), {
        maxLength: 90,
        size: "max",
      }),
    ],
    (cells) => {
      const merger = new CellMerger();
      for (const [x, y] of cells) merger.add(x, y);
      const covered = merger
        .rectangles()
        .flatMap(({ x, y, width, height }) =>
          Array.from(
            { length: width * height },
            (_, at) => `${x + (at % width)},${y + Math.floor(at / width)}`,
          ),
        );
      expect(covered.sort()).toEqual([...new Set(cells.map(String))].sort());
    },
  );
});

test("a block of solid tiles is one body", async () => {
  const { world, solidAt } = await spawn(
    csvMap([
      [2, 2, 2, 1],
      [2, 2, 2, 1],
    ]),
  );
  expect([world.query(Body).count(), solidAt(23, 15), solidAt(25, 15)]).toEqual([1, true, false]);
});

test.each([
  { kind: "box", width: 10, height: 10 },
  { kind: "circle", radius: 5 },
])("a $kind does not snag on a wall whose back is ragged", async (shape) => {
  const { world } = await spawn(
    csvMap(Array.from({ length: 40 }, (_, y) => [0, 0, 2, y % 2 ? 2 : 0])),
  );
  expect(world.query(Body).count()).toBe(40);
  const id = world.spawn(Transform({ x: 11, y: 10 }), Velocity(), Body({ shape }));
  for (let tick = 0; tick < 200; tick++) {
    world.set(id, Velocity, { x: 150, y: 70 });
    stepPhysics(world);
  }
  expect(world.read(id, Transform, "y")).toBeCloseTo(10 + (70 * 200) / 60, 1);
});

test("a tile's collision shape follows its flips", async () => {
  const { solidAt } = await spawn(csvMap([[4, 0x80000004, 0x20000004, 0x60000004]]));
  expect([solidAt(1, 4), solidAt(15, 4), solidAt(20, 1), solidAt(28, 7)]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([solidAt(7, 4), solidAt(9, 4), solidAt(20, 7), solidAt(28, 1)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

const SOLID = '<properties><property name="solid" type="bool" value="true"/></properties>';

test("solid objects keep their outline: concave, rotated, round or a line", async () => {
  const { solidAt } = await spawn(
    tmx(`<objectgroup>${SOLID}
      <object><polygon points="0,0 30,0 30,30 20,30 20,10 0,10"/></object>
      <object x="100" width="20" height="4" rotation="90"/>
      <object x="200" width="40" height="20"><ellipse/></object>
      <object x="300"><polyline points="0,0 10,10 20,0"/></object></objectgroup>`),
  );
  expect([solidAt(25, 25), solidAt(98, 18), solidAt(237, 10), solidAt(305, 5)]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([solidAt(15, 15), solidAt(110, 2), solidAt(202, 2), solidAt(310, 2)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test("an isometric map's cells are diamonds", async () => {
  const { solidAt, bounds } = await spawn(
    csvMap(
      [
        [0, 1],
        [0, 0],
      ],
      SOLID,
      'orientation="isometric"',
    ),
  );
  expect(bounds).toEqual({ x: 0, y: 0, width: 16, height: 16 });
  expect([solidAt(12, 8), solidAt(9, 5), solidAt(4, 8)]).toEqual([true, false, false]);
});

test("tiles and objects marked one-way are solid from above only, each row by itself", async () => {
  const marked = (name) =>
    `<properties><property name="${name}" type="bool" value="true"/></properties>`;
  const tiles = `<layer>${marked("oneWay")}<data encoding="csv">1,1,1,1</data></layer>`;
  const line = `<objectgroup><object x="0" y="40">${marked("one_way")}<polyline points="0,0 16,0"/></object></objectgroup>`;
  const { world } = await spawn(tmx(tiles + line, 'width="2" height="2"'));
  const tops = (from, to) =>
    raycastAll(world, { x: 4, y: from }, { x: 4, y: to }).map(({ point }) => Math.round(point.y));
  expect([tops(-10, 90), tops(90, -10), world.query(Body).count()]).toEqual([[0, 8, 39], [], 3]);
});
