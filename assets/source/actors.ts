import { INK, PLAYER } from "./palette.ts";
import {
  type Art,
  animated,
  type Drawing,
  drawing,
  faded,
  group,
  line,
  outlined,
  poly,
  rect,
  shadow,
} from "./svg.ts";

/** Seen from above and a little in front: a lit top and a darker face. */
function cube(hop = 0): Drawing {
  return drawing(
    40,
    46,
    shadow(13, 16 - hop * 2, 6),
    group(
      `transform="translate(0 ${-hop * 3}) scale(${1 - hop * 0.04} ${1 + hop * 0.04})"`,
      outlined(rect(-13, -16, 26, 30, PLAYER.dark, 4)),
      rect(-13, -16, 26, 22, PLAYER.main, 4),
      faded(0.75, line("M-9.5 -6 V-12.5 H-3", PLAYER.light, 2)),
    ),
  );
}

export const ACTORS: Art = {
  player: cube(),
  "player-walk": animated(6, 55, (phase) => cube(Math.sin(phase * Math.PI))),
  "player-flash": drawing(40, 46, rect(-14, -17, 28, 32, "#fff", 5)),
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
};
