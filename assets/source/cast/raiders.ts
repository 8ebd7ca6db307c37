// The enemies that carry something: a fuse, a sack, a crate.
import { BOB, creature, leg, topple } from "./creature.ts";
import {
  type Cast,
  film,
  inked,
  lean,
  move,
  type Picture,
  recolor,
  rotate,
  squash,
  stack,
  tilt,
  within,
} from "./pixels.ts";
import { SUPPLY_CRATE } from "./props.ts";
import {
  BONE,
  FIRE,
  FLESH,
  IRON,
  MAW,
  OLIVE,
  type Ramp,
  RED,
  RUST,
  SOOT,
  STEEL,
  VIOLET,
  WHITE,
  WOOD,
} from "./ramps.ts";
import { ball, box, line, oval, pen, shadow, star } from "./shapes.ts";

const CASING: Ramp = [IRON[1], STEEL[0], STEEL[1], STEEL[2]];
const iron = pen(IRON, BONE, RUST);

function bomb(frame: number, radius = 7, ramp: Ramp = CASING): Picture {
  const [x, y] = [-6 - (frame % 2), -radius - 6];
  return stack(
    inked(
      line(BONE[2], [-3, -radius - 2, -4, y + 1, x, y]),
      ball(0, -1, radius, radius, ramp),
      within(
        stack(box(-12, -7, 24, 1, RED[3]), box(-12, -6, 24, 2, RED[2])),
        ball(0, -1, radius, radius, ramp),
      ),
      pen(RED)(-radius - 4, -7, frame % 2 ? "33... .2333 33..." : "..... 33333 ..32. .32.."),
      iron(-5, -radius - 2, "ghhg fggf"),
      iron(-5, -3, "w w"),
      iron(
        -2,
        -4,
        `
        ###...###
        #ww#.#ww#
        #w##.#w##
        .###.###.
        #########
        #wwbwwbw#
        .#######.`,
      ),
    ),
    move(
      stack(star(FIRE[1], 4, 4.5, 1.8, frame * 0.8), star(FIRE[3], 4, 3, 1.2, frame * 0.8)),
      x,
      y,
    ),
  );
}

const running = (frame: number, body: Picture): Picture =>
  stack(leg(RUST, [2, 5], 10, frame / 6 + 0.5, 4), leg(RUST, [-2, 5], 10, frame / 6, 4), body);

const BOOTS = stack(
  inked(iron(-6, 3, "d... gf.. gf.. gggf"), iron(1, 3, "d... gf.. gf.. gggf")),
  inked(iron(-11, 4, "4..3 3332 .21."), iron(7, 6, "34. 221")),
);

const rags = pen(VIOLET, BONE, FLESH);
const RAT = rags(
  -5,
  -12,
  `
  .gg...gg.......
  gffg.gffg......
  gfe3444eg......
  .g3444443......
  .33444cddc.....
  233#########...
  23##YY##Y#dddgh
  223c#y#cccccc#g
  2223bccccbbb...
  .1222bb#w#w....`,
);
const COAT = rags(
  -5,
  -2,
  `
  ..rRRRRRr.
  .23rrRr32.
  .23333332.
  223333332.
  223aayaa2.
  122222221.
  11.121.11.`,
);
const SACK = inked(
  ball(-8, -2, 5, 6, WOOD),
  pen(WOOD, STEEL)(-11, -12, "d.... cd... .cb.3 ..343 ..12. ..... ..... ..... ..... .44.. .41.."),
);

function scavenger(frame: number, reach = 0): Picture {
  const wag = [0, 1, 2, 1, 0, -1][frame];
  return stack(
    inked(line(FLESH[2], [-4, 5, -8, 7, -11, 6 - wag, -13, 3 - wag])),
    leg(FLESH, [2, 4], 9, frame / 6 + 0.5, 3),
    leg(FLESH, [-2, 4], 9, frame / 6, 3),
    move(SACK, 0, BOB[(frame + 5) % 6]),
    move(stack(inked(COAT), inked(move(RAT, reach, 0))), 0, BOB[frame]),
  );
}

const crate = pen(OLIVE, BONE, FLESH);
const HINGE = -3;

/** The crate with its lid as the upper jaw, `gape` pixels open. */
function chest(gape: number, frame: number): Picture {
  const lid = stack(
    SUPPLY_CRATE.filter(([, y]) => y < HINGE),
    crate(-8, HINGE, "dw.dw.dw.dw.dwd.. .d..d..d..d..dw.. ..............d.."),
    crate(-3, -9, "##.......## #Y###.###Y# #YYR#.#RYY# .####.####."),
  );
  const base = stack(
    SUPPLY_CRATE.filter(([, y]) => y >= HINGE + 2),
    crate(-7, HINGE, "..d..d..d..d..d .cw.cw.cw.cw.cw"),
  );
  return stack(
    inked(
      box(-8, HINGE - gape, 15, gape + 3, MAW),
      base,
      move(tilt(lid, -gape / 30, -9), 0, 1 - gape),
    ),
    gape > 1 &&
      inked(
        lean(
          pen(RED)(3, -2, "22332. 343233 .43233 .33232 .33332 ..332."),
          ((frame % 3) - 1) * 0.25,
          -2,
        ),
      ),
  );
}

function mimic(frame: number, gape: number, rise: number): Picture {
  const legs = [-6, 6, -2, 3].map((x, index) =>
    leg(BONE, [x, 6 + rise], 12, frame / 6 + index * 0.37, 3),
  );
  return stack(...legs, move(chest(gape, frame), 0, rise));
}

export const RAIDERS: Cast = {
  ...creature("bomber", {
    floor: 10,
    girth: 8,
    stepMs: 50,
    walk: (frame) => running(frame, lean(move(bomb(frame), 0, BOB[frame]), 0.1, 4)),
    warn: (frame) => running(0, bomb(frame, 8 + frame, frame ? FIRE : RED)),
    attack: (frame) => running(0, bomb(frame, 10, frame ? FIRE : RED)),
    die: (frame) =>
      frame < 2
        ? bomb(frame, 8 + frame * 2, FIRE)
        : stack(frame === 2 && oval(0, -1, 4, 4, WHITE), recolor(BOOTS, IRON, SOOT)),
  }),
  ...creature("scavenger", {
    floor: 9,
    girth: 10,
    stepMs: 65,
    walk: (frame) => scavenger(frame),
    warn: (frame) => squash(scavenger(0, 1 + frame), 1.05, 0.88, 9),
    attack: (frame) => lean(scavenger(3, 1), frame ? 0.1 : -0.15, 9),
    die: topple(
      scavenger(1),
      stack(
        move(SACK, 16, 5),
        move(
          rotate(
            stack(
              inked(COAT, rags(-3, 5, "g..g g..g")),
              inked(RAT, rags(-2, -7, "c#c#c cc#cc c#c#c")),
            ),
            -Math.PI / 2,
          ),
          -1,
          4,
        ),
        inked(rags(10, 9, "Yy"), rags(5, 11, "Yy")),
      ),
      9,
    ),
  }),
  ...creature("mimic", {
    floor: 12,
    girth: 12,
    stepMs: 70,
    walk: (frame) => mimic(frame, [2, 3, 5, 5, 4, 2][frame], BOB[frame] - 1),
    warn: (frame) => lean(mimic(0, 7 + frame, 1), -0.12, 12),
    attack: (frame) => lean(mimic(frame * 3, frame ? 1 : 7, -2), 0.2, 8),
    die: topple(
      mimic(1, 8, -1),
      stack(
        inked(
          move(squash(SUPPLY_CRATE, 1, 0.5), 0, 6),
          oval(0, 3, 8, 2.5, MAW),
          crate(-7, 1, "d..d..d..d..d w.cw.cw..w.cw"),
        ),
        inked(pen(RED)(2, 3, "2332.... 34233... .3323... .33233.. ..332333 ...3333.")),
        inked(crate(-17, 3, "....343 ..34#32 343#3#1 32221.. 211....")),
      ),
      12,
    ),
  }),
  "mimic-crate": film(2, [2600, 260], (frame) =>
    stack(
      shadow(7, 12),
      inked(SUPPLY_CRATE),
      frame > 0 && crate(-8, HINGE - 1, "################ #mmmYR#mmmYR#mm# ################"),
    ),
  ),
};
