// The enemies that take a plan: the ram, the bulwark and the stalker.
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
  TURN,
  tilt,
  times,
} from "./pixels.ts";
import { AMBER, BONE, INK, IRON, RED, RUST, SOOT, STEEL, WHITE, WOOD } from "./ramps.ts";
import { ball, limb, line, oval, pen, plate } from "./shapes.ts";

const armour = pen(STEEL, BONE, WOOD);
const RAM_HEAD = armour(
  2,
  -11,
  `
  ............d.
  ............dc
  ...........ddc
  .4444......ddb
  4w44443...ddcb
  443333332dddcb
  43####332dccb.
  33#RRR#332cb..
  332#YR#33332..
  3322##2333332.
  22222222222221
  1111ggggggg#g.
  .effffdfffgfg.
  ..eef#dc####..
  ....effffe....`,
);
const RAM_BACK = stack(
  inked(line(WOOD[2], [-12, -2, -15, -5]), ball(-3, 1, 10.5, 7, WOOD)),
  ...[-9, -5, 0].map((x, index) =>
    inked(
      armour(x - 2, -9 - index * 2, "d.. dc. dcb"),
      ball(x, -2 - index, 4 + index / 2, 5 + index, index === 1 ? RED : STEEL),
      armour(x - 2, 0, "w"),
    ),
  ),
);

function ram(frame: number, stoop: number, stride = 2.5): Picture {
  const hoof = (x: number, shift: number): Picture =>
    leg(SOOT, [x, 5], 11, frame / 6 + shift, stride, 1.8);
  return stack(
    hoof(-6, 0.5),
    hoof(6, 0),
    hoof(-9, 0),
    hoof(2, 0.5),
    move(RAM_BACK, 0, BOB[frame]),
    inked(move(tilt(RAM_HEAD, stoop / 8, 2), 0, 3 + BOB[(frame + 5) % 6])),
  );
}

const knight = pen(IRON, RED, AMBER);
const HELM = knight(
  -6,
  -18,
  `
  ..bccd.......
  .bcddccb.....
  abb..bcb.....
  a..34444443..
  ..34ww444443.
  ..3444333g332
  ..3333333g332
  ..33#########
  ..33#RYR#RYR#
  ..23#########
  ..2333#3#3#32
  ..2222#2#2#21
  ...111111111.`,
);

/** Its armour is all in front: the back is bare, and shows where to shoot. */
function bulwark(frame: number, crouch: number): Picture {
  const body = stack(
    inked(
      ball(-2, 0, 9.5, 8.5, RUST),
      line(WOOD[0], [-10, -4, 0, 2]),
      knight(-11, 4, "1111hg11111 .222gf22222 ..222222222 ....1111111"),
    ),
    inked(plate(IRON, [0, -7, 8, -7, 10, -3, 10, 5, 7, 9, 0, 9]), knight(0, 4, "fggghhgggf")),
    inked(ball(3, 1, 3, 3, IRON), limb(RUST, 2, [-4, -2, -3, 2, 0, 2])),
    inked(knight(-8, -11, "4.. 43. .43"), ball(-4, -5, 4.5, 3.5, IRON), knight(-8, -3, "fgghgggf")),
    inked(move(recolor(HELM, IRON, STEEL), 2, 2)),
  );
  return stack(
    leg(IRON, [4, 6], 12, frame / 6 + 0.5, 2, 2),
    leg(IRON, [-4, 6], 12, frame / 6, 2, 2),
    move(body, 0, BOB[frame] + crouch),
  );
}

/** From either end to the middle. */
const SHIELD_ROWS =
  ".2344. 122344 12334w 12334w 12334w 12334w 123344 123344 123344 122334 1abbcc 1abccd 1abccd4 1abccd4ww".split(
    " ",
  );

/** Seen from above, as a wall that bows out to the right of the origin. */
const SHIELD = ((): Picture => {
  const rows = times(28, (row) => {
    const end = Math.min(row, 27 - row);
    const letters = SHIELD_ROWS[end];
    return pen(STEEL, RED, AMBER)(-Math.round((row - 13.5) ** 2 / 36) - 3, row - 14, letters);
  });
  return inked(...rows);
})();

const robe = pen(BONE, AMBER);
const HOOD = robe(
  -8,
  -18,
  `
  cc..............
  .443............
  ..444444443.....
  ..34444444443...
  .3444cddddcc43..
  .344c######bc3..
  334c########b3..
  334c#########b..
  234c#########b..
  233c#########b..
  233c#########b..
  223b########b2..
  .223b######b2...
  ..222bbbbbb2....`,
);
const DIAL = robe(-3, -13, "..wcw.. .wwwww. wwwwwww cwwwwwc wwwwww4 .wwww4. ..4c4..");

function stalker(frame: number, raised: number, alarmed = false): Picture {
  const sway = Math.sin((frame / 6) * TURN);
  const hem = times(7, (index) => [
    6 - index * 2.6 - sway,
    10 - (index % 2) * 3 + ((index + frame) % 3 ? 0 : -1),
  ]);
  const [hand, tip] = [raised * 1.9 - 0.9, (frame / 6) * TURN].map((angle) => [
    Math.cos(angle),
    Math.sin(angle),
  ]);
  const body = stack(
    inked(
      plate(BONE, [-5, -5, 5, -5, ...hem.flat()]),
      line(BONE[1], [-3, -2, -5 - sway, 6]),
      line(AMBER[2], [1, -4, 1 + sway * 2, 3]),
      robe(Math.round(sway * 2), 3, ".c. cdb .b."),
    ),
    inked(
      HOOD,
      alarmed ? recolor(DIAL, [WHITE, BONE[3]], [RED[2], RED[1]]) : DIAL,
      line(INK, [0, -10, tip[0] * 2.4, -10 + tip[1] * 2.4]),
      line(alarmed ? WHITE : RED[1], [0, -10, 0, -12]),
    ),
    inked(
      line(AMBER[2], [6, -1, 6 + hand[0] * 8, -1 - hand[1] * 8]),
      move(rotate(robe(6, -2, ".d.... ddddcc cccb.. .b...."), 0.9 - raised * 1.9), 6, -1),
      ball(5, -1, 2.5, 2, BONE),
    ),
  );
  return move(body, 0, Math.round(sway) - 1);
}

const HEAP = stack(
  inked(plate(BONE, [-11, 11, -7, 6, -2, 4, 3, 6, 8, 11]), line(AMBER[2], [-7, 8, -2, 7, 3, 9])),
  inked(oval(7, 7, 4.5, 4.5, AMBER[1]), move(DIAL, 7, 17), line(INK, [5, 4, 7, 7, 6, 9])),
  inked(robe(-14, 11, "c.c .d. c.c")),
);

export const HEAVIES: Cast = {
  ...creature("ram", {
    floor: 11,
    girth: 14,
    stepMs: 90,
    walk: (frame) => ram(frame, 0),
    warn: (frame) => move(squash(ram(frame * 2, 2), 0.94, 0.95, 11), -2, 0),
    attack: (frame) => lean(ram(frame * 3, 3, 5), 0.2, 6),
    die: topple(
      ram(1, -3),
      stack(
        ...[-9, -5, 1].map((x) => inked(limb(SOOT, 1.8, [x, 2, x - 1, -5 + (x & 2)]))),
        move(rotate(squash(RAM_BACK, 1, 0.7), Math.PI), -5, 4),
        inked(move(tilt(stack(RAM_HEAD, armour(4, -5, "3#3#3 33#33 2#2#2")), 0.3, 2), 1, 6)),
      ),
      11,
    ),
  }),
  ...creature("bulwark", {
    floor: 12,
    girth: 12,
    stepMs: 120,
    walk: (frame) => bulwark(frame, 0),
    warn: (frame) => lean(bulwark(0, 1 + frame), -0.15, 12),
    attack: (frame) => lean(bulwark(frame * 3, 0), 0.25, 10),
    die: topple(
      bulwark(1, 0),
      stack(
        inked(limb(IRON, 2, [6, 8, 12, 8, 12, 5])),
        inked(ball(-1, 6, 9, 5.5, RUST), plate(IRON, [-8, 3, -4, -1, 4, -1, 8, 4, 6, 6, -7, 6])),
        move(
          rotate(
            inked(
              recolor(move(HELM, -1, 11), [RED[2], AMBER[3], ...IRON], [RED[0], INK, ...STEEL]),
            ),
            -Math.PI / 2,
          ),
          -13,
          7,
        ),
      ),
      12,
    ),
  }),
  shield: SHIELD,
  ...creature("stalker", {
    floor: 12,
    girth: 8,
    stepMs: 110,
    walk: (frame) => stalker(frame, 0.1),
    warn: (frame) => lean(stalker(frame * 3, 1.2, true), -0.12, 10),
    attack: (frame) => lean(stalker(frame * 3, 0.45 - frame * 0.3, true), 0.35, 4),
    die: (frame) =>
      frame < 3
        ? stack(
            frame > 0 && HEAP,
            squash(stalker(frame, 1 - frame / 2), 1 + frame / 8, 1.1 - frame * 0.33, 11),
          )
        : HEAP,
  }),
  cog: film(2, 80, (frame) =>
    inked(robe(-2, -2, frame ? "d.c.c .ddc. cd#cb .ccb. c.b.b" : ".d.c. dddcc .d#c. cccbb .c.b.")),
  ),
};
