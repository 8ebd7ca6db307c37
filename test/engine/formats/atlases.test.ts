import { loadSheet } from "byvalue";
import { expect, onTestFinished, test, vi } from "vitest";
import { fixture, reader } from "../../files.ts";

const PNG = fixture("sheets/packed.png");
const steps = (animation) => animation.steps.map(({ frame }) => frame);
const xml = (image, frame = 'x="0" y="0" width="4" height="4"') =>
  `<TextureAtlas ${image}>\n<SubTexture name="a" ${frame}/></TextureAtlas>`;
const json = (image, frame = { x: 0, y: 0, w: 4, h: 4 }, more = {}) =>
  JSON.stringify({ frames: { a: { frame, ...more } }, meta: { image } });

function warnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.join("\n");
}

test("a Starling atlas keeps trim, rotation and pivots, and numbered frames play in order", async () => {
  const { images, frames, animations } = await loadSheet("sheets/starling.xml", reader());
  expect(images).toEqual(["sheets/packed.png"]);
  expect(frames.wave0001).toEqual({
    image: 0,
    source: { x: 0, y: 0, width: 4, height: 8 },
    rotated: true,
    width: 8,
    height: 8,
    offset: { x: 0, y: 4 },
    pivot: { x: 0.25, y: 1 },
  });
  expect([frames.wave0000.pivot.y, frames["grass_0001.png"].pivot.y]).toEqual([1, 0.5]);
  expect(Object.keys(animations)).toEqual(["wave"]);
  expect(steps(animations.wave)).toEqual(["wave0000", "wave0001"]);
});

test("a libGDX atlas has pages, offsets from the bottom and indexed frames, in either syntax", async () => {
  const sheet = await loadSheet("sheets/old.atlas", reader());
  expect(await loadSheet("sheets/new.atlas", reader())).toEqual(sheet);
  expect(sheet).toMatchObject({
    images: ["sheets/packed.png", "maps/parts/colors.png"],
    frames: {
      walk_10: {
        source: { width: 4, height: 8 },
        rotated: true,
        anticlockwise: true,
        width: 10,
        offset: { x: 2, y: 3 },
      },
      walk_2: { image: 1, source: { x: 2, y: 12 } },
      "ui:grass": { image: 0, rotated: false },
    },
  });
  expect(steps(sheet.animations.walk)).toEqual(["walk_2", "walk_10"]);
});

test("a plain image is one frame, named like its file", async () => {
  expect(await loadSheet("sheets/packed.png", reader())).toMatchObject({
    images: ["sheets/packed.png"],
    frames: { packed: { source: { x: 0, y: 0, width: 16, height: 8 } } },
  });
});

test.each([
  ["hero.json", json("Sprite-0001.png"), []],
  ["hero.png.json", json("old.png"), []],
  ["hero.json", json("export/hero.png"), []],
  ["hero.atlas", "pack.png\na\nbounds:0,0,4,4", []],
  ["hero.xml", xml('imagePath="sprites.png"'), ["sprites.png"]],
])("%s takes the image of its own name, and says so: %#", async (path, text, others) => {
  const said = warnings();
  const files = Object.fromEntries([...others, "hero.png"].map((name) => [name, PNG]));
  const { images } = await loadSheet(path, reader({ ...files, [path]: text }));
  expect(images).toEqual(["hero.png"]);
  expect(said()).toContain(`${path}: hero.png is used in place of`);
});

test("the image that a sheet names is kept if it is there, or if no other can stand in", async () => {
  const imageOf = async (text, files) =>
    (await loadSheet("a.xml", reader({ "a.xml": text, ...files }))).images[0];
  const far = xml('imagePath="b.png"', 'x="90" y="0" width="4" height="4"');
  expect([
    await imageOf(xml('imagePath="b.png"'), { "a.png": PNG, "b.png": PNG }),
    await imageOf(xml('imagePath="b.png"'), {}),
    await imageOf(far, { "a.png": PNG }),
    await imageOf(xml(""), {}),
  ]).toEqual(["b.png", "b.png", "b.png", "a.png"]);
});

test.each([
  [json("a.png", { x: 13, y: 5, w: 4, h: 4 }), { x: 0, y: 0 }],
  [json("a.png", { x: -1, y: -1, w: 4, h: 4 }), { x: 1, y: 1 }],
  [json("a.png", { x: 13, y: 5, w: 4, h: 4 }, { rotated: true }), { x: 0, y: 1 }],
  ["a.png\na\nbounds:13,5,4,4\nrotate:true", { x: 1, y: 0 }],
])("a frame that reaches outside its image is clipped in its place: %#", async (text, offset) => {
  const said = warnings();
  const path = `clip${offset.x}${offset.y}`;
  const { frames } = await loadSheet(path, reader({ [path]: text, "a.png": PNG }));
  expect(frames.a).toMatchObject({ source: { width: 3, height: 3 }, width: 4, height: 4, offset });
  expect(said()).toContain('are clipped: "a"');
});

test.each([
  [xml("", 'x="0" y="0" width="4"'), "a, line 2: <SubTexture> height is missing"],
  [xml("", 'x="16" y="0" width="4" height="4"'), "line 2: <SubTexture> lies outside the image"],
  [xml("", 'flipX="true"'), "flipX is not applied"],
  ["<TextureAtlas/>", "a: the file has no frames"],
  ["a.png\nb\nxy: 1, 2\nsize: 3", 'a, line 4: <b> size is "3", but must be 2 numbers'],
  ["a.png\nb\nbounds:0,0,1,1\nrotate:45", 'a, line 4: <b> rotate is "45"'],
  ["a.png\nb\nbounds:0,0,1,1\nc", "a, line 4: <c> is neither the file name of an image nor"],
  ["b\nbounds:0,0,1,1", "a, line 1: <b> comes before the name of any image"],
  ["Dear reader", "a: this is not a sprite sheet"],
  [PNG.subarray(0, 45), "a: the image is damaged: it ends too early"],
])("a bad atlas is refused with its place and cause: %#", async (text, message) => {
  await expect(loadSheet("a", reader({ a: text, "a.png": PNG }))).rejects.toThrow(message);
});
