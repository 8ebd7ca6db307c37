import { Body, bodiesAt, createWorld, loadMap, Sprite, setTile, spawnMap, tileAt } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hexagonAt, hexagonOf } from "../../../src/engine/maps/stagger.ts";
import { reader } from "../../files.ts";
import { forAll } from "../../property.ts";

const SIDE = 6;
const TILES = `<tileset firstgid="1" name="set" tilewidth="16" tileheight="16" tilecount="4" columns="4">
  <image source="set.png" width="64" height="16"/>
  <tile id="0" type="rock"><properties><property name="solid" type="bool" value="true"/></properties></tile>
  <tile id="2"><objectgroup><object x="0" y="16"><polygon points="0,0 16,0 16,-16"/></object></objectgroup></tile>
  <tile id="3"><properties><property name="oneWay" type="bool" value="true"/></properties></tile>
</tileset>`;
const GRIDS = [
  'orientation="orthogonal" tileheight="16"',
  'orientation="isometric" tileheight="8"',
  'orientation="staggered" tileheight="8" staggeraxis="y" staggerindex="even"',
  'orientation="hexagonal" tileheight="16" hexsidelength="8" staggeraxis="x" staggerindex="odd"',
];

async function mapOf(grid, objects = "") {
  const layer = (name) =>
    `<layer name="${name}" width="${SIDE}" height="${SIDE}"><data encoding="csv">${Array(SIDE * SIDE).fill(0)}</data></layer>`;
  const text = `<map ${grid} width="${SIDE}" height="${SIDE}" tilewidth="16">${TILES}${layer("a")}${layer("b")}${objects}</map>`;
  return loadMap("a.tmx", reader({ "a.tmx": text }));
}

const withCells = (map, cells) => ({
  ...map,
  layers: map.layers.map((layer, index) => ({
    ...layer,
    chunks: [{ ...layer.chunks[0], cells: cells[index] }],
  })),
});

test.each(GRIDS)(
  "after any edits, the walls are those of a map made that way: %s",
  async (grid) => {
    const blank = await mapOf(grid);
    const gid = fc.constantFrom(1, 1, 1, 0, 0, 2, 3, 4, 0x80000003);
    const layer = (each) => fc.array(each, { minLength: SIDE * SIDE, maxLength: SIDE * SIDE });
    const edit = fc.tuple(fc.nat(1), fc.nat(220), fc.nat(220), gid);
    forAll(
      [
        layer(gid),
        layer(fc.constantFrom(0, 0, 0, 1)),
        fc.array(edit, { minLength: 12, maxLength: 30 }),
      ],
      (a, b, edits) => {
        const cells = [[...a], [...b]];
        const [edited, fresh] = [createWorld(), createWorld()];
        const { id, bounds } = spawnMap(edited, withCells(blank, cells), { scale: 2 });
        for (const [place, x, y, value] of edits) {
          const point = { x: x + 0.3, y: y + 0.1 };
          const cell = tileAt(edited, id, "ab"[place], point);
          expect(setTile(edited, id, "ab"[place], point, value)).toBe(cell !== undefined);
          if (!cell) continue;
          cells[place][cell.row * SIDE + cell.column] = value;
          expect(tileAt(edited, id, "ab"[place], cell.at).gid).toBe(value & 7);
        }
        spawnMap(fresh, withCells(blank, cells), { scale: 2 });
        const wallsOf = (world) => {
          let text = "";
          for (let y = 0.37; y < bounds.height; y += 7)
            for (let x = 0.11; x < bounds.width; x += 7)
              text += `${bodiesAt(world, { x, y })
                .map((each) => Number(world.need(each, Body).oneWay))
                .sort()} `;
          return text;
        };
        expect(wallsOf(edited)).toBe(wallsOf(fresh));
      },
      15,
    );
  },
);

test("a tile tells its class, an edit is rewound, and a bad one changes nothing", async () => {
  const world = createWorld();
  const { id } = spawnMap(world, await mapOf(GRIDS[0]));
  const [point, before, hash] = [{ x: 20, y: 40 }, world.snapshot(), world.hash()];
  expect(() => setTile(world, id, "walls", point, 1)).toThrow(
    '"walls", but must be one of "a", "b"',
  );
  expect(() => setTile(world, id, "a", point, 1.5)).toThrow("gid is 1.5");
  expect(() => tileAt(world, id, "a", { x: 1 })).toThrow("finite x and y");
  expect(world.hash()).toBe(hash);
  setTile(world, id, "a", point, 1);
  expect(tileAt(world, id, "a", point)).toEqual({
    gid: 1,
    column: 1,
    row: 2,
    at: { x: 24, y: 40 },
    className: "rock",
    properties: { solid: true },
  });
  world.restore(before);
  expect([tileAt(world, id, "a", point).gid, bodiesAt(world, point)]).toEqual([0, []]);
});

test("hexagons lie as Tiled lays them, and each point is in the one that holds it", () => {
  const grid = (axis, index, sideLength) => ({
    orientation: "hexagonal",
    tileWidth: 14,
    tileHeight: 12,
    stagger: { axis, index, sideLength },
  });
  expect(hexagonOf(grid("y", "odd", 6), { x: 2, y: 1 }).flatMap(({ x, y }) => [x, y])).toEqual([
    42, 9, 49, 12, 49, 18, 42, 21, 35, 18, 35, 12,
  ]);
  const place = fc.integer({ min: -9, max: 9 });
  forAll(
    [fc.constantFrom("x", "y"), fc.constantFrom("odd", "even"), fc.nat(8), place, place],
    (axis, index, side, x, y) => {
      const map = grid(axis, index, side);
      const corners = hexagonOf(map, { x, y });
      const mean = (key) => corners.reduce((sum, each) => sum + each[key], 0) / corners.length;
      for (const corner of corners)
        expect(
          hexagonAt(map, {
            x: corner.x * 0.95 + mean("x") * 0.05,
            y: corner.y * 0.95 + mean("y") * 0.05,
          }),
        ).toEqual({ x, y });
    },
  );
});

test("a tile object's factory can keep its picture, with its size and flips", async () => {
  const objects = `<objectgroup><object id="1" name="it" type="Coin" gid="${0x80000002}" x="8" y="40" width="32" height="8"/></objectgroup>`;
  const world = createWorld();
  spawnMap(world, await mapOf(GRIDS[0], objects), {
    scale: 2,
    factories: { Coin: ({ picture }) => picture },
  });
  expect(world.get(world.find("it"), Sprite)).toMatchObject({
    name: "set#1",
    scaleX: -4,
    scaleY: 1,
  });
});
