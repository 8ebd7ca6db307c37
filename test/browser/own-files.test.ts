import { expect, test } from "vitest";
import { csvMap, fixture, tmx } from "../files.ts";
import { colorsAt, drop, frames, until, usePages } from "./pages.ts";

const open = usePages();
const parts = {
  "colors.tsx": fixture("maps/parts/colors.tsx"),
  "colors.png": fixture("maps/parts/colors.png"),
};

test("Holdout says that a map has no walls, what it skipped, and what it cannot read", async () => {
  const page = await open("?scene=range&debug");
  await until(page, (now) => now.tick > 0);
  const floor = `<layer name="ground"><data>${Array(15 * 9).fill(1)}</data></layer>`;
  const potion = '<objectgroup><object name="Potion" type="item" x="8" y="8"/></objectgroup>';
  await drop(page, { "town.tmx": tmx(floor + potion, 'width="15" height="9"'), ...parts });
  await page.getByText(/has no walls.*Skipped the item "Potion"/).waitFor();
  expect((await until(page, (now) => now.player.primary)).ground).toEqual([]);
  const cut = parts["colors.png"].subarray(0, 40);
  await drop(page, { "town.tmx": csvMap([[1]]), ...parts, "colors.png": cut });
  await page.getByText("colors.png: the image is damaged").waitFor();
  await drop(page, { "town.ldtk": "{}" });
  await page.getByText(/town\.ldtk: .*LDtk/).waitFor();
});

test("a layer whose `above` is text covers a plain image, and an unused image may be missing", async () => {
  const text = tmx(`
    <tileset firstgid="99" tilewidth="8" tileheight="8"><image source="gone.png"/></tileset>
    <layer><properties><property name="above" value="true"/></properties><data>2,0</data></layer>`);
  const before = (page) =>
    page.route(/harness\/(a\.tmx|maps\/parts|sheets)/, (route) => {
      const path = route.request().url().split("harness/")[1];
      return route.fulfill({ body: path === "a.tmx" ? text : fixture(path) });
    });
  const viewport = { width: 160, height: 80 };
  const page = await open("harness/", { before, viewport, picture: true });
  await page.evaluate(async () => {
    const map = await bv.loadMap("a.tmx", window.readBytes);
    const enter = (world) => {
      bv.spawnMap(world, map);
      world.spawn(bv.Transform({ x: 8, y: 4 }), bv.Sprite({ name: "packed" }));
      world.spawn(bv.Transform({ x: 8, y: 4 }), bv.Camera({ width: 16, height: 8 }));
    };
    const game = bv.defineGame({ id: "a", version: 1, actions: {}, scenes: { main: { enter } } });
    await bv.startGame({ game, sheets: ["sheets/packed.png"], pixelArt: true, background: 0 });
  });
  await frames(page, 4);
  const [covered, bare] = await colorsAt(page, [
    [15, 15],
    [120, 40],
  ]);
  expect(covered).toEqual([0, 255, 0]);
  expect(bare).not.toEqual([0, 0, 0]);
});
