import { expect, test } from "vitest";
import { content } from "../content.ts";
import { hashesOf, jointedPile } from "../engine/physics/scene.ts";
import { fightHashes, tumblingHash } from "../scripted.ts";
import { colorsAt, usePages } from "./pages.ts";

const open = usePages();

/** A cube under a camera that sees 100 by 100, and a log of each tick's input. */
async function openCube(options) {
  const page = await open("harness/", options);
  await page.evaluate(async () => {
    window.inputs = [];
    const game = bv.defineGame({
      id: "cube",
      version: 1,
      actions: {
        go: { kind: "button", keys: ["KeyD"] },
        second: { kind: "button", keys: ["MouseRight"] },
        fail: { kind: "button", keys: ["KeyX"] },
        aim: { kind: "pointer" },
      },
      scenes: {
        main: {
          enter(world) {
            world.spawn(bv.Transform(), bv.Sprite({ name: "player" }));
            world.spawn(bv.Transform(), bv.Camera({ width: 100, height: 100 }));
          },
          update: [
            (_, { input }) => window.inputs.push(input),
            function explode(_, { input }) {
              if (input.fail) throw new Error("<b>out of cheese</b>");
            },
          ],
        },
      },
    });
    window.app = await bv.startGame({ game, sheets: ["sprites/holdout.json"] });
  });
  return page;
}

async function laterInput(page) {
  const count = await page.evaluate(() => window.inputs.length);
  await page.waitForFunction((goal) => window.inputs.length > goal, count + 5);
  return page.evaluate(() => window.inputs.at(-1));
}

const CUBE_TOP = [0x4d, 0xe1, 0xff];

test("the same scripted input gives the same hashes in Node and in Chromium", async () => {
  const page = await open("harness/");
  await page.evaluate(() => window.loadContent());
  for (const seed of [1, 2]) {
    expect(
      await page.evaluate((each) => scripts.fightHashes(window.content, each, 1800), seed),
    ).toEqual(fightHashes(content, seed, 1800));
  }
});

test("rotating bodies give the same hash in Node and in Chromium", async () => {
  const page = await open("harness/");
  expect(await page.evaluate(() => scripts.tumblingHash(400))).toBe(tumblingHash(400));
});

test.each([0, 45, 150, 400])(
  "a pile with joints, restored in Chromium at tick %i, has Node's hashes for 600 ticks",
  async (tick) => {
    const page = await open("harness/");
    const { world, run } = jointedPile(tick);
    run(tick);
    const restored = await page.evaluate((at) => {
      const pile = physics.jointedPile(at);
      pile.run(at);
      const copy = bv.createWorld();
      copy.restore(pile.world.snapshot());
      return physics.hashesOf(copy, 600);
    }, tick);
    expect(restored).toEqual(hashesOf(world, 600));
  },
);

test("a system that throws stops the game with a readable message, shown as text", async () => {
  const page = await openCube();
  await page.keyboard.press("KeyX");
  expect(await page.getByRole("alert").innerText()).toMatch(
    /The system ".+" failed in scene "main" at tick \d+: <b>out of cheese<\/b>/,
  );
  expect(await page.evaluate(() => window.app.signal.aborted)).toBe(true);
  expect(await page.locator("canvas").count()).toBe(0);
});

test("no key stays down after the window loses focus", async () => {
  const page = await openCube();
  await page.keyboard.down("KeyD");
  expect((await laterInput(page)).go).toBe(true);
  await page.evaluate(() => window.dispatchEvent(new Event("blur")));
  expect((await laterInput(page)).go).toBe(false);
});

test("a second mouse button counts while the first is down, and the aim is in the world", async () => {
  const page = await openCube({ viewport: { width: 400, height: 200 } });
  await page.mouse.move(300, 50);
  await page.mouse.down();
  await page.mouse.down({ button: "right" });
  expect(await laterInput(page)).toMatchObject({ second: true, aim: { x: 50, y: -25 } });
});

test("the canvas has one pixel for each of a dense screen's, at any size of window", async () => {
  const page = await openCube({
    picture: true,
    deviceScaleFactor: 2,
    viewport: { width: 300, height: 200 },
  });
  const size = () => page.locator("canvas").evaluate(({ width, height }) => [width, height]);
  expect(await size()).toEqual([600, 400]);
  await page.setViewportSize({ width: 200, height: 350 });
  await expect.poll(size).toEqual([400, 700]);
  expect(await colorsAt(page, [[100, 170]])).toEqual([CUBE_TOP]);
});

test("without WebGL the game is drawn on a plain canvas", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
      };
    });
  const page = await openCube({ before, picture: true });
  await laterInput(page);
  expect(await colorsAt(page, [[480, 250]])).toEqual([CUBE_TOP]);
});

test("stopping takes the game off the page", async () => {
  const page = await openCube();
  await page.evaluate(() => window.app.stop());
  expect(
    await page.evaluate(() => [document.body.children.length, document.adoptedStyleSheets.length]),
  ).toEqual([0, 0]);
});
