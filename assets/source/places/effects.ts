// What the view draws over the places: their hazards at work, and their air.
import { moving, type Pieces } from "./files.ts";
import { chance, noise, shadeOf } from "./patterns.ts";
import { INK, Pixels, sheer } from "./pixels.ts";
import { BLUE, CONCRETE, IRON, MOLTEN } from "./ramps.ts";
import { boxcar, engine, tanker } from "./wagons.ts";

const WHITE = 0xffffff;

/** White in four steps of opacity, for a brightness from 0 to 1. */
const banded = (level: number, x: number, y: number): number | undefined => {
  const step = Math.min(4, Math.floor(level * 4.5 + ((x + y) % 2) * 0.25));
  return step > 0 ? sheer(WHITE, (step / 4) ** 1.5) : undefined;
};

/** A jet that stands on the middle of its picture. */
const jet = (frame: number): Pixels =>
  new Pixels(28, 72, (x, y) => {
    const rise = (38 - y) / 38;
    const sway = 7 * rise * (noise(0, y + frame * 10, 20, 2) - 0.5);
    const width =
      rise < 0.1 ? 11 * Math.sqrt(Math.max(0, 1 - ((rise - 0.1) / 0.22) ** 2)) : 13.2 - 13 * rise;
    const heat =
      1 -
      Math.abs(x - 13.5 + sway) / width -
      Math.max(0, rise) * 0.95 * noise(x * 2, y + frame * 10, 10, 3);
    return heat > 0 ? shadeOf(MOLTEN, 0.6 + heat * 5) : undefined;
  });

/** Lightning between the corners of a square of two cells. */
function bolts(frame: number): Pixels {
  const paths = [
    [4, 4, 35, 35],
    [35, 4, 4, 35],
    frame % 2 ? [4, 4, 35, 4] : [4, 35, 35, 35],
    frame % 4 > 1 ? [4, 4, 4, 35] : [35, 4, 35, 35],
  ].map(([x, y, toX, toY], bolt) =>
    Array.from({ length: 12 }, (_, index) => {
      const step = index >> 1;
      const along = index % 2 ? y + ((toY - y) * step) / 5 : x + ((toX - x) * step) / 5;
      return Math.round(along + (step % 5 ? 9 * (chance(index, bolt, frame) - 0.5) : 0));
    }),
  );
  const picture = new Pixels(43, 43);
  for (const path of paths) picture.line(path, 0x78b0ff, 4);
  for (const [bolt, path] of paths.entries())
    picture.line(
      path.map((each) => each + 1),
      bolt < 2 ? WHITE : 0xfff08a,
      bolt < 2 ? 2 : 1,
    );
  return picture;
}

export const EFFECTS: Pieces = {
  "train-engine": engine().outlined().grounded(4),
  "train-van": boxcar(BLUE, 60).outlined().grounded(4),
  "train-tank": tanker(CONCRETE, 60).outlined().grounded(4),
  "train-beam": new Pixels(160, 56, (x, y) =>
    banded(Math.min(1.05 - x / 160, 2.2 * (1 - Math.abs(y - 27.5) / (6 + x / 7))), x, y),
  ),
  "train-way": new Pixels(16, 22, (x, y) => {
    const depth = x + Math.abs(y - 10.5) * 0.8 - 9;
    return depth > 0 && depth < 5 ? WHITE : undefined;
  }),
  signal: new Pixels(15, 9)
    .plate(0, 0, 15, 9, IRON)
    .each(2, 6, 2, (on, x) => on.oval(x, 2, 5, 5, INK).box(x + 1, 3, 3, 3, 0x6c2028))
    .outlined(),
  "signal-lamp": new Pixels(5, 5).oval(0, 0, 5, 5, 0xff3838).box(1, 1, 2, 2, 0xffc8b0),
  jet: moving(8, jet),
  bolts: moving(6, bolts),
  sparks: moving(4, (frame) => {
    const path = [0, 1, 2, 3].flatMap((step) => [
      1 + step * 3,
      1 + Math.round(8 * chance(step, frame, 2)),
    ]);
    return new Pixels(13, 12).line(path, 0x5c84ff, 2).line(path, WHITE);
  }),
  glare: new Pixels(64, 64, (x, y) => banded(1.05 - Math.hypot(x - 31.5, y - 31.5) / 33, x, y)),
  rain: new Pixels(3, 9).line([2, 0, 0, 8], WHITE),
  ripple: new Pixels(9, 5, (x, y) =>
    Math.abs(Math.hypot((x - 4) / 4, (y - 2) / 2) - 1) < 0.2 ? WHITE : undefined,
  ),
  steam: new Pixels(18, 15)
    .oval(0, 4, 11, 10, WHITE)
    .oval(4, 0, 11, 11, WHITE)
    .oval(8, 6, 10, 9, WHITE),
  speck: new Pixels(2, 2, WHITE),
};
