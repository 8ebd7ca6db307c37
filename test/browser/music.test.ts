import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { frames, until, usePages } from "./pages.ts";
import { openSmallGame } from "./small-game.ts";

const open = usePages();

/** Runs in the page, on a file as the browser decodes it. */
async function measure(path) {
  const rate = 24_000;
  const bytes = await readBytes(path);
  const buffer = await new OfflineAudioContext(1, 1, rate).decodeAudioData(bytes.slice().buffer);
  const samples = buffer.getChannelData(0);
  // For each sixteenth note, the strength of each semitone in three octaves.
  const steps = 56 * 16;
  const spectra = Array.from({ length: steps }, (_, step) => {
    const start = Math.floor((step * samples.length) / steps);
    return Array.from({ length: 36 }, (_, semitone) => {
      const twice = 2 * Math.cos((2 * Math.PI * 110 * 2 ** (semitone / 12)) / rate);
      let last = 0;
      let before = 0;
      for (let at = start; at < start + 2400; at++) {
        const next = samples[at] + twice * last - before;
        before = last;
        last = next;
      }
      return Math.sqrt(Math.abs(last * last + before * before - twice * last * before));
    });
  }).flat();
  const mean = spectra.reduce((sum, each) => sum + each) / spectra.length;
  const likenessAfter = (lag) =>
    spectra.reduce(
      (sum, each, at) => sum + (each - mean) * (spectra[(at + lag * 36) % spectra.length] - mean),
      0,
    );
  // Round a loop, the lags of up to half of it stand for the rest too.
  const lags = Array.from({ length: steps / 2 - 15 }, (_, index) => 16 + index);
  const bendAt = (at) => Math.abs(samples.at(at) - 2 * samples.at(at - 1) + samples.at(at - 2));
  const nearby = Array.from({ length: 2400 }, (_, at) => bendAt(at + 2));
  return {
    seconds: buffer.duration,
    peak: samples.reduce((most, each) => Math.max(most, Math.abs(each)), 0),
    likeness: Math.max(...lags.map(likenessAfter)) / likenessAfter(0),
    seam: Math.max(bendAt(0), bendAt(1)) / Math.max(...nearby),
  };
}

test("each track lasts 96 seconds, is unlike itself at any shift of a bar or more, and loops without a click", async () => {
  const page = await open("harness/");
  for (const file of readdirSync("assets/music")) {
    const { seconds, peak, likeness, seam } = await page.evaluate(measure, `music/${file}`);
    // The others are looped at the length of the first, so the decoder's padding does them no harm.
    expect.soft(seconds, file).toBeGreaterThanOrEqual(96);
    expect.soft(seconds, file).toBeLessThan(file.startsWith("calm") ? 96.0001 : 96.05);
    expect.soft(peak, file).toBeLessThan(0.9);
    expect.soft(likeness, file).toBeLessThan(0.6);
    expect.soft(seam, file).toBeLessThan(1);
  }
});

test("after a key press, Holdout's music reaches the speakers", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (to) {
        if (to instanceof AudioDestinationNode) {
          window.ear = new AnalyserNode(this.context);
          connect.call(this, window.ear);
        }
        return connect.call(this, to);
      };
    });
  const page = await open("?scene=range&debug", { before });
  await until(page, (now) => now.tick > 0);
  await page.keyboard.press("KeyZ");
  const peak = async () => {
    await frames(page, 10);
    return page.evaluate(() => {
      const samples = new Float32Array(2048);
      ear.getFloatTimeDomainData(samples);
      return Math.max(...samples);
    });
  };
  await expect.poll(peak, { timeout: 60_000 }).toBeGreaterThan(0.01);
});

test("a long track is decoded only when it is mixed in, joins in step, and is let go when it has long been silent", async () => {
  const page = await openSmallGame(open);
  await page.evaluate(() => {
    Object.assign(window, { origins: [], lengths: [], playing: 0, decoded: 0 });
    const { decodeAudioData } = AudioContext.prototype;
    AudioContext.prototype.decodeAudioData = function (bytes) {
      return decodeAudioData.call(this, bytes).finally(() => decoded++);
    };
    Object.assign(AudioBufferSourceNode.prototype, {
      start(when, offset) {
        origins.push(when - offset);
        lengths.push(this.loopEnd);
        playing++;
      },
      stop: () => playing--,
    });
    const broken = "sprites/holdout.png";
    return start({ music: { calm: "music/calm.ogg", fight: [broken, "music/fight.ogg"] } });
  });
  await page.keyboard.press("KeyA");
  const counts = () => frames(page).then(() => page.evaluate(() => [decoded, playing]));
  await expect.poll(counts, { timeout: 30_000 }).toEqual([1, 1]);
  await page.evaluate(() => apps[0].mixMusic({ fight: 1 }));
  await expect.poll(async () => (await counts())[1], { timeout: 30_000 }).toBe(2);
  const [first, second] = await page.evaluate(() => origins);
  expect(second).toBeCloseTo(first, 6);
  expect(await page.evaluate(() => lengths)).toEqual([96, 96]);
  await page.evaluate(() => apps[0].mixMusic({}));
  await frames(page, 31 * 60);
  expect((await counts())[1]).toBe(1);
  await page.evaluate(() => apps[0].stop());
  expect(await page.evaluate(() => playing)).toBe(0);
});
