// The last boss: a reactor's eye in a cage. In its rage it has burst the cage.
import { creature } from "./creature.ts";
import {
  type Cast,
  inked,
  move,
  noise,
  type Picture,
  paired,
  stack,
  TURN,
  tilt,
  times,
  within,
} from "./pixels.ts";
import {
  AMBER,
  BILE,
  BONE,
  FIRE,
  FLESH,
  INK,
  IRON,
  MAW,
  RED,
  STEEL,
  VIOLET,
  WHITE,
} from "./ramps.ts";
import { ball, box, limb, line, oval, pen, plate } from "./shapes.ts";

const draw = pen(IRON, BILE);
const stripes = (y: number, half: number): Picture =>
  box(-half, y, half * 2, 3, 0).map(([x, row]) => [
    x,
    row,
    (x + row + 60) % 6 < 3 ? AMBER[row > y ? 1 : 2] : INK,
  ]);

const CAP = inked(
  paired(draw(-9, -30, "dc. cb. cb. 432 321")),
  draw(-2, -32, ".Rr. RYRr 4332 3221 3221 3221"),
  plate(IRON, [-10, -26, 10, -26, 17, -20, 17, -16, -17, -16, -17, -20]),
  stripes(-20, 16),
  paired(draw(-8, -24, "###.### 444.444")),
);
const BASE = inked(
  plate(IRON, [-16, 14, 16, 14, 16, 18, 8, 23, -8, 23, -16, 18]),
  stripes(15, 15),
  draw(-4, 20, "bcddddcb"),
);

/** `open` goes from 0, shut, to 1. */
function eye(frame: number, rage: boolean, open: number, pupil: number): Picture {
  const [radius, x, y] = [rage ? 18 : 17, [3, 4, 3, 1][frame], [0, 0, -1, -1][frame] - 1];
  const white = oval(1, -1, radius - 3, (radius - 4) * open + 0.6, 0);
  const veins = times(rage ? 11 : 6, (index) => {
    const path = [15, 12, 9].map((far, joint) => {
      const angle = index * (rage ? 0.57 : 1.05) + noise(index, joint) * 0.4;
      return [Math.cos(angle) * far, Math.sin(angle) * far - 1];
    });
    return line(rage ? RED[1] : FLESH[1], path.flat());
  });
  const inside = stack(
    ball(0, -1, radius, radius, rage ? FLESH : BONE),
    ...veins,
    oval(x, y, 8.5, 8.5, MAW),
    ball(x, y, 7.5, 7.5, rage ? FIRE : RED),
    oval(x, y, rage ? pupil * 0.55 : pupil, rage ? 6.5 : pupil, pupil > 5 ? WHITE : INK),
    draw(x - 5, y - 5, ".ww www ww."),
  );
  const frown = ([px, py]: Picture[number]): boolean =>
    !rage || py > -8 - Math.abs(px - 2) * 0.45 - (open > 0.95 ? 3 : 0);
  return stack(
    inked(ball(0, -1, radius, radius, rage ? RED : VIOLET)),
    inked(within(inside, white.filter(frown))),
  );
}

function cables(frame: number, flail: number): Picture {
  const each = [-11, -4, 4, 11].map((x, index) => {
    const path = times(4, (joint) => [
      x * (1 + joint * flail * 0.4) +
        Math.sin((frame / 4) * TURN + index * 2 + joint) * joint * (0.6 + flail / 2),
      16 + joint * (4 - (Math.abs(x) > 5 ? flail * 2 : 0)),
    ]);
    const [tipX, tipY] = path[3].map(Math.round);
    return inked(limb(flail ? RED : VIOLET, 1.4, path.flat()), draw(tipX - 1, tipY, "dc cb"));
  });
  return stack(...each);
}

function core(frame: number, rage: boolean, open: number, pupil: number, spread = 0): Picture {
  const rods = move(
    inked(
      draw(
        -26,
        -9,
        `.443. 43332 ${"3dcb1 3ccb1 ".repeat(2)}22211 ${"3dcb1 3ccb1 ".repeat(2)}43332 .221.`,
      ),
    ),
    -spread,
    frame % 2,
  );
  const bars = rage
    ? stack(
        inked(limb(STEEL, 1.2, [-14, -17, -21, -14, -26, -19])),
        inked(limb(STEEL, 1.2, [-14, 14, -20, 9, -21, 2])),
        inked(limb(STEEL, 1.2, [14, 14, 21, 11, 26, 4])),
        inked(limb(STEEL, 1.2, [7, 14, 9, 10])),
      )
    : paired(
        stack(
          inked(limb(STEEL, 1.2, [-15, -16, -19, -8, -20, -1, -19, 6, -15, 14])),
          inked(limb(STEEL, 1.2, [-8, -16, -11, -8, -12, -1, -11, 6, -8, 14])),
        ),
      );
  const arcs = times(rage ? 2 : 0, (side) =>
    line(
      BILE[3],
      times(5, (joint) => [
        (side * 2 - 1) * (17 + noise(frame * 2 + side, joint) * 9),
        joint * 5 - 20 + side * 4,
      ]).flat(),
    ),
  );
  const whole = stack(
    cables(frame, rage ? 1 : 0),
    !rage && paired(stack(inked(box(-24, -4, 8, 2, IRON[2]), box(-24, 3, 8, 2, IRON[1])), rods)),
    eye(frame, rage, open, pupil),
    bars,

    rage
      ? move(
          tilt(
            CAP.filter(([x, y]) => x < 6 + (y & 3)),
            -0.25,
            0,
          ),
          -3,
          -2,
        )
      : move(CAP, 0, -spread / 2),
    rage ? BASE.filter(([x, y]) => Math.abs(x + 3) > 2 + (y & 1)) : BASE,
    ...arcs,
  );
  return move(whole, 0, [0, -1, -2, -1][frame]);
}

const WRECK = stack(
  move(cables(0, 1.4), 0, 2),
  move(BASE, 0, 4),
  inked(
    ball(0, 10, 17, 10, FLESH),
    line(RED[1], [-13, 12, -9, 9, -10, 5]),
    oval(0, 8, 7, 5, MAW),
    line(FIRE[1], [-3, 5, 3, 11]),
    line(FIRE[1], [3, 5, -3, 11]),
  ),
  inked(limb(STEEL, 1.2, [-15, 18, -20, 10, -19, 2])),
  inked(limb(STEEL, 1.2, [14, 18, 20, 12, 25, 11])),
  move(tilt(CAP, 0.3, 0), 15, 46),
);

const phase = (name: string, rage: boolean): Cast =>
  creature(name, {
    floor: 28,
    girth: 19,
    steps: 4,
    stepMs: rage ? 90 : 170,
    walk: (frame) => core(frame, rage, rage ? 0.85 : 0.72, 3.6),
    warn: (frame) => core(frame, rage, 1, 1.8, 2),
    attack: (frame) => core(frame, rage, 1, 5.5 + frame, 3),
    die: rage
      ? undefined
      : (frame) => (frame < 2 ? core(frame * 3, true, 1, 1 + frame * 6) : WRECK),
  });

export const CORE: Cast = { ...phase("core", false), ...phase("core-rage", true) };
