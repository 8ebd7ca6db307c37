// Signs that the view draws over the fight, in white, to be tinted.
import { type Cast, inked, type Picture } from "./pixels.ts";
import { GREY, WHITE } from "./ramps.ts";
import { box, oval, pen, polygon, shadow } from "./shapes.ts";

const grey = pen(GREY);

/** Three pixels by five. */
const GLYPHS: Readonly<Record<string, string>> = {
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
  x: "... ... 4.4 .4. 3.3",
};

const glyph = (rows: string): Picture => inked(grey(-1, -2, rows));

export const MARKS: Cast = {
  ...Object.fromEntries(
    Object.entries(GLYPHS).map(([sign, rows]) => [`${sign}-glyph`, glyph(rows)]),
  ),
  /** It has a radius of 64 world pixels. */
  disc: oval(0, 0, 32, 32, WHITE),
  /** Eight world pixels square, to be stretched from its left end. */
  bar: box(0, -2, 4, 4, WHITE),
  shadow: shadow(0, 9),
  arrow: inked(
    grey(-4, -4, "444...... .4444.... ..44444.. ...444444 ...333333 ..33333.. .3333.... 333......"),
  ),
  chevron: grey(-2, -4, "44... .44.. ..44. ...44 ...44 ..44. .44.. 44..."),
  /** A wedge of light, 128 world pixels long, that thins out in bands. */
  ray: polygon(WHITE, [0, -0.6, 64, -6, 64, 6, 0, 0.6]).map(([x, y]) => [
    x,
    y,
    WHITE,
    1 - (x >> 4) / 4,
  ]),
  alert: inked(grey(-1, -4, "44 44 44 44 33 .. 44 33")),
  "sight-tick": inked(box(-1, -1, 3, 2, WHITE)),
  "sight-dot": inked(box(-1, -1, 2, 2, WHITE)),
};
