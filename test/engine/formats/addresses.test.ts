import { loadMap, loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { csvMap, fixture, reader } from "../../files.ts";

const PNG = fixture("sheets/packed.png");
const dataUrl = (bytes) => `data:application/x;base64,${Buffer.from(bytes).toString("base64")}`;
const sheet = (image) =>
  JSON.stringify({
    frames: [0, 4].map((x) => ({ frame: { x, y: 0, w: 4, h: 4 }, duration: 9 })),
    meta: { image },
  });

test.each([
  ["art/hero.json?v=2", "art/hero.png", "hero"],
  ["art/hero.json?v=1.2&from=a/b.c#top", "art/hero.png", "hero"],
  ["art/hero.json#top", "art/hero.png", "hero"],
  ["https://cdn.example/art/hero?key=a/b", "https://cdn.example/art/hero.png", "hero"],
  ["C#/50%25 off?.json", "C#/50%25 off?.png", "50%25 off?"],
  ["v1.b#2/a.b#2.json", "v1.b#2/a.b#2.png", "a.b#2"],
])("a sheet at %s finds %s, and has its name", async (path, image, name) => {
  const { images, animations } = await loadSheet(path, reader({ [path]: sheet() }));
  expect([images, Object.keys(animations)]).toEqual([[image], [name]]);
});

test.each([
  ["b.png?v=a//../b", "art/b.png?v=a//../b"],
  ["blob:https://a.example/1", "blob:https://a.example/1"],
  [dataUrl(PNG), dataUrl(PNG)],
])("a sheet's image may have any kind of address: %#", async (image, found) => {
  const { images } = await loadSheet("art/a.json", reader({ "art/a.json": sheet(image) }));
  expect(images).toEqual([found]);
});

test("an image at any address is a sheet, or is cut into a grid", async () => {
  const files = reader({ "hero.png?v=2": PNG, "blob:null/1": PNG });
  for (const [image, name] of [
    ["hero.png?v=2", "hero"],
    ["blob:null/1", "image"],
    [dataUrl(PNG), "image"],
  ]) {
    expect((await loadSheet(image, files)).frames[name].width).toBe(16);
    const grid = { image, tileWidth: 8, tileHeight: 8, sprites: { a: [1] } };
    expect((await loadSheet(grid, files)).frames.a.source.x).toBe(8);
  }
});

test("what a data: or blob: file names is found from the reader's root", async () => {
  const text = sheet("sheets/packed.png");
  const files = reader({ "blob:https://a.example/1": text });
  for (const path of [
    dataUrl(text),
    `data:,${encodeURIComponent(text)}`,
    "blob:https://a.example/1",
  ]) {
    const { images, animations } = await loadSheet(path, files);
    expect([images, Object.keys(animations)]).toEqual([["sheets/packed.png"], ["packed"]]);
  }
  const map = await loadMap(dataUrl(csvMap([[1]])), files);
  expect(map.tilesets[0].image.source).toBe("maps/parts/colors.png");
  expect(map.source.length).toBeLessThan(50);
});

test("a message shows only the start of a data: address", async () => {
  await expect(loadSheet(dataUrl(sheet()), reader())).rejects.toThrow(
    /^data:.{35}…: it names no image, and has no name to find one by$/,
  );
  const grid = { image: dataUrl(PNG), tileWidth: 8, tileHeight: 8, sprites: { a: [7] } };
  await expect(loadSheet(grid, reader())).rejects.toThrow(/^data:.{35}…: "a" names tile 7/);
  await expect(loadMap("data:;base64,!", reader())).rejects.toThrow("not base64");
});
