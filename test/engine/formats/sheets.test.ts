import { loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { reader } from "../../files.ts";

const box = (x) => ({ frame: { x, y: 0, w: 4, h: 4 } });
const load = (json, more = {}) =>
  loadSheet("a.json", reader({ "a.json": JSON.stringify(json), ...more }));
const order = ({ steps, loops }) =>
  `${steps.map(({ frame }) => frame).join(" ")}${loops ? " …" : ""}`;

test("a TexturePacker frame keeps its trim, rotation and pivot", async () => {
  const { frames, animations, images } = await loadSheet("sheets/packed.json", reader());
  expect(images).toEqual(["sheets/packed.png"]);
  expect(frames["flag.png"]).toMatchObject({
    source: { width: 4, height: 8 },
    rotated: true,
    width: 8,
    height: 8,
    offset: { x: 0, y: 4 },
  });
  expect(frames["grass.png"].pivot).toEqual({ x: 0, y: 1 });
  expect(order(animations.blink)).toBe("grass.png flag.png …");
});

test("Aseprite's tags count frames in the file's order, with directions, repeats and durations", async () => {
  const { animations, frames, images } = await loadSheet("sheets/tagged.json", reader());
  expect(
    Object.fromEntries(Object.entries(animations).map(([name, each]) => [name, order(each)])),
  ).toEqual({
    forward: "30 2 1 …",
    reverse: "1 2 1 2",
    pingpong: "30 2 1 2 …",
    "pingpong#2": "1 2 30 2 1 2 30",
  });
  expect(animations.forward.steps.map(({ durationMs }) => durationMs)).toEqual([10, 20, 30]);
  expect([frames[30].pivot, frames[1].pivot]).toEqual([
    { x: 0.5, y: 0.5 },
    { x: 0.25, y: 1 },
  ]);
  expect(images).toEqual(["sheets/packed.png"]);
});

test("the array form keeps names, and frames that share one stay apart", async () => {
  const { frames, animations } = await load({
    frames: [0, 4].map((x) => ({ filename: "f", duration: 5, ...box(x) })),
  });
  expect([frames.f.source.x, frames["f#2"].source.x, order(animations.a)]).toEqual([
    0,
    4,
    "f f#2 …",
  ]);
});

test("a multi-atlas and a multi-pack put frames on several images", async () => {
  const textures = ["one", "two"].map((name) => ({
    image: `${name}.png`,
    frames: [{ filename: name, ...box(0) }],
  }));
  const pack = (name, other) => ({
    frames: { [name]: box(0) },
    meta: { image: `${name}.png`, related_multi_packs: [other] },
  });
  for (const sheet of [
    await load({ textures }),
    await load(pack("one", "b.json"), { "b.json": JSON.stringify(pack("two", "a.json")) }),
  ]) {
    expect(sheet).toMatchObject({
      images: ["one.png", "two.png"],
      frames: { one: { image: 0 }, two: { image: 1 } },
    });
  }
});

test("a plain grid is cut by the image's size", async () => {
  const grid = {
    image: "maps/parts/colors.png",
    tileWidth: 8,
    tileHeight: 8,
    margin: 2,
    spacing: 2,
  };
  const { frames, animations } = await loadSheet(
    { ...grid, sprites: { still: [2], walk: [3, 0] } },
    reader(),
  );
  expect([frames.still.source, frames["walk 0"].source]).toMatchObject([
    { x: 2, y: 12 },
    { x: 12, y: 12 },
  ]);
  expect(order(animations.walk)).toBe("walk 0 walk 1 …");
  await expect(loadSheet({ ...grid, sprites: { far: [4] } }, reader())).rejects.toThrow(
    '"far" names tile 4, and the image has tiles 0 to 3',
  );
});

test.each([
  [
    { frames: [box(0)], meta: { frameTags: [{ name: "t", from: 0, to: 1 }] } },
    "meta.frameTags[0].to is 1",
  ],
  [
    { frames: [box(0)], meta: { frameTags: [{ name: "t", from: 0, to: 0, repeat: 1e9 }] } },
    "repeat is 1000000000",
  ],
  [
    { frames: { a: box(9) }, meta: { size: { w: 8, h: 8 } } },
    "frames.a.frame lies outside the image",
  ],
  [{ frames: { a: box(0) }, animations: { run: ["b"] } }, 'animations.run names the frame "b"'],
  [{ meta: {} }, "frames is missing"],
])("a bad sheet is refused with its place: %#", async (json, message) => {
  await expect(load(json)).rejects.toThrow(message);
});
