import { AMBER, FOE, GREEN, INK, ORANGE, PLAYER, type Shades, STEEL, WOOD } from "./palette.ts";
import {
  type Art,
  animated,
  type Drawing,
  disc,
  drawing,
  faded,
  line,
  outlined,
  poly,
  rect,
  ring,
  shadow,
  silhouette,
  star,
} from "./svg.ts";

function crate(shades: Shades, ...badge: string[]): Drawing {
  return drawing(
    46,
    50,
    faded(0.35, rect(-18, -10, 39, 33, "#000", 4)),
    outlined(rect(-18, -20, 36, 38, shades.dark, 2)),
    rect(-18, -20, 36, 32, shades.light, 2),
    rect(-14, -16, 28, 24, shades.main, 1),
    line("M-13 7 L13 -15", shades.light, 4),
    ...[-16, 16].flatMap((x) => [disc(x, -18, 0.9, INK), disc(x, 10, 0.9, INK)]),
    ...badge,
  );
}

export const SUPPLY_CRATE = crate(
  { light: "#6f9a6a", main: "#47704a", dark: "#2b4630" },
  outlined(disc(0, -4, 7, STEEL.light)),
  poly("0,-9 4,-4 0,1 -4,-4", GREEN.dark),
);

const oval = (y: number, radiusX: number, radiusY: number, fill: string): string =>
  `<ellipse cy="${y}" rx="${radiusX}" ry="${radiusY}" fill="${fill}"/>`;

const barrel = (...under: string[]): Drawing =>
  drawing(
    40,
    46,
    ...under,
    outlined(
      oval(8, 14, 9, ORANGE.dark),
      rect(-14, -8, 28, 16, ORANGE.dark),
      oval(-8, 14, 10, AMBER.dark),
    ),
    line("M-13 4 Q0 15 13 4", INK, 3.5),
    `<path d="M-13 4 Q0 15 13 4" fill="none" stroke="${AMBER.main}" stroke-width="3.5" stroke-dasharray="4 4"/>`,
    oval(-8, 11, 7.4, AMBER.main),
    poly("0,-14 4.5,-7 2.5,-3.5 -2.5,-3.5 -4.5,-7 -1.5,-8.5", ORANGE.dark),
  );

const target = (...under: string[]): Drawing =>
  drawing(
    44,
    48,
    ...under,
    outlined(disc(0, 0, 16, STEEL.light)),
    ring(12, FOE.main, 4),
    disc(0, 0, 5, FOE.main),
  );

const dashed = (radius: number, color: string, phase: number): string =>
  ring(
    radius,
    color,
    2.5,
    `stroke-dasharray="${(radius * Math.PI) / 6}" stroke-dashoffset="${(phase * radius * Math.PI) / 3}"`,
  );

export const PROPS: Art = {
  crate: crate(WOOD),
  "crate-flash": drawing(46, 50, rect(-19, -21, 38, 40, "#fff", 3)),
  "supply-crate": SUPPLY_CRATE,
  barrel: barrel(shadow(13, 17, 8)),
  "barrel-flash": silhouette(barrel()),
  target: target(shadow(15, 15, 6)),
  "target-flash": silhouette(target()),
  portal: animated(4, 70, (phase) =>
    drawing(
      52,
      52,
      faded(0.25, disc(0, 0, 21, FOE.main)),
      dashed(21, FOE.main, phase),
      poly(star(4, 9, 3), FOE.light),
    ),
  ),
  landing: animated(4, 70, (phase) =>
    drawing(72, 72, faded(0.15, disc(0, 0, 32, GREEN.main)), dashed(32, GREEN.main, phase)),
  ),
  exit: animated(4, 90, (phase) =>
    drawing(
      84,
      84,
      faded(0.2, disc(0, 0, 37, PLAYER.main)),
      dashed(37, PLAYER.main, phase),
      line(
        `M-14 ${2 - phase * 6} l14 -13 l14 13 M-14 ${17 - phase * 6} l14 -13 l14 13`,
        PLAYER.light,
        5,
      ),
    ),
  ),
};
