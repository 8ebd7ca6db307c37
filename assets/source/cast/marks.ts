// Signs that the view draws over the fight, in white, to be tinted.
import { type Cast, inked } from "./pixels.ts";
import { GREY, WHITE } from "./ramps.ts";
import { box, oval, pen, polygon, shadow } from "./shapes.ts";

const grey = pen(GREY);

/** Three pixels by five. */
const SMALL: Readonly<Record<string, string>> = {
  0: "444 4.4 4.4 4.4 333",
  1: "44. .4. .4. .4. 333",
  2: "444 ..4 444 4.. 333",
  3: "444 ..4 .44 ..4 333",
  4: "4.4 4.4 444 ..4 ..3",
  5: "444 4.. 444 ..4 333",
  6: "444 4.. 444 4.4 333",
  7: "444 ..4 .4. .4. .3.",
  8: "444 4.4 444 4.4 333",
  9: "444 4.4 444 ..4 333",
};

/** For the chain's multiplier. */
const LARGE: Readonly<Record<string, string>> = {
  x: "...... ...... ...... 44..44 444444 .3333. 333333 33..33",
  2: "44444. 444444 ....44 .44444 33333. 33.... 333333 333333",
  3: "44444. 444444 ....44 .44444 .33333 ....33 333333 33333.",
  4: "44..44 44..44 44..44 444444 333333 ....33 ....33 ....33",
  5: "444444 444444 44.... 44444. 333333 ....33 333333 33333.",
  6: ".4444. 44444. 44.... 44444. 333333 33..33 333333 .3333.",
  7: "444444 444444 ....44 ...444 ..333. ..33.. ..33.. ..33..",
  8: ".4444. 444444 44..44 .4444. 333333 33..33 333333 .3333.",
};

const font = (name: string, glyphs: typeof SMALL, x: number, y: number): Cast =>
  Object.fromEntries(
    Object.entries(glyphs).map(([sign, rows]) => [`${sign}-${name}`, inked(grey(x, y, rows))]),
  );

export const MARKS: Cast = {
  ...font("small", SMALL, -1, -2),
  ...font("large", LARGE, -3, -4),
  /** It has a radius of 64 world pixels. */
  disc: oval(0, 0, 32, 32, WHITE),
  /** Eight world pixels square, to be stretched from its left end. */
  bar: box(0, -2, 4, 4, WHITE),
  shadow: shadow(0, 9),
  arrow: inked(
    grey(-4, -4, "444...... .4444.... ..44444.. ...444444 ...333333 ..33333.. .3333.... 333......"),
  ),
  chevron: grey(-2, -4, "44... .44.. ..44. ...44 ...44 ..44. .44.. 44..."),
  /** A wedge of light, 192 world pixels long, that thins out in bands. */
  ray: polygon(WHITE, [0, -1, 96, -11, 96, 11, 0, 1]).map(([x, y]) => [
    x,
    y,
    WHITE,
    1 - Math.floor((x + ((x + y) & 1) * 5) / 17) / 6,
  ]),
  alert: inked(grey(-1, -4, "44 44 44 44 33 .. 44 33")),
  "sight-tick": inked(box(-1, -1, 3, 2, WHITE)),
  "sight-dot": inked(box(-1, -1, 2, 2, WHITE)),
};
