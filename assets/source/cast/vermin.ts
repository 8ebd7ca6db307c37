// The enemies of flesh that come in numbers.
import { BOB, creature, leg, topple } from "./creature.ts";
import {
  type Cast,
  inked,
  lean,
  move,
  type Picture,
  recolor,
  squash,
  stack,
  tilt,
  times,
  upend,
  within,
} from "./pixels.ts";
import { BILE, BONE, FLESH, MAW, RED, RUST, VIOLET } from "./ramps.ts";
import { ball, line, oval, pen, polygon } from "./shapes.ts";

const chitin = pen(RUST, BONE);
const MITE = chitin(
  -6,
  -4,
  `
  ..34343....
  .3w24243...
  3442423cdc.
  332323bR#Rd
  221212bcbc.
  .11111..d.d`,
);

function mite(frame: number, body = MITE): Picture {
  const legs = times(3, (index) => {
    const [x, swing] = [index * 3 - 5, (index + frame) % 2];
    return line(BONE[1], [x + 1, 2, x + swing * 2 - 1, 4 - swing]);
  });
  return inked(...legs, move(body, 0, frame === 1 ? -1 : 0));
}

const hide = pen(RED, BONE);
const SKULL = hide(
  -9,
  -10,
  `
  ...d...d..........
  ..dc..dc4444......
  d.cb23444444443...
  cb2333##334444443.
  .22333#Y###3333#43
  222333#YY#y3333333
  2222333###33333332
  12222222222222222.
  1111.dw.dw.dw.dwd.
  11....d..d..d..d..`,
);
const JAW = hide(
  -9,
  -1,
  `
  1.......d..d..d..w
  11.....cw.cw.cw.cw
  112222333333333333
  .11222222222222221
  ..111111111111111.`,
);

function jaws(gape: number, skull = SKULL): Picture {
  return inked(
    polygon(MAW, [-8, -3, 7, -3 - gape * 15, 5, 0, 7, 1 + gape * 6, -8, 2]),
    gape > 0.2 && oval(0, 1, 4, 2, FLESH[1]),
    tilt(JAW, gape * 0.4, -7),
    tilt(skull, -gape, -7),
  );
}

const biter = (frame: number, head: Picture): Picture =>
  stack(leg(RED, [2, 4], 8, frame / 6 + 0.5), leg(RED, [-4, 4], 8, frame / 6), head);

const toad = pen(VIOLET, BILE, FLESH);

/** `swell` puffs its throat up, and `gape` opens its lips. */
function spitter(swell: number, gape: number): Picture {
  const body = ball(-1, -1, 10, 8.5, VIOLET);
  const boil = (x: number, y: number): Picture => toad(x, y, ".dc. dccb cbba .aa.");
  const eye = (x: number, y: number): Picture =>
    inked(
      toad(x, y, swell > 1 ? ".www. wwwww www#w wwwww .www." : ".344. 33332 ##### dd#Rc .ccb."),
    );
  return stack(
    eye(4, -11),
    inked(
      body,
      boil(-8, -10),
      boil(-12, -4),
      toad(-7, -3, "...c. ..... b.... ...b. ..... .1..1"),
      within(ball(4, 5, 8, 5, BILE), body),
    ),
    swell > 0 && inked(ball(5, 3, 4 + swell * 1.5, 3 + swell, swell > 1 ? RED : BILE)),
    eye(-2, -10),
    gape > 0
      ? inked(
          ball(7, -1, 5, 3 + gape, VIOLET),
          oval(8, -1, 3.6, 1.5 + gape, MAW),
          toad(6, 0, "cddc .cc."),
        )
      : toad(-1, -3, "...4444443# ..########. .#2w22w21.. #2......c.. ........d.."),
  );
}

const webbed = (frame: number, body: Picture): Picture =>
  stack(
    leg(VIOLET, [4, 6], 10, frame / 6 + 0.5, 2, 1.5),
    leg(VIOLET, [-5, 6], 10, frame / 6, 2, 1.5),
    body,
  );

const DEFLATED = inked(
  toad(
    -11,
    2,
    `
  ......2.32.....233....
  ..c.2233m32..23#3#2...
  .cb2333mmm32233#332ff.
  22332mmbcmm2222#2#egf.
  1222222mmm22222222.ff.
  .111122222111abbba..cb
  ....1111111.......cb..`,
  ),
);

export const VERMIN: Cast = {
  ...creature("mite", {
    floor: 4,
    girth: 6,
    steps: 4,
    stepMs: 50,
    walk: (frame) => mite(frame),
    warn: (frame) => mite(frame * 2, tilt(MITE, -0.45, -5)),
    attack: (frame) => move(mite(frame, squash(MITE, 1.25, 1)), 0, -2),
    die: (frame) =>
      move(
        upend(mite(frame, recolor(MITE, [...RUST, RED[2]], [RUST[1], ...RUST.slice(0, 3), MAW]))),
        0,
        [-3, -4, 0, 1][frame],
      ),
  }),
  ...creature("biter", {
    floor: 8,
    girth: 9,
    stepMs: 65,
    walk: (frame) => biter(frame, move(jaws([0, 0.1, 0.22, 0.3, 0.15, 0][frame]), 0, BOB[frame])),
    warn: (frame) => biter(0, move(jaws(0.55), -2 - frame, 1)),
    attack: (frame) => lean(biter(3, squash(jaws(frame ? 0 : 0.45), 1.2, 1)), 0.15, 4),
    die: topple(
      jaws(0.6),
      stack(
        inked(move(JAW, 3, 4), hide(4, 7, "rrr. .rRr")),
        inked(move(tilt(stack(SKULL, hide(-3, -7, "3#3#3 33#33 3#3#3 33333")), 0.2, 0), -3, 6)),
      ),
      8,
    ),
  }),
  ...creature("spitter", {
    floor: 10,
    girth: 11,
    stepMs: 110,
    walk: (frame) =>
      webbed(
        frame,
        lean(
          move(spitter(frame > 3 ? 0.3 : 0, 0), 0, BOB[frame]),
          [0, 0.06, 0.06, 0, -0.06, -0.06][frame],
          8,
        ),
      ),
    warn: (frame) => webbed(0, lean(spitter(2 + frame * 0.6, 0), -0.15, 8)),
    attack: (frame) => webbed(0, lean(spitter(0, 2 - frame), 0.22 - frame * 0.1, 8)),
    die: (frame) =>
      [
        squash(spitter(2, 1), 1.1, 1.1),
        squash(spitter(3, 2), 1.3, 1.2),
        squash(DEFLATED, 1.2, 1.5, 9),
        DEFLATED,
      ][frame],
  }),
};
