import { expect, test } from "vitest";
import { csvMap, fixture, tmx } from "../files.ts";
import { colorsAt, drop, state, ticks, until, usePages } from "./pages.ts";

const open = usePages();
const [RED, GREEN, BLUE, YELLOW, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [255, 255, 255],
];

/** Shows a map, or a sprite, under a camera. The world stands still at `window.tick`. */
async function show({ text, sprite, camera, pixelArt = true }) {
  const before = (page) =>
    page.route(/harness\/(a\.tmx|maps\/parts|sheets)/, (route) => {
      const path = route.request().url().split("harness/")[1];
      return route.fulfill({ body: path === "a.tmx" ? text : fixture(path) });
    });
  const page = await open("harness/", {
    before,
    picture: true,
    viewport: { width: 320, height: 160 },
  });
  await page.evaluate(
    async (options) => {
      const map = options.text && (await bv.loadMap("a.tmx", window.readBytes));
      window.tick = 0;
      const enter = (world) => {
        if (map) bv.spawnMap(world, map);
        else world.spawn(bv.Transform({ x: 16, y: 8 }), bv.Sprite({ name: options.sprite }));
        window.camera = world.spawn(
          bv.Transform({ x: 16, y: 8, ...options.camera }),
          bv.Camera({ width: 32, height: 16 }),
        );
      };
      const update = [(world) => Object.assign(world.core, { tick: window.tick })];
      const game = bv.defineGame({
        id: "map",
        version: 1,
        actions: {},
        scenes: { main: { enter, update } },
      });
      window.app = await bv.startGame({
        game,
        sheets: ["sheets/packed.json"],
        pixelArt: options.pixelArt,
        background: 0,
      });
    },
    { text, sprite, camera, pixelArt },
  );
  const settle = () =>
    page.evaluate(async () => {
      for (const goal = window.app.timeline.ticks + 4; window.app.timeline.ticks < goal; )
        await new Promise(requestAnimationFrame);
    });
  const colors = async (...points) =>
    [
      await settle(),
      await colorsAt(
        page,
        points.map(([x, y]) => [x * 10 + 5, y * 10 + 5]),
      ),
    ][1];
  return { page, colors, settle };
}

test("tiles are cut by the image's true size, flipped and animated", async () => {
  const { page, colors } = await show({
    text: csvMap([
      [1, 0x80000001, 0x20000001, 0xe0000001],
      [2, 3, 4, 0],
    ]),
  });
  expect(await colors([3, 0], [12, 0], [16, 3], [31, 4])).toEqual([WHITE, WHITE, WHITE, WHITE]);
  expect(await colors([0, 3], [8, 0], [19, 0], [28, 7])).toEqual([RED, RED, RED, RED]);
  expect(await colors([4, 12], [12, 12], [20, 12])).toEqual([GREEN, BLUE, YELLOW]);
  await page.evaluate(() => Object.assign(window, { tick: 7 }));
  expect(await colors([12, 12])).toEqual([YELLOW]);
});

test("a layer with parallax moves less than the camera", async () => {
  const text = tmx('<layer parallaxx="0.5"><data encoding="csv">2,4</data></layer>');
  expect(await (await show({ text })).colors([7, 0], [8, 0], [16, 0])).toEqual([
    [0, 0, 0],
    GREEN,
    YELLOW,
  ]);
});

test("no seam shows between tiles or chunks at any zoom", async () => {
  const text = csvMap(Array.from({ length: 300 }, () => Array(300).fill(2)));
  const { page, settle } = await show({ text, camera: { x: 1024.3, y: 1023.6 }, pixelArt: false });
  const everywhere = Array.from({ length: 320 }, (_, x) => [x, x >> 1]).concat(
    Array.from({ length: 160 }, (_, y) => [40, y]),
  );
  for (const zoom of [0.017, 0.041, 0.073, 0.137, 0.61, 3.3]) {
    await page.evaluate(
      (each) => window.app.timeline.world.set(window.camera, bv.Camera, { zoom: each }),
      zoom,
    );
    await settle();
    expect(new Set((await colorsAt(page, everywhere)).map(String)), `at zoom ${zoom}`).toEqual(
      new Set([String(GREEN)]),
    );
  }
});

test("a frame that was trimmed and rotated is drawn upright, in its place", async () => {
  const { colors } = await show({ sprite: "flag.png" });
  expect(await colors([13, 5], [13, 10], [18, 10])).toEqual([[0, 0, 0], BLUE, RED]);
});

const room = csvMap(Array.from({ length: 5 }, () => [1, 1, 1, 1, 1, 2, 1]));
const parts = {
  "colors.tsx": fixture("maps/parts/colors.tsx"),
  "colors.png": fixture("maps/parts/colors.png"),
};

test("a map that is dropped with its tileset and image is played at once", async () => {
  const page = await open("?scene=range&debug");
  await until(page, (now) => now.tick > 0);
  await drop(page, { "room.tmx": room, ...parts });
  await until(page, (now) => now.player.primary);
  await page.keyboard.down("KeyD");
  await page.mouse.move(600, 200);
  await page.mouse.down();
  const { player } = await ticks(page, 50);
  expect(player.primary.loaded).toBeLessThan(30);
  expect(player.x).toBeCloseTo(5 * 40 - 14, 0);
});

test("a dropped map that lacks a file, or cannot be drawn, is explained and the game goes on", async () => {
  const page = await open("?scene=range&debug");
  const { ground } = await until(page, (now) => now.tick > 0);
  await drop(page, { "room.tmx": room });
  await page
    .getByText(/room\.tmx, line 2: .*maps\/parts\/colors\.tsx.*no file named colors\.tsx was given/)
    .waitFor();
  await drop(page, { "slant.tmx": csvMap([[1]], "", 'orientation="oblique"'), ...parts });
  await page.getByText("slant.tmx: the map is oblique").waitFor();
  await ticks(page, 3);
  expect((await state(page)).ground).toEqual(ground);
});
