import { FOE, INK, PLAYER, type Shades, STEEL } from "./palette.ts";
import {
  type Art,
  animated,
  type Drawing,
  disc,
  drawing,
  faded,
  group,
  line,
  outlined,
  poly,
  rect,
  ring,
  shadow,
  star,
} from "./svg.ts";

const WHITE: Shades = { light: "#fff", main: "#fff", dark: "#dfe6f2" };

/** Seen from above and a little in front: a lit top and a darker face. */
function cube(shades: Shades, hop = 0): Drawing {
  return drawing(
    40,
    46,
    shadow(13, 16 - hop * 2, 6),
    group(
      `transform="translate(0 ${-hop * 3}) scale(${1 - hop * 0.04} ${1 + hop * 0.04})"`,
      outlined(rect(-13, -16, 26, 30, shades.dark, 4)),
      rect(-13, -16, 26, 22, shades.main, 4),
      faded(0.75, line("M-9.5 -6 V-12.5 H-3", shades.light, 2)),
    ),
  );
}

function chaser(shades: Shades, bite: number): Drawing {
  const jaw = 2 + bite * 4;
  return drawing(
    40,
    40,
    outlined(poly(`16,${-jaw} 3,-13 -13,-13 -8,0 -13,13 3,13 16,${jaw} 5,0`, shades.main)),
    poly(`-8,0 -13,13 3,13 16,${jaw} 5,0`, shades.dark),
    disc(-1, 0, 4.6, INK),
    disc(0.4, 0, 2.2, shades.light),
  );
}

function target(shades: Shades): Drawing {
  return drawing(
    44,
    48,
    shadow(15, 15, 6),
    outlined(disc(0, 0, 16, STEEL.light)),
    ring(12, shades.main, 4),
    disc(0, 0, 5, shades.main),
  );
}

export const ACTORS: Art = {
  player: cube(PLAYER),
  "player-walk": animated(6, 55, (phase) => cube(PLAYER, Math.sin(phase * Math.PI))),
  "player-hurt": animated(2, 60, (phase) => cube(phase === 0 ? WHITE : PLAYER)),
  "player-wreck": drawing(
    56,
    48,
    shadow(8, 22, 9),
    outlined(
      poly("-20,-4 -6,-12 -3,6 -16,10", PLAYER.dark),
      poly("2,-14 16,-10 13,2 3,0", PLAYER.main),
      poly("3,6 20,7 12,16", PLAYER.dark),
    ),
  ),
  eyes: drawing(18, 12, rect(-6.5, -4, 4, 8, INK, 2), rect(2.5, -4, 4, 8, INK, 2)),
  chaser: animated(6, 60, (phase) => chaser(FOE, Math.sin(phase * Math.PI))),
  "chaser-hurt": chaser(WHITE, 1),
  target: target(FOE),
  "target-hurt": target(WHITE),
  portal: animated(6, 50, (phase) =>
    drawing(
      52,
      52,
      faded(0.25, disc(0, 0, 21, FOE.main)),
      ring(21, FOE.main, 2.5, `stroke-dasharray="11 11" stroke-dashoffset="${phase * 22}"`),
      poly(star(4, 9, 3), FOE.light),
    ),
  ),
};
