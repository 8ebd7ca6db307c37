import { AMBER, GREEN, INK, ORANGE, PLAYER, STEEL } from "./palette.ts";
import {
  type Art,
  animated,
  disc,
  drawing,
  faded,
  line,
  outlined,
  poly,
  rect,
  ring,
  star,
} from "./svg.ts";

const glow = (radius: number, color: string, opacity: number): string =>
  `<radialGradient id="glow${color.slice(1)}"><stop stop-color="${color}"/><stop offset="1" stop-color="${color}" stop-opacity="0"/></radialGradient><circle r="${radius}" fill="url(#glow${color.slice(1)})" opacity="${opacity}"/>`;

/** The white ones are tinted where they are used. */
export const EFFECTS: Art = {
  shot: {
    ...drawing(
      28,
      8,
      faded(0.55, poly("-24,0 -3,-2.4 -3,2.4", AMBER.main)),
      rect(-8, -1.8, 10, 3.6, AMBER.light, 1.8),
    ),
    pivot: [0.88, 0.5],
  },
  "shot-heavy": {
    ...drawing(
      46,
      10,
      faded(0.6, poly("-41,0 -4,-3.6 -4,3.6", AMBER.main)),
      rect(-12, -2.6, 15, 5.2, "#fff", 2.6),
    ),
    pivot: [0.9, 0.5],
  },
  "shot-rail": drawing(20, 10, rect(-9, -3, 18, 6, "#fff", 3)),
  "shot-rocket": drawing(
    44,
    18,
    poly("-21,0 -8,-4 -8,4", AMBER.main),
    outlined(
      poly("-9,-7 -3,-4 -3,4 -9,7", GREEN.dark),
      rect(-8, -4, 14, 8, STEEL.light),
      poly("6,-4 14,0 6,4", GREEN.main),
    ),
  ),
  "shot-disc": animated(3, 30, (phase) =>
    drawing(
      18,
      18,
      poly(star(3, 8, 3.5, (phase * 2 * Math.PI) / 3), PLAYER.main),
      disc(0, 0, 2.6, "#fff"),
    ),
  ),
  flash: {
    ...drawing(
      28,
      24,
      poly("0,0 8,-10 9,-3.5 25,0 9,3.5 8,10", AMBER.main),
      poly("1,0 7,-4 16,0 7,4", "#fff"),
    ),
    pivot: [0.05, 0.5],
  },
  glow: drawing(48, 48, glow(24, "#ffffff", 1)),
  shadow: drawing(40, 40, faded(0.35, disc(0, 0, 18, "#000"))),
  dot: drawing(20, 20, disc(0, 0, 9, "#fff")),
  spark: drawing(14, 4, rect(-6, -1.1, 12, 2.2, "#fff", 1.1)),
  shard: drawing(12, 12, poly("-4,-4 5,-1 -2,5", "#fff")),
  casing: drawing(8, 6, rect(-2.6, -1.2, 5.2, 2.4, "#fff", 0.6)),
  plus: drawing(12, 12, rect(-5, -1.6, 10, 3.2, "#fff"), rect(-1.6, -5, 3.2, 10, "#fff")),
  splat: drawing(
    52,
    52,
    disc(0, 0, 11, "#fff"),
    ...[
      [10, 6, 7],
      [-9, 7, 5],
      [2, -11, 6],
      [20, -6, 2.6],
      [-19, -9, 3],
      [7, 20, 2.2],
      [-8, -20, 1.8],
    ].map(([x, y, radius]) => disc(x, y, radius, "#fff")),
  ),
  scorch: drawing(64, 64, glow(32, "#000000", 1), faded(0.5, poly(star(11, 27, 12), "#000"))),
  /** These two have a radius of 64. */
  circle: drawing(134, 134, ring(64, "#fff", 2.5)),
  disc: drawing(134, 134, disc(0, 0, 64, "#fff")),
  /** Eight pixels square, to be stretched from its left end. */
  bar: { ...drawing(8, 8, rect(-4, -4, 16, 8, "#fff")), pivot: [0, 0.5] },
  fireball: drawing(
    44,
    44,
    disc(0, 0, 20, ORANGE.main),
    disc(-2, -2, 15, AMBER.main),
    disc(-3, -4, 9, AMBER.light),
  ),
  swipe: {
    ...drawing(70, 120, `<path d="M14 -54 A57 57 0 0 1 14 54 A78 78 0 0 0 14 -54" fill="#fff"/>`),
    pivot: [0.08, 0.5],
  },
  arrow: drawing(26, 26, outlined(poly("10,0 -8,-9 -4,0 -8,9", "#fff"))),
  "sight-tick": drawing(14, 8, line("M-3.5 0 H3.5", INK, 5), line("M-3.5 0 H3.5", "#fff", 2.2)),
  "sight-dot": drawing(8, 8, disc(0, 0, 3.2, INK), disc(0, 0, 1.9, "#fff")),
};
