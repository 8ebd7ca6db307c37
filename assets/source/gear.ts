import { AMBER, GREEN, ORANGE, PLAYER, type Shades, STEEL, VIOLET, WOOD } from "./palette.ts";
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
  star,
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
  revolver: drawing(
    38,
    28,
    outlined(
      poly("-10,0 -5,3 -8,12 -15,10", WOOD.light),
      poly("-13,-6 -9,-3 -11,0", STEEL.dark),
      rect(0, -2.4, 16, 4.4, STEEL.light),
      rect(13, -4.5, 2, 3, STEEL.light),
      rect(-9, -4.5, 11, 10, STEEL.main, 3.5),
    ),
    line("M-6.5 -1.5 h6 M-6.5 2.5 h6", STEEL.dark, 1.2),
  ),
  "machine-pistol": drawing(
    36,
    42,
    outlined(
      rect(-5, 3, 5.5, 15, VIOLET.main, 1),
      rect(6, 3, 3.5, 7, STEEL.dark, 1),
      rect(9, -1.5, 6, 3, STEEL.main),
      rect(-11, -6.5, 3, 3, STEEL.main),
      rect(7, -6.5, 3, 3, STEEL.main),
      rect(-13, -4.5, 24, 9, STEEL.light, 1),
    ),
    line("M-9 -0.5 h11", STEEL.dark, 1.4),
  ),
  "rail-gun": drawing(
    60,
    28,
    outlined(
      poly("-26,-5 -14,-6 -14,5 -22,8 -26,8", STEEL.dark),
      poly("-12,5 -7,5 -9,11 -14,11", STEEL.dark),
      poly("0,-6 27,-5 24,-2 0,-2", STEEL.light),
      poly("0,6 27,5 24,2 0,2", STEEL.light),
      rect(-15, -7, 18, 13, STEEL.main, 2),
    ),
    rect(2, -1.2, 17, 2.4, PLAYER.main),
    ...[-11, -6.5, -2].map((x) => rect(x, -5, 2.4, 9, PLAYER.dark, 1)),
  ),
  launcher: drawing(
    56,
    34,
    outlined(
      rect(-7, 5, 5, 9, STEEL.dark, 1),
      rect(5, 5, 4, 7, STEEL.dark, 1),
      rect(-3, -11, 9, 5, STEEL.dark, 1),
      poly("-25,-8.5 -18,-5.5 -18,5.5 -25,8.5", GREEN.dark),
      rect(-19, -6, 36, 12, STEEL.light),
      rect(14, -8.5, 10, 17, GREEN.main, 2),
    ),
    rect(-12, -6, 4, 12, GREEN.dark),
  ),
  "ricochet-gun": drawing(
    48,
    34,
    outlined(
      poly("-21,-3 -10,-3 -10,3 -15,11 -21,9", STEEL.dark),
      poly("4,-4 20,-10 15,0 20,10 4,4", STEEL.light),
      disc(-2, 0, 10.5, STEEL.main),
    ),
    disc(-2, 0, 7, PLAYER.dark),
    poly(star(3, 6.5, 2.8), PLAYER.light),
  ),
  cells: ammoBox(
    PLAYER,
    ...[-4.5, 4.5].map(
      (x) =>
        rect(x - 1.3, -12, 2.6, 3, STEEL.light) + rect(x - 3.2, -9.5, 6.4, 10, PLAYER.light, 1),
    ),
  ),
  rockets: ammoBox(GREEN, poly("-4,0 -4,-7 0,-13.5 4,-7 4,0", GREEN.light)),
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
};
