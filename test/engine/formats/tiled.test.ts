import { deflateSync } from "node:zlib";
import { loadMap, tilesOf } from "byvalue";
import { expect, test } from "vitest";
import { fixture, reader, tmx } from "../../files.ts";

const load = (text, more) => loadMap("a.tmx", reader({ "a.tmx": text, ...more }));
const map = await loadMap("maps/everything.tmx", reader());
const [ground, sky, things] = map.layers;

test("XML and JSON give the same map", async () => {
  expect({ ...(await loadMap("maps/everything.tmj", reader())), source: map.source }).toEqual(map);
});

test("a map is plain data that cannot be changed", () => {
  expect(JSON.parse(JSON.stringify(map))).toEqual(map);
  expect(() => ground.chunks[0].cells.fill(0)).toThrow(TypeError);
});

test("layers are flat, hidden ones too, with what their groups add", () => {
  expect(map.layers.map(({ kind }) => kind)).toEqual(["tiles", "image", "objects"]);
  expect(ground).toMatchObject({
    groups: ["outer", "inner"],
    visible: false,
    opacity: 0.25,
    offset: { x: 11, y: 2 },
    parallax: { x: 0.25, y: 1 },
    tint: 0xff8000,
  });
  expect(sky).toMatchObject({
    repeatX: true,
    offset: { x: 3, y: 0 },
    image: { source: "maps/parts/colors.png", transparent: 0 },
  });
  expect(map).toMatchObject({
    className: "level",
    background: "#10203080",
    renderOrder: "left-up",
  });
});

test("tiles come with their place and flips", () => {
  const short = ({ x, y, gid, flipX, flipY, flipDiagonal }) =>
    `${x},${y} ${gid}${flipX ? "x" : ""}${flipY ? "y" : ""}${flipDiagonal ? "d" : ""}`;
  expect([...tilesOf(ground)].map(short)).toEqual([
    "0,0 1",
    "2,0 2x",
    "0,1 3y",
    "1,1 4d",
    "2,1 14",
  ]);
});

test("every encoding gives the same cells, in a chunk left of and above the origin", async () => {
  const { layers } = await loadMap("maps/encodings.tmx", reader());
  expect(layers).toHaveLength(6);
  for (const layer of layers) {
    expect([...tilesOf(layer)]).toMatchObject([
      { x: -2, y: -16, gid: 1 },
      { x: -2, y: -15, gid: 2, flipX: true },
      { x: -1, y: -15, gid: 4 },
    ]);
  }
});

test("properties keep their types and nesting", () => {
  expect(map.properties).toEqual({
    story: "Café, first line\nsecond line",
    gravity: -9.5,
    boss: { angry: true, loot: { coins: 3 } },
  });
  expect(things.objects[0].properties).toEqual({
    opens: { $object: 2 },
    locks: null,
    path: [{ $object: 3 }, { $object: 1 }],
  });
});

test("every shape of object is read, with type and class alike", () => {
  expect(things.objects.map(({ shape }) => shape.kind).join(" ")).toBe(
    "rectangle ellipse point polygon polyline text tile tile",
  );
  expect(things.objects.slice(0, 2)).toMatchObject([
    { className: "door", rotation: Math.PI / 2 },
    { className: "door" },
  ]);
  expect(things.objects[3].shape.points[2]).toEqual({ x: 4, y: -6.5 });
  expect(things.objects[5].shape).toMatchObject({
    text: "a <b>",
    color: "#ff0000ff",
    alignX: "center",
    wrap: true,
  });
});

test("an object takes on what its tile and its template say, unless it says otherwise", () => {
  expect(things.objects[6]).toMatchObject({
    className: "wall",
    width: 8,
    shape: { gid: 2, flipX: true },
    properties: { solid: true },
  });
  expect(things.objects[7]).toMatchObject({
    name: "lamp",
    className: "light",
    width: 16,
    height: 8,
    shape: { gid: 2 },
    properties: { watts: 60, hum: "maps/parts/hum.wav" },
  });
});

test("a template brings its tileset if the map lacks it", async () => {
  const { tilesets, layers } = await load(
    '<map width="1" height="1" tilewidth="8" tileheight="8"><objectgroup><object template="maps/parts/lamp.tx"/></objectgroup></map>',
  );
  expect(layers[0].objects[0].shape.gid - tilesets[0].firstGid).toBe(1);
});

test("tilesets have their spacing, offset, animations, collision shapes and images", () => {
  expect(map.tilesets).toMatchObject([
    {
      margin: 2,
      spacing: 2,
      tiles: {
        2: {
          animation: [
            { tile: 2, durationMs: 100 },
            { tile: 3, durationMs: 200 },
          ],
        },
        3: { collision: [{ width: 2 }] },
      },
    },
    {
      image: null,
      tileOffset: { x: 1, y: -2 },
      tiles: { 4: { part: { x: 2, y: 2, width: 8, height: 8 } } },
    },
  ]);
});

test("JSON from before Tiled 1.2 loads", async () => {
  expect(await loadMap("maps/old.json", reader())).toMatchObject({
    properties: { music: "maps/tune.ogg", level: 3 },
    tilesets: [
      {
        image: { source: "maps/parts/colors.png" },
        tiles: { 1: { animation: [{ tile: 0 }] }, 2: { properties: { solid: true } } },
      },
    ],
    layers: [
      {},
      { offset: { x: 5, y: 6 } },
      { objects: [{ id: 0, width: 8, properties: { solid: true } }] },
    ],
  });
});

test("no image is read unless it is to be embedded, and then its true size counts", async () => {
  const read = [];
  const noting = (path) => [read.push(path), fixture(path)][1];
  await loadMap("maps/everything.tmx", noting);
  expect(read).toEqual(["maps/everything.tmx", "maps/parts/colors.tsx", "maps/parts/lamp.tx"]);
  const { tilesets } = await loadMap("maps/everything.tmx", noting, { embedImages: true });
  expect(tilesets[0].image).toMatchObject({
    width: 24,
    source: `data:;base64,${fixture("maps/parts/colors.png").toString("base64")}`,
  });
});

test("a property named like a part of every object stays a property", async () => {
  const { properties } = await load(
    tmx(
      '<properties><property name="__proto__" value="x"/><property name="constructor" value="y"/></properties>',
    ),
  );
  expect(Object.entries(properties)).toEqual([
    ["__proto__", "x"],
    ["constructor", "y"],
  ]);
});

const layer = (data, attributes = 'encoding="csv"') =>
  tmx(`<layer>\n<data ${attributes}>${data}</data></layer>`);
const packed = (bytes, compression) =>
  layer(Buffer.from(bytes).toString("base64"), `encoding="base64" compression="${compression}"`);

test.each(["1,2", " 1 , 2 ,\n", "1,\n2", "1\n2", "\n\t1\t,\t2\n"])(
  "the CSV %j is two cells",
  async (text) => {
    expect((await load(layer(text))).layers[0].chunks[0].cells).toEqual([1, 2]);
  },
);

test.each([
  [
    tmx('<tileset firstgid="9" source="../gone.tsx"/><layer><data>1,9</data></layer>'),
    "a.tmx, line 3: <tileset> source names a tileset that is missing: ../gone.tsx: cannot be read",
  ],
  [tmx('<tileset firstgid="9" source="a.tmx"/>'), "this is a Tiled map, where a tileset is needed"],
  [
    tmx("", 'width="two" height="1"'),
    'a.tmx, line 1: <map> width is "two", but must be a whole number',
  ],
  [tmx("", 'width="2" height="1" orientation="round"'), 'orientation is "round"'],
  [tmx("<layer>"), "a.tmx, line 4: this is not valid XML"],
  [layer("1"), "a.tmx, line 4: <layer> data has 1 of the 2 cells"],
  [layer("1,2,3"), "more than the 2 cells"],
  [layer("1,x"), 'has "x" as cell 2'],
  [layer("!!", 'encoding="base64"'), "not valid base64"],
  [packed([1, 2, 3], "lzma"), 'compression is "lzma"'],
  [packed(deflateSync(Buffer.alloc(50_000_000)), "zlib"), "it grows past 8 bytes"],
  [
    packed([0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0, 1, 0, 0], "zstd"),
    "its window is far larger than its content",
  ],
  [
    tmx('<layer width="100000" height="100000"><data/></layer>'),
    "takes the map past 33554432 cells",
  ],
  [tmx("<group>".repeat(100_000)), "nests more than 128 deep"],
  [`{"layers":${"[".repeat(100_000)}`, "nests more than 128 deep"],
  [
    '{"tilewidth": 8,\n "layers": [{\n "type": "tilelayer"',
    "a.tmx, line 3: this is not valid JSON: it ends too early",
  ],
  [
    '{"width":1,"height":1,"tilewidth":8,"tileheight":8,"layers":[{"type":"objectgroup","objects":[{\n"x":[]}]}]}',
    "a.tmx, line 2: layers[0].objects[0].x is a list",
  ],
  [
    '{"width":1,"height":1,"tilewidth":8,"tileheight":8,"layers":[{"type":"tilelayer","data":[7]}]}',
    "uses tile 7, which is in none of the map's tilesets",
  ],
  ["<svg/>", "this is not a Tiled map"],
  ["", "a.tmx: the file is empty"],
  [Buffer.from("<map>\ncaf\xe9</map>", "latin1"), "a.tmx, line 2: this is not UTF-8 text"],
])("a bad map is refused with its file, place and cause: %#", async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

test("a template that includes itself is refused", async () => {
  const template = (other) => `<template><object template="${other}"/></template>`;
  await expect(
    load(tmx('<objectgroup><object template="b.tx"/></objectgroup>'), {
      "b.tx": template("c.tx"),
      "c.tx": template("./b.tx"),
    }),
  ).rejects.toThrow("includes itself: b.tx → c.tx → b.tx");
});
