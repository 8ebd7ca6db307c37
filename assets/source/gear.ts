import { AMBER, GREEN, INK, ORANGE, type Shades, STEEL, WOOD } from "./palette.ts";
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
} from "./svg.ts";

function ammoBox(shades: Shades, ...rounds: string[]): Drawing {
  return drawing(
    30,
    30,
    shadow(9, 12, 4),
    outlined(...rounds, rect(-10, 0, 20, 9, shades.dark, 2)),
    rect(-10, 0, 20, 3, shades.main, 1),
  );
}

const bullet = (x: number): string =>
  poly(`${x - 2},0 ${x - 2},-6 ${x},-10.5 ${x + 2},-6 ${x + 2},0`, AMBER.light);
const shell = (x: number): string => rect(x - 3.2, -9, 6.4, 9, ORANGE.light, 1.5);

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

function grenade(fill: string): Drawing {
  return drawing(
    26,
    28,
    outlined(rect(-3, -11, 6, 6, STEEL.main, 1), disc(0, 2, 8.5, fill)),
    line("M-7 0 H7 M-6.5 5 H6.5", GREEN.main, 1.5),
    line("M3 -9.5 Q9 -8 9.5 -1", STEEL.light, 1.8),
  );
}

/** Weapons point right, with the barrel on the line y = 0. Each has an outline of its own. */
export const GEAR: Art = {
  pistol: drawing(
    30,
    28,
    outlined(
      poly("-9,2 -2,2 -4,11 -11,11", AMBER.main),
      rect(-10, -3, 21, 6, STEEL.light, 1.2),
      rect(7, -4.5, 2, 2, STEEL.light),
    ),
    line("M-7 -1.4 v2.8 M-4.5 -1.4 v2.8", STEEL.dark, 1),
  ),
  rifle: drawing(
    56,
    32,
    outlined(
      poly("-24,-3 -12,-2 -12,3 -24,7", STEEL.dark),
      poly("-10,3 -6,3 -8,10 -12,10", STEEL.dark),
      poly("-2,3 4,3 5,8 8,12 3,14 -1,9", AMBER.main),
      rect(10, -1.3, 15, 2.6, STEEL.main),
      rect(-8, -7, 10, 3, STEEL.dark, 1),
      rect(19, -5, 2, 4, STEEL.main),
      rect(-13, -3.5, 27, 7, STEEL.light, 1.5),
    ),
    line("M5 0 h6", STEEL.dark, 1.4),
  ),
  shotgun: drawing(
    52,
    26,
    outlined(
      poly("-23,1 -9,-3.5 -9,4 -14,4.5 -22,10", ORANGE.main),
      rect(-2, -4.5, 25, 8, STEEL.main, 1),
      rect(3, 2, 13, 5.5, ORANGE.main, 2),
      rect(-10, -4.5, 11, 9, STEEL.light, 1.5),
    ),
    line("M2 -0.6 H22", STEEL.dark, 1),
  ),
  bullets: ammoBox(AMBER, bullet(-6), bullet(0), bullet(6)),
  shells: ammoBox(ORANGE, shell(-4.4), shell(4.4)),
  medkit: drawing(
    30,
    30,
    shadow(10, 12, 4),
    outlined(rect(-11, -9, 22, 19, STEEL.light, 4)),
    rect(-2.4, -6, 4.8, 13, GREEN.dark, 1),
    rect(-6.5, -1.9, 13, 4.8, GREEN.dark, 1),
  ),
  grenade: grenade(GREEN.dark),
  "grenade-lit": animated(2, 130, (phase) => grenade(phase === 0 ? GREEN.dark : "#fff")),
  halo: animated(8, 110, (phase) =>
    drawing(
      64,
      64,
      faded(0.1, disc(0, 0, 26, "#fff")),
      faded(0.45 + 0.25 * Math.sin(phase * 2 * Math.PI), ring(26, "#fff", 1.5)),
    ),
  ),
  crate: crate(WOOD),
  "crate-hurt": crate(STEEL),
  "supply-crate": crate(
    { light: "#6f9a6a", main: "#47704a", dark: "#2b4630" },
    outlined(disc(0, -4, 7, STEEL.light)),
    poly("0,-9 4,-4 0,1 -4,-4", GREEN.dark),
  ),
  "supply-crate-hurt": crate(STEEL),
};
