import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { padOf, plugInPad } from "./devices.ts";
import { colorsAt, dialog, frames, ticks, until, usePages } from "./pages.ts";
import { openSmallGame, underStrictPolicy } from "./small-game.ts";

const open = usePages();
const GREEN = [0, 255, 0];
const WAV = `data:audio/wav;base64,${readFileSync("assets/sounds/ping.wav", "base64")}`;
const middleOf = async (page) => (await colorsAt(page, [[480, 270]]))[0];

/** Notes the contexts that are made, at 48 kHz, and what sounds in them. */
const watchAudio = (page) =>
  page.addInitScript(() => {
    Object.assign(window, { contexts: [], outputs: [], sounded: 0 });
    window.AudioContext = class extends AudioContext {
      constructor() {
        super({ sampleRate: 48_000 });
        contexts.push(this);
      }
    };
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (to) {
      if (to instanceof AudioDestinationNode) outputs.push(this.constructor.name);
      return connect.call(this, to);
    };
    AudioBufferSourceNode.prototype.start = () => sounded++;
  });

async function expectSounds(page, names, count) {
  await page.keyboard.press("KeyA");
  await page.waitForFunction(() => contexts[0].state === "running");
  await page.evaluate((all) => all.map((name) => apps[0].playSound(name)), names);
  await expect.poll(() => page.evaluate(() => sounded), { timeout: 20_000 }).toBe(count);
}

test("a game goes on without the sounds and music that fail, says so, and plays the first format that works", async () => {
  const page = await openSmallGame(open, { before: watchAudio });
  await page.evaluate(() =>
    start({
      sounds: { gone: "sounds/gone.wav", ping: ["sprites/holdout.png", "sounds/ping.wav"] },
      music: { calm: "sounds/hit.wav", noise: "sprites/holdout.png" },
    }),
  );
  await page
    .getByText(/without the sound "gone". sounds\/gone.wav: .+\s1 more could not/)
    .waitFor();
  await expectSounds(page, ["gone", "ping"], 2);
  await expect(page.evaluate(() => apps[0].playSound("pign"))).rejects.toThrow(
    'Did you mean "ping"?',
  );
  await expect(page.evaluate(() => apps[0].mixMusic({ clam: 1 }))).rejects.toThrow(
    'Did you mean "calm"?',
  );
});

test("each voice is panned to its own place, the first one too", async () => {
  const page = await openSmallGame(open, { before: watchAudio });
  await page.evaluate(() => {
    window.panners = [];
    const { connect } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.connect = function (to) {
      if (to instanceof StereoPannerNode) panners.push(to);
      return connect.call(this, to);
    };
    return start({ sounds: { blast: "sounds/blast.wav" } });
  });
  await frames(page);
  await expectSounds(page, [], 0);
  for (const side of [-1, 1]) {
    const pan = await page.evaluate(async (sign) => {
      const count = panners.length;
      apps[0].playSound("blast", { at: { x: (sign * apps[0].visible.width) / 2, y: 0 } });
      while (panners.length === count) await new Promise((done) => setTimeout(done, 10));
      return panners.at(-1).pan.value;
    }, side);
    expect(pan).toBeCloseTo(side * 0.7);
  }
});

test("at 48 kHz the sound still goes through the limiter, and a pad press wakes it", async () => {
  const page = await openSmallGame(open, {
    before: (each) => Promise.all([watchAudio(each), plugInPad(each)]),
  });
  await page.evaluate(() => start({ sounds: { ping: "sounds/ping.wav" } }));
  expect(await page.evaluate(() => [contexts.length, outputs.at(-1)])).toEqual([
    1,
    "DynamicsCompressorNode",
  ]);
  await page.evaluate(() => contexts[0].suspend());
  await padOf(page).press("A");
  await expect
    .poll(() => page.evaluate(() => contexts[0].state), { timeout: 20_000 })
    .toBe("running");
});

test.each([
  ["data: and ?v=2 addresses work under a strict policy", true],
  ["blob: addresses work", false],
])("%s", async (_, strict) => {
  const complaints = [];
  const before = async (page) => {
    page.on("console", (each) => each.type() === "error" && complaints.push(each.text()));
    await watchAudio(page);
    if (strict) await underStrictPolicy(page);
  };
  const page = await openSmallGame(open, { before });
  await page.evaluate(
    async ([wav, inline]) => {
      const give = async (data) =>
        inline ? data : URL.createObjectURL(await (await fetch(data)).blob());
      const grid = {
        image: await give(paint(32, 16)),
        tileWidth: 16,
        tileHeight: 16,
        sprites: { green: [1] },
      };
      const sounds = { given: await give(wav), asked: "sounds/hit.wav?v=2" };
      await start({ sheets: [grid, "sprites/holdout.json?v=2"], sounds }, "green");
    },
    [WAV, strict],
  );
  await expectSounds(page, ["given", "asked"], 2);
  expect([await middleOf(page), complaints]).toEqual([GREEN, []]);
});

test("an image past the device's limit is drawn smaller, and named with the limit", async () => {
  const page = await openSmallGame(open);
  const [limit, data] = await page.evaluate(() => {
    const gl = document.createElement("canvas").getContext("webgl2");
    const largest = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    return [largest, paint(largest + 16, 16)];
  });
  await page.route("**/wide.png", (route) =>
    route.fulfill({ body: Buffer.from(data.split(",")[1], "base64") }),
  );
  await page.evaluate(
    (last) =>
      start(
        {
          sheets: [{ image: "wide.png", tileWidth: 16, tileHeight: 16, sprites: { last: [last] } }],
        },
        "wide/last",
      ),
    limit / 16,
  );
  await page
    .getByText(`wide.png is ${limit + 16} by 16 pixels, and this device's limit is ${limit}`)
    .waitFor();
  expect(await middleOf(page)).toEqual(GREEN);
});

const LOST = "The browser has taken the picture away";

async function loseContext(page) {
  await page.evaluate(() => {
    const gl = document.querySelector(".bv-game > canvas").getContext("webgl2");
    window.loser = gl.getExtension("WEBGL_lose_context");
    loser.loseContext();
  });
  await page.getByText(LOST).waitFor();
}

test("while the WebGL context is lost the game waits and says so, and then it is drawn again", async () => {
  const page = await openSmallGame(open);
  await page.evaluate(async () => {
    const sheet = { image: paint(16, 16), tileWidth: 16, tileHeight: 16, sprites: { green: [0] } };
    await start({ sheets: [sheet], views: [() => ({ away: () => said.push("away") })] }, "green");
  });
  await frames(page);
  await loseContext(page);
  const played = () => page.evaluate(() => apps[0].timeline.ticks);
  const before = await played();
  await frames(page, 5);
  expect([await played(), await page.evaluate(() => said)]).toEqual([before, ["away"]]);
  await page.evaluate(() => loser.restoreContext());
  await page.getByText(LOST).waitFor({ state: "detached" });
  expect(await middleOf(page)).toEqual(GREEN);
  expect(await played()).toBeGreaterThan(before);
});

test("Holdout comes back from a lost context in its pause menu, with no black part of the map", async () => {
  const page = await open("?scene=range&debug", { picture: true });
  await until(page, (now) => now.tick > 3);
  await frames(page, 3);
  await loseContext(page);
  await page.evaluate(() => loser.restoreContext());
  await page.getByText(LOST).waitFor({ state: "detached" });
  await dialog(page, "Paused");
  await frames(page, 3);
  await page.keyboard.down("KeyD");
  await page.keyboard.press("Escape");
  await ticks(page, 20);
  expect(await colorsAt(page, [[955, 300]])).not.toEqual([[0, 0, 0]]);
});
