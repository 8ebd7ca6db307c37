// The first boss: a furnace that walks. In its rage it has lost its door, a shoulder and its helmet's top.
import { creature } from "./creature.ts";
import {
  type Cast,
  inked,
  lean,
  mirror,
  move,
  type Picture,
  recolor,
  squash,
  stack,
  tilt,
  times,
  within,
} from "./pixels.ts";
import { BONE, FIRE, INK, IRON, MAW, type Ramp, RED, RUST, SOOT, STEEL } from "./ramps.ts";
import { ball, box, flame, limb, line, oval, pen, plate } from "./shapes.ts";

const HULL: Ramp = [IRON[0], STEEL[0], STEEL[1], STEEL[2]];
const draw = pen(HULL, BONE, FIRE);
const HEAD = draw(
  -7,
  -25,
  `
  d................d
  dc....444443....dc
  dc..44w4444433..cb
  cdc444443333332ccb
  .cc433333333332cb.
  ..b3##333333##2b..
  ...3#h##33##h#2...
  ...3#ghh##hhg#2...
  ...23####2###21...
  ...222222222221...
  ...2#f#f#f#f#11...
  ....1111111111....`,
);
const FIST = draw(
  -6,
  -5,
  `
  ..4444443...
  .4w44433332.
  443333333322
  433333333322
  333333333221
  3#33#33#3221
  4#43#43#3211
  3#32#32#2211
  2#22#21#211.
  .#11#11#11..`,
);
const rivets = (path: readonly number[]): Picture =>
  stack(...times(path.length / 2, (index) => draw(path[index * 2], path[index * 2 + 1], "d 1")));

interface Pose {
  readonly frame: number;
  readonly rage: boolean;
  /** How far each fist is raised, and how high the fire burns, from 0 to 1. */
  readonly fists: readonly [number, number];
  readonly heat: number;
}

function belly({ frame, rage, heat }: Pose): Picture {
  const mouth = rage
    ? plate(
        HULL,
        [-9, 11, -11, 2, -7, -2, -8, -7, -1, -5, 3, -9, 6, -5, 12, -6, 11, 0, 14, 4, 11, 11],
      )
    : stack(oval(2, 1, 9, 8, 0), box(-7, 1, 18, 9, 0));
  return stack(
    inked(
      !rage &&
        stack(ball(2, 1, 11, 10, RUST), box(-9, 2, 22, 10, RUST[1]), box(-9, 11, 22, 1, RUST[0])),
    ),
    inked(
      within(
        stack(
          box(-12, -10, 28, 24, heat > 0.7 ? FIRE[0] : MAW),
          heat > 0 && flame(2, 10, 24, 8 + heat * 14, frame),
        ),
        mouth,
      ),
    ),
    rage
      ? inked(draw(-4, 6, "4.......... 32.......4. 32...4...32 32...32..32 21...21..21"))
      : within(
          stack(
            ...[-4, 1, 6].map((x) => stack(box(x, -8, 2, 18, INK), box(x, -8, 1, 18, HULL[1]))),
          ),
          mouth,
        ),
  );
}

function arm(side: number, lift: number, broken: boolean, frame: number): Picture {
  const [x, y] = [side * (22 + Math.sin(lift * Math.PI) * 3), 12 - lift * 34];
  const pad = inked(
    draw(-25, -22, "d.... dc... dcb.. .dcb."),
    ball(-18, -13, 8, 6.5, RUST),
    line(RUST[0], [-25, -11, -20, -9, -12, -10]),
    rivets([-22, -14, -18, -13, -14, -14]),
  );
  return stack(
    inked(limb(SOOT, 3, [side * 17, -10, side * 22, -2 - lift * 12, x, y])),
    broken
      ? stack(flame(side * 17, -12, 9, 12, frame + 5), inked(ball(side * 17, -10, 4, 3.5, RED)))
      : side < 0
        ? pad
        : mirror(pad),
    inked(move(stack(FIST, pen(RUST)(-5, lift > 0.5 ? 5 : -7, "344443332 222222211")), x, y)),
  );
}

function warden(pose: Pose, step = 0): Picture {
  const { frame, rage, fists, heat } = pose;
  const boot = (x: number, lift: number): Picture =>
    move(
      inked(limb(SOOT, 3, [0, 12, 0, 18]), plate(HULL, [-5, 18, 4, 18, 7, 22, 7, 25, -5, 25])),
      x,
      -lift,
    );
  const chimney = (x: number, top: number): Picture =>
    stack(
      heat > 0 && flame(x + 3, top - 1, 6, 3 + heat * 6, frame + x),
      inked(
        plate(SOOT, [x, top, x + 6, top, x + 6, -14, x, -14]),
        pen(SOOT)(x - 1, top, "44443332 22221111"),
      ),
    );
  const trunk = stack(
    chimney(-14, -27),
    !rage && chimney(9, -24),
    inked(
      plate(HULL, [-12, -19, 12, -19, 18, -12, 17, 4, 13, 16, -12, 16, -16, 4, -17, -12]),
      line(HULL[0], [-15, -8, -9, -10, 15, -10]),
      rivets([-13, -4, -13, 2, -11, 9, 15, -4, 15, 2]),
      rage &&
        stack(
          line(FIRE[1], [-8, -6, -12, -9, -11, -13, -14, -16]),
          line(FIRE[2], [-10, 4, -14, 6]),
          line(FIRE[1], [11, -6, 13, -12, 11, -16]),
        ),
    ),
    belly(pose),
    rage && flame(2, -21, 14, 12, frame + 9),
    inked(rage ? HEAD.filter(([x, y]) => y > -22 + (x & 1) || x < -4) : HEAD),
    arm(-1, fists[0], false, frame),
    arm(1, fists[1], rage, frame),
  );
  const whole = stack(
    boot(-8, Math.max(0, step) * 3),
    boot(8, Math.max(0, -step) * 3),
    move(trunk, step, -Math.abs(step)),
  );
  return rage ? recolor(whole, HULL, [RED[0], RED[1], RED[2], FIRE[2]]) : whole;
}

const WRECK = stack(
  inked(limb(SOOT, 3, [-16, 4, -23, 12, -22, 18])),
  inked(plate(SOOT, [-16, -12, -10, -14, -7, -2, -14, 0])),
  inked(
    plate(HULL, [-13, -3, -5, -5, -2, 0, 4, -4, 13, -2, 18, 5, 16, 22, -15, 22, -18, 5]),
    rivets([-14, 8, -13, 14]),
  ),
  move(belly({ frame: 0, rage: true, fists: [0, 0], heat: 0 }), 0, 10),
  draw(-3, 18, "f...e..g. .efe..eff"),
  inked(ball(-17, 2, 8, 6, RUST), rivets([-21, 1, -17, 2])),
  inked(move(tilt(recolor(HEAD, FIRE, [INK, INK, INK, INK]), -0.2, 0), -18, 41)),
  inked(move(FIST, 22, 21)),
);

const phase = (name: string, rage: boolean): Cast =>
  creature(name, {
    floor: 24,
    girth: 22,
    steps: 4,
    stepMs: rage ? 110 : 170,
    walk(frame) {
      const step = [0, 1, 0, -1][frame];
      return warden(
        { frame, rage, fists: [0.05 - step * 0.06, 0.05 + step * 0.06], heat: 0.5 },
        step,
      );
    },
    warn: (frame) => warden({ frame, rage, fists: [1, 1], heat: 1 }),
    attack: (frame) =>
      squash(warden({ frame, rage, fists: [-0.1, -0.1], heat: 1 }), 1.04, 0.92 + frame * 0.04, 24),
    die: rage
      ? undefined
      : (frame) =>
          frame < 2
            ? lean(
                warden({ frame, rage: true, fists: [1 - frame * 0.6, 0.5 + frame / 2], heat: 1 }),
                frame * 0.16 - 0.08,
                24,
              )
            : WRECK,
  });

export const WARDEN: Cast = { ...phase("warden", false), ...phase("warden-rage", true) };
