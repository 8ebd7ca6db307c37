// Each kind of drawing is read back from the screen: as it starts, changed, rewound, and after a lost context.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { colorsAt, frames, usePages } from "./pages.ts";

const open = usePages();
const COLORS = {
  R: [255, 0, 0],
  G: [0, 255, 0],
  B: [0, 0, 255],
  Y: [255, 255, 0],
  W: [255, 255, 255],
  ".": [0, 0, 0],
};

/** Four tiles of 8 by 8 with no gap between: red, green, blue and white. */
function paintTiles() {
  const context = Object.assign(document.createElement("canvas"), {
    width: 16,
    height: 16,
  }).getContext("2d");
  for (const [at, fillStyle] of ["red", "lime", "blue", "white"].entries())
    Object.assign(context, { fillStyle }).fillRect((at % 2) * 8, (at >> 1) * 8, 8, 8);
  return context.canvas.toDataURL();
}

const drawing = (body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20">${body}</svg>`;
const square = (fill) => drawing(`<path d="M0 0h20v20H0z" fill="${fill}"/>`);
const FILES = {
  "disc.svg": drawing('<circle cx="10" cy="10" r="10" fill="lime"/>'),
  "frame.svg": drawing('<path d="M0 0h20v20H0z" fill="red"/><path d="M5 5h10v10H5z" fill="blue"/>'),
  "walk_1.svg": square("red"),
  "walk_2.svg": square("blue"),
};

/**
 * Starts a game on a black window of 200 by 100. `enter`, `change` and `view` run in the page, where `put`
 * spawns and `tiles` is the image. The key C makes the change, and Q rewinds.
 */
async function show({ enter, change, view, options = {}, page: more, first }) {
  const before = async (page) => {
    if (first) await page.addInitScript(first);
    await page.route(/\w+\.svg$/, (route) =>
      route.fulfill({ body: FILES[route.request().url().split("/").pop()] }),
    );
  };
  const page = await open("harness/", {
    before,
    picture: true,
    viewport: { width: 200, height: 100 },
    ...more,
  });
  await page.evaluate(`(async () => {
    const { Transform } = bv;
    window.tiles = (${paintTiles})();
    window.box = (width, height = width) => ({ kind: "box", width, height });
    window.map = (rest, data) => bv.loadMap("a.tmj", async () => new TextEncoder().encode(JSON.stringify({
      width: 2, height: 2, tilewidth: 8, tileheight: 8, ...rest,
      tilesets: [{ firstgid: 1, name: "set", image: tiles, tilewidth: 8, tileheight: 8 }],
      layers: [{ type: "tilelayer", name: "ground", width: 2, height: 2, data }],
    })));
    window.loaded = await (${options.load ?? "() => {}"})();
    const enter = (world) => {
      window.put = (at, ...parts) => world.spawn(Transform(at), ...parts);
      window.id = (${enter})(world, bv);
    };
    const update = [(world, tick) => tick.pressed.change && (${change ?? "() => {}"})(world, bv, tick)];
    const actions = { change: { kind: "button", keys: ["KeyC"] }, back: { kind: "button", keys: ["KeyQ"] } };
    const rewind = { seconds: 60, when: ({ input }) => input.back };
    window.app = await bv.startGame({
      game: bv.defineGame({ id: "draw", version: 1, actions, rewind, scenes: { main: { enter, update } } }),
      sheets: [...${JSON.stringify(Object.keys(FILES))}, { image: tiles, tileWidth: 8, tileHeight: 8, sprites: { red: [0], green: [1], white: [3] } }],
      background: 0,
      fonts: ${JSON.stringify(options.fonts)},
      pixelArt: ${options.pixelArt ?? false},
      views: [${view ?? ""}],
    });
  })()`);
  await page.addStyleTag({ content: ".bv-game > :not(canvas) { opacity: 0 }" });
  return page;
}

/** A letter for each point, or "?" where the colour is none of them. */
async function lettersAt(page, points, near = 12) {
  const isNear = (a, b) => a.every((each, index) => Math.abs(each - b[index]) <= near);
  const colors = await colorsAt(page, points);
  return colors
    .map((color) => Object.keys(COLORS).find((key) => isNear(COLORS[key], color)) ?? "?")
    .join("");
}

async function change(page) {
  await page.evaluate(() => Object.assign(window, { changedAt: app.timeline.world.tick }));
  await page.keyboard.press("KeyC");
  await frames(page, 3);
}

/** Q stays down, so that the world stays as it was before the change. */
async function rewind(page) {
  await page.keyboard.down("KeyQ");
  await page.evaluate(() => stepUntil(() => app.timeline.world.tick <= changedAt));
}

async function loseContext(page) {
  await page.evaluate(async () => {
    const canvas = document.querySelector(".bv-game > canvas");
    const loser = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    for (const [act, event] of [
      ["loseContext", "webglcontextlost"],
      ["restoreContext", "webglcontextrestored"],
    ]) {
      loser[act]();
      await new Promise((done) => canvas.addEventListener(event, done, { once: true }));
      await stepUntil((stepped) => stepped > 10);
    }
  });
}

/** The text of a function, though it was written as a method. */
const asFunction = (method) =>
  method && `Object.values({ ${/^\w+\(/.test(method) ? method : `it: ${method}`} })[0]`;

const row = (y, ...xs) => xs.map((x) => [x, y]);

const CASES = {
  "filled, rounded and outlined shapes": {
    enter(_, { Figure }) {
      put(
        { x: 20, y: 20 },
        Figure({ shape: box(30), color: 0xff0000, outline: 0xffff00, thickness: 4 }),
      );
      put({ x: 60, y: 20 }, Figure({ shape: box(30), rounding: 12, color: 0x00ff00 }));
      return put(
        { x: 100, y: 20 },
        Figure({
          shape: { kind: "circle", radius: 15 },
          color: null,
          outline: 0x0000ff,
          thickness: 4,
        }),
      );
    },
    change: (world, { Figure }) => world.set(id, Figure, { color: 0xffffff }),
    points: [...row(20, 20, 34, 39, 60, 100, 114), ...row(6, 46)],
    letters: ["RY.G.B.", "RY.GWB."],
  },
  "a line, a concave polygon, and a body as its own shape": {
    enter(_, { Body, Figure }) {
      const points = (...all) => all.map(([x, y]) => ({ x, y }));
      put(
        {},
        Figure({
          shape: { kind: "line", points: points([10, 50], [50, 50], [50, 90]) },
          thickness: 6,
        }),
      );
      put(
        { x: 70 },
        Figure({
          shape: { kind: "polygon", points: points([0, 0], [20, 60], [40, 0], [40, 90], [0, 90]) },
          color: 0xff0000,
        }),
      );
      return put(
        { x: 160, y: 50 },
        Body({ kind: "static", shape: box(10) }),
        Figure({ color: 0x0000ff }),
      );
    },
    change: (world, { Body }) => world.set(id, Body, { shape: box(50) }),
    points: [...row(50, 30, 75, 90, 160, 180), ...row(70, 30, 50, 90)],
    letters: ["WR.B..WR", "WR.BB.WR"],
  },
  "text with its colour, outline, alignment and wrapping": {
    enter: (_, { Text }) =>
      put(
        { x: 20, y: 50 },
        Text({
          text: "█ █",
          size: 30,
          align: "left",
          color: 0x00ff00,
          outline: 0xff0000,
          thickness: 8,
        }),
      ),
    change: (world, { Text }) => world.set(id, Text, { width: 30, color: 0x0000ff }),
    points: [...row(38, 5, 15, 30, 62), ...row(81, 30)],
    letters: [".RGG.", ".RB.B"],
  },
  "a drawing, a pivot, a flash and blend modes": {
    enter(_, { Look, Sprite }) {
      put({ x: 100, y: 50, scale: 4 }, Sprite({ name: "red" }), Look({ pivot: { x: 0, y: 1 } }));
      put({ x: 130, y: 30, scale: 2 }, Sprite({ name: "green" }), Look({ blend: "add" }));
      return put({ x: 40, y: 50, scale: 3 }, Sprite({ name: "disc" }), Look());
    },
    change: (world, { Look }) => world.set(id, Look, { flash: 0xffffff }),
    points: [
      [40, 50],
      [13, 23],
      [68, 50],
      [105, 45],
      [95, 55],
      [126, 30],
      [135, 30],
    ],
    letters: ["G.GR.YG", "W.WR.YG"],
  },
  "repeated and nine-slice pictures": {
    enter: (_, { Panel, Sprite }) =>
      put({ x: 100, y: 50 }, Sprite({ name: "frame" }), Panel({ width: 110, height: 60 })),
    change: (world, { Panel }) => world.set(id, Panel, { border: 5 }),
    points: row(50, 43, 47, 55, 65, 75, 152, 157),
    letters: [".RBRBB.", ".RBBBR."],
  },
  "numbered frames, paced by the rules": {
    enter(world, { animate, Sprite }) {
      const id = put({ x: 50, y: 50 }, Sprite({ name: "red" }));
      animate(world, id, "walk", { speed: 0 });
      return id;
    },
    change: (world, { animate }) => animate(world, id, "walk", { once: true, ticks: 1 }),
    points: row(50, 50),
    letters: ["R", "B"],
  },
  "sorting by y, with a child, and by order": {
    enter(_, { Figure, Look, Parent, Sprite }) {
      const id = put({ x: 50, y: 55, scale: 4 }, Sprite({ name: "red" }), Look({ sortsByY: true }));
      put({ x: 6 }, Parent({ id }), Figure({ shape: box(4), color: 0xffff00 }));
      put({ x: 60, y: 50 }, Figure({ shape: box(60), color: 0x0000ff }), Look({ sortsByY: true }));
      put({ x: 60, y: 30 }, Figure({ shape: box(8), order: 1 }));
      return id;
    },
    change: (world, { Transform }) => world.set(id, Transform, { y: 45 }),
    points: [...row(50, 50, 74), ...row(30, 60)],
    letters: ["RYW", "BBW"],
  },
  "a thing that is fixed to the window, under a camera that moves and zooms": {
    enter(_, { Camera, Figure, Look }) {
      put({ x: -10, y: 10 }, Figure({ shape: box(10) }), Look({ fixed: { x: 1, y: 0 } }));
      put({}, Figure({ shape: box(10), color: 0xff0000 }));
      return put({}, Camera({ width: 200, height: 100, zoom: 2 }));
    },
    change: (world, { Transform }) => world.set(id, Transform, { x: 30 }),
    points: [...row(10, 190, 182), ...row(50, 108, 40)],
    letters: ["W.R.", "W..R"],
  },
  "coloured light, a cone, and the shadow of a static body": {
    enter(world, { Ambient, Body, Figure, Light }) {
      world.setResource(Ambient, { color: 0x0000ff });
      put({ x: 100, y: 50 }, Figure({ shape: box(200) }));
      put({ x: 130, y: 50 }, Body({ kind: "static", shape: box(6, 20) }));
      return put({ x: 100, y: 50 }, Light({ color: 0xffff00, radius: 2000 }));
    },
    change: (world, { Light }) => world.set(id, Light, { cone: 2, shadows: false }),
    points: [...row(50, 50, 115, 170), ...row(90, 150)],
    letters: ["WWBW", "BWWW"],
  },
  "a figure and an effect that shine in the dark": {
    enter(world, { Ambient, Figure, Look }) {
      world.setResource(Ambient, { color: 0x0000ff });
      return put({ x: 50, y: 50 }, Figure({ shape: box(20) }), Look());
    },
    view: ({ effects }) => ({
      frame() {
        effects.draw({ name: "white", at: { x: 100, y: 50 }, scaleX: 3 });
        effects.draw({ name: "white", at: { x: 150, y: 50 }, scaleX: 3, lit: false });
      },
    }),
    change: (world, { Look }) => world.set(id, Look, { lit: false }),
    points: row(50, 50, 100, 150),
    letters: ["BBW", "WBW"],
  },
  "a split screen, in which one camera turns and shows one layer": {
    enter(_, { Camera, Figure, Look, Viewport }) {
      put({ x: 30 }, Figure({ shape: box(12), color: 0xff0000 }));
      put({ x: -30 }, Figure({ shape: box(12), color: 0x00ff00 }), Look({ layer: "marks" }));
      put({}, Camera({ width: 100, height: 100 }), Viewport({ width: 0.5 }));
      return put(
        { rotation: Math.PI / 2 },
        Camera({ width: 100, height: 100 }),
        Viewport({ x: 0.5, width: 0.5 }),
      );
    },
    change: (world, { Viewport }) => world.set(id, Viewport, { turns: true, layers: ["marks"] }),
    points: [...row(50, 20, 80, 120, 180), [150, 80], [150, 20]],
    letters: ["GRGR..", "GR..G."],
  },
  "shapes that shrink to nothing": {
    enter: (_, { Figure }) =>
      [box(20), { kind: "circle", radius: 10 }].map((shape, at) =>
        put(
          { x: 50 + 100 * at, y: 50 },
          Figure({ shape, color: 0xff0000, outline: 0xff0000, thickness: 4 }),
        ),
      ),
    change: (world, { Figure }) =>
      [box(0, 20), { kind: "circle", radius: 0 }].map((shape, at) =>
        world.set(id[at], Figure, { shape }),
      ),
    points: row(50, 50, 150),
    letters: ["RR", ".."],
  },
  "a camera between bars": {
    enter(_, { Camera, Figure, Viewport }) {
      put({}, Figure({ shape: box(400), color: 0xff0000 }));
      put({ x: 40 }, Figure({ shape: box(12), color: 0x00ff00 }));
      return put({}, Camera({ width: 100, height: 100 }), Viewport({ letterbox: true }));
    },
    change: (world, { Viewport }) => world.set(id, Viewport, { letterbox: false }),
    points: row(50, 45, 55, 140, 155),
    letters: [".RG.", "RRGR"],
  },
  "a tile that is changed, and a tile as a sprite": {
    options: { load: () => map({}, [1, 2, 3, 4]) },
    enter(world, { Sprite, spawnMap }) {
      put({ x: 150, y: 50, scale: 4 }, Sprite({ name: "set#2" }));
      return spawnMap(world, loaded, { scale: 5 }).id;
    },
    change: (world, { setTile }) => [
      setTile(world, id, "ground", { x: 1, y: 1 }, 4),
      setTile(world, id, "ground", { x: 60, y: 1 }, 0),
    ],
    points: [...row(20, 20, 60), ...row(60, 20, 150)],
    letters: ["RGBB", "W.BB"],
  },
  "a backdrop behind a map": {
    options: { load: () => map({}, [1, 0, 3, 4]) },
    enter(world, { Figure, Look, spawnMap }) {
      spawnMap(world, loaded, { scale: 5 });
      return put({}, Figure({ shape: box(400), color: 0xffff00 }), Look());
    },
    change: (world, { Look }) => world.set(id, Look, { behind: true }),
    points: row(20, 20, 60),
    letters: ["YY", "RY"],
  },
  "a hexagonal map": {
    options: {
      load: () =>
        map(
          { orientation: "hexagonal", hexsidelength: 4, staggeraxis: "y", staggerindex: "odd" },
          [1, 2, 3, 4],
        ),
    },
    enter: (world, { spawnMap }) => spawnMap(world, loaded, { scale: 5 }).id,
    change: (world, { setTile }) => setTile(world, id, "ground", { x: 40, y: 50 }, 2),
    points: [...row(15, 20, 60, 90), ...row(35, 10, 30), ...row(60, 10, 40, 90)],
    letters: ["RG.RB.BW", "RG.RG.GW"],
  },
  "objects of pixi.js below, among and above the sprites": {
    enter(_, { Sprite }) {
      put({ x: 60, y: 50, scale: 5 }, Sprite({ name: "red", order: -1 }));
      put({ x: 100, y: 50, scale: 5 }, Sprite({ name: "green", order: 1 }));
      return put({ x: 80, y: 50 });
    },
    view({ pixi, timeline }) {
      const block = (color, ...sides) => new Graphics().rect(...sides).fill(color);
      pixi.below.addChild(block(0x0000ff, 20, 40, 30, 20));
      pixi.above.addChild(block(0xffffff, 110, 40, 30, 20));
      return {
        frame: () =>
          timeline.world.alive(id) && pixi.tie(id, () => block(0xffff00, -10, -10, 20, 20)),
      };
    },
    change: (world) => world.despawn(id),
    points: row(50, 30, 45, 75, 85, 115),
    letters: ["BRYGW", "BRRGW"],
  },
  "a filter on the picture, which leaves what is fixed alone": {
    enter(_, { Figure, Look, Sprite }) {
      put({ x: 150, y: 50 }, Figure({ shape: box(20), color: 0xff0000 }), Look({ fixed: {} }));
      return put({ x: 50, y: 30, scale: 3 }, Sprite({ name: "red" }));
    },
    view({ pixi, timeline }) {
      const swap = new ColorMatrixFilter();
      swap.matrix = [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0];
      return {
        frame: () =>
          Object.assign(pixi, { filters: timeline.world.has(id, bv.Look) ? [swap] : [] }),
      };
    },
    change: (world, { Look }) => world.add(id, Look()),
    points: [
      [50, 30],
      [50, 70],
      [150, 50],
    ],
    letters: ["R.R", "G.R"],
  },
};

test.each(Object.keys(CASES).map((name, index) => [name, 1 + (index % 2)]))(
  "%s, at density %i",
  async (name, deviceScaleFactor) => {
    const { points, letters, view, ...game } = CASES[name];
    const page = await show({
      ...game,
      enter: asFunction(game.enter),
      view: asFunction(view),
      page: { deviceScaleFactor },
    });
    const seen = [await lettersAt(page, points)];
    await change(page);
    seen.push(await lettersAt(page, points));
    await loseContext(page);
    seen.push(await lettersAt(page, points));
    await rewind(page);
    seen.push(await lettersAt(page, points));
    expect(seen).toEqual([letters[0], letters[1], letters[1], letters[0]]);
  },
);

test.each([
  [1.37, true],
  [1.37, false],
  [0.43, false],
])(
  "at zoom %d with pixelArt %s, a floor of sprites and a stretched tile show no other colour",
  async (zoom, pixelArt) => {
    const enter = `(_, { Camera, Sprite }) => {
    for (let at = 0; at < 1600; at++) put({ x: (at % 40) * 8 - 316, y: Math.floor(at / 40) * 8 - 156 }, Sprite({ name: "red" }));
    put({ x: 160 }, Sprite({ name: "white", scaleX: 40, scaleY: 40, tint: 0xff0000 }));
    put({ x: 0.3, y: 0.2 }, Camera({ width: 200, height: 100, zoom: ${zoom} }));
  }`;
    const page = await show({ enter, options: { pixelArt } });
    const points = Array.from({ length: 200 * 25 }, (_, at) => [
      at % 200,
      40 + Math.floor(at / 200),
    ]);
    expect(new Set(await lettersAt(page, points, 2))).toEqual(new Set("R"));
  },
);

test("the screen goes black between two scenes", async () => {
  const page = await show({
    enter: (_, { Sprite }) => put({ x: 50, y: 50, scale: 5 }, Sprite({ name: "white" })),
    change: (_, __, { scenes }) => scenes.start("main", { fadeTicks: 3000 }),
  });
  await change(page);
  const seen = [];
  for (const ticks of [0, 2950, 3050]) {
    await page.evaluate((count) => Array.from({ length: count }, () => app.timeline.step()), ticks);
    seen.push(await lettersAt(page, [[50, 50]]));
  }
  expect(seen).toEqual(["W", ".", "W"]);
});

test("the mouse finds the entity on top, and the world through the camera that it is over", async () => {
  const page = await show({
    enter: (_, { Camera, Figure, Sprite, Viewport }) => [
      put({ scale: 5 }, Sprite({ name: "red" })),
      put({ x: 20 }, Figure({ shape: { kind: "circle", radius: 15 } })),
      put({}, Camera({ width: 100, height: 100 }), Viewport({ width: 0.5 })),
      put(
        { x: 20, rotation: Math.PI / 2 },
        Camera({ width: 100, height: 100, zoom: 2 }),
        Viewport({ x: 0.5, width: 0.5, turns: true }),
      ),
    ],
  });
  const seen = [];
  for (const [x, y] of [
    [50, 50],
    [65, 50],
    [57, 37],
    [84, 36],
    [150, 90],
  ]) {
    await page.mouse.move(x, y);
    await frames(page);
    seen.push(
      await page.evaluate(() => [
        id.indexOf(app.hovered),
        Math.round(app.pointer.x) + 0,
        Math.round(app.pointer.y) + 0,
      ]),
    );
  }
  expect(seen).toEqual([
    [0, 0, 0],
    [1, 15, 0],
    [0, 7, -13],
    [-1, 34, -14],
    [0, 0, 0],
  ]);
});

test("text is sharp at any zoom, and 200 changing numbers paint nothing anew", async () => {
  const page = await show({
    enter: (_, { Camera, Text }) => {
      for (let at = 0; at < 200; at++) put({ y: 4 }, Text({ text: "0", size: 1, outline: 0 }));
      put({}, Text({ text: "█", size: 2 }));
      put({}, Camera({ width: 200, height: 100, zoom: 30 }));
    },
    change: (world, { Text }) =>
      world
        .query(Text)
        .each((text, id) => Object.assign(text, text.size === 1 && { text: `${id * world.tick}` })),
  });
  expect(await lettersAt(page, row(50, ...Array(200).keys()))).toMatch(
    /^\.+\?{0,2}W{20,}\?{0,2}\.+$/,
  );
  await page.evaluate(() => {
    window.painted = 0;
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...given) {
      window.painted++;
      fillText.apply(this, given);
    };
  });
  for (let round = 0; round < 3; round++) await change(page);
  expect(await page.evaluate(() => painted)).toBe(0);
});

test("a font is in before the first frame, and a file that is no font is named", async () => {
  const font = readFileSync(
    "node_modules/@fontsource/fredoka/files/fredoka-latin-600-normal.woff2",
  );
  const enter = (_, { Text }) =>
    put({ x: 100, y: 50 }, Text({ text: "Ring", size: 80, font: "My 1st font" }));
  const points = row(55, ...Array(200).keys());
  const withFont = (path) => show({ enter, options: { fonts: path && { "My 1st font": path } } });
  const own = await lettersAt(
    await withFont(`data:font/woff2;base64,${font.toString("base64")}`),
    points,
  );
  expect(own).toContain("WWWWWWWW");
  expect(own).not.toBe(await lettersAt(await withFont(), points));
  await expect(withFont("disc.svg")).rejects.toThrow("disc.svg: this is not a WOFF2");
});

test("an object that is tied follows its entity, and is destroyed with it", async () => {
  const page = await show({
    enter: () => put({ x: 20, y: 50 }),
    change: (world, { Transform }) =>
      world.need(id, Transform).x < 100 ? world.set(id, Transform, { x: 150 }) : world.despawn(id),
  });
  await page.evaluate(() => {
    window.tied = app.pixi.tie(id, () => new Graphics().rect(-5, -5, 10, 10).fill(0xffffff));
  });
  await change(page);
  expect(await lettersAt(page, row(50, 20, 150))).toBe(".W");
  await change(page);
  expect(await page.evaluate(() => tied.destroyed)).toBe(true);
});

test("a Text that first comes in mid-play is drawn once its code has loaded", async () => {
  const page = await show({
    enter: () => put({ x: 100, y: 50 }),
    change: (world, { Text }) => world.add(id, Text({ text: "█", size: 40 })),
  });
  await change(page);
  await expect.poll(() => lettersAt(page, [[100, 50]]), { timeout: 20_000 }).toBe("W");
});

describe("without WebGL", () => {
  const noWebGl = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "2d" ? getContext.call(this, kind, ...rest) : null;
    };
  };
  const plain = Object.keys(CASES).filter((name) => /shapes|polygon|^text|nine|split/.test(name));
  test.each(plain)("%s", async (name) => {
    const { points, letters, enter } = CASES[name];
    const page = await show({ enter: asFunction(enter), first: noWebGl });
    expect(await lettersAt(page, points)).toBe(letters[0]);
  });
});

test.each([
  ["a step is drawn on its way", 30, ".R."],
  ["a jump is not", 120, "..R"],
])("between two ticks, %s", async (_, far, letters) => {
  // The test's own clock, which stands still unless it is moved.
  const first = () => {
    const request = window.requestAnimationFrame.bind(window);
    window.nowMs = 0;
    window.requestAnimationFrame = (callback) => request(() => callback(window.nowMs));
  };
  const page = await show({
    first,
    page: { realTime: true },
    enter: (_, { Figure }) => put({ x: 40, y: 50 }, Figure({ shape: box(6), color: 0xff0000 })),
    change: (world, { Transform }) => world.set(id, Transform, { x: 40 + window.far }),
  });
  await frames(page, 3);
  await page.keyboard.down("KeyC");
  await page.evaluate(`window.far = ${far}; window.nowMs = 25`);
  expect(await lettersAt(page, row(50, 40, 40 + far / 2, 40 + far))).toBe(letters);
  expect(await page.evaluate("app.effects.poseOf(id).x")).toBeCloseTo(far > 100 ? 160 : 55, 0);
});
