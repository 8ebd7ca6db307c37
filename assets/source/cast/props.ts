// What stands in an arena, and the marks on its floor.
import {
  type Cast,
  faded,
  field,
  film,
  inked,
  move,
  type Picture,
  solid,
  stack,
  TURN,
  times,
} from "./pixels.ts";
import {
  AMBER,
  BONE,
  CYAN,
  GREEN,
  INK,
  IRON,
  MAW,
  OLIVE,
  type Ramp,
  RED,
  STEEL,
  WHITE,
  WOOD,
} from "./ramps.ts";
import { ball, line, oval, pen, ring, shadow } from "./shapes.ts";

const CRATE = pen(WOOD, STEEL)(
  -9,
  -12,
  `
  dc44444444444444dc
  c4333333333333334b
  442222222222222243
  443333433333333343
  442222222222222243
  dc44444444444444cb
  cb33333333333333ba
  321111111111111132
  321222122212244332
  321222122214433132
  321222122443312132
  321222144331222132
  321224433121222132
  321443312221222132
  324331212221222132
  323111111111111132
  cb33333333333333cb
  ba22222222222222ba
  111111111111111111`,
);

export const SUPPLY_CRATE = pen(OLIVE, STEEL, GREEN)(
  -9,
  -11,
  `
  dc44444444444444dc
  c433cd333333cd334b
  4333bc333333bc3332
  4333bc333333bc3332
  4333bc333333bc3332
  4444cd444444cd4443
  3222ab222222ab2221
  1111yY111111yY1111
  322222222222222221
  333333333333333321
  3222222dddd2222221
  322222ddgfdd222221
  32222ddgggfdc22221
  32222ddfggfdc22221
  322222ddffdc222221
  3222222cccc2222221
  cb22222222222222ba
  ba11111111111111aa`,
);

const BARREL = inked(
  pen(RED, IRON, AMBER)(
    -7,
    -11,
    `
  ...cddddddc...
  .dd33333333cb.
  d333443333a33b
  c333333333333b
  bcc33333333bba
  34bccccccbba21
  34433333332221
  34433333332221
  hh#ggg##gff##e
  h##gg##ggf##ee
  ##ggg#ggg##fe#
  34433333332221
  344333Y3332221
  34433YYy332221
  b4433yYy33222a
  2bc333333322a1
  .23bccbbbaa21.
  ...22221111...`,
  ),
);

const TARGET = stack(
  inked(pen(WOOD)(-5, 6, "..32..32.. .32....32. 32......21")),
  inked(
    ball(0, -1, 9, 9, BONE),
    ...[7, 5, 3].map((radius, index) => oval(0, -1, radius, radius, index % 2 ? BONE[3] : RED[2])),
    oval(0, -1, 1, 1, AMBER[3]),
  ),
);

/** A ring of eight dashes that turns by one of them in four frames, round a faint floor. */
function pad(radius: number, ramp: Ramp, frame: number): Picture {
  const dashes = ring(radius, 2, ramp[2]).filter(
    ([x, y]) => ((Math.atan2(y + 0.5, x + 0.5) / TURN + 1) * 8 - frame / 4) % 1 < 0.6,
  );
  return stack(faded(oval(0, 0, radius - 3, radius - 3, ramp[1]), 0.25), dashes);
}

function portal(frame: number): Picture {
  const swirl = field(13, (x, y) => {
    const far = Math.hypot(x, y * 1.25);
    const arm = ((Math.atan2(y, x) / TURN + 1) * 3 + far / 7 + frame / 4) % 1;
    if (far > 10.5 + (arm < 0.4 ? 2 : 0)) return false;
    return far > 9.5
      ? RED[arm < 0.4 ? 3 : 2]
      : far < 4
        ? INK
        : arm < 0.4
          ? RED[far > 7 ? 1 : 0]
          : MAW;
  });
  return inked(swirl, pen()(-3, -1, frame === 3 ? "R....R" : "Y....Y RR..RR"));
}

const CHEVRON = pen(CYAN)(
  -6,
  0,
  ".....ww..... ....w44w.... ...w4334w... ..w43..34w.. .w43....34w. 443......344",
);

export const PROPS: Cast = {
  crate: stack(shadow(7, 12), inked(move(CRATE, 0, 1))),
  "crate-flash": solid(inked(move(CRATE, 0, 1))),
  "supply-crate": stack(shadow(7, 12), inked(SUPPLY_CRATE)),
  "falling-crate": stack(
    inked(SUPPLY_CRATE),
    ...[-7, 0, 6].map((x) => faded(line(WHITE, [x, -16, x, -30 + Math.abs(x)]), 0.45)),
  ),
  tripod: inked(
    pen(STEEL)(
      -6,
      0,
      "....4433.... .....32..... ....4322.... ...43.3.2... ..43..3.22.. .43...2..21. 43....2...21",
    ),
  ),
  barrel: stack(shadow(6, 10), BARREL),
  "barrel-flash": solid(BARREL),
  target: stack(shadow(9, 9), TARGET),
  "target-flash": solid(TARGET),
  portal: film(4, 70, portal),
  landing: film(4, 70, (frame) => stack(pad(16, GREEN, frame), ring(4, 1, GREEN[3]))),
  exit: film(4, 90, (frame) =>
    stack(
      pad(20, CYAN, frame),
      ring(16, 1, CYAN[1]),
      ...times(2, (row) => inked(move(CHEVRON, 0, 3 - row * 8 - frame * 2))),
    ),
  ),
  halo: film(4, 130, (frame) =>
    stack(
      faded(oval(0, 0, 13, 13, WHITE), 0.12),
      faded(ring(14, 1, WHITE), 0.45),
      ring(14, 1, WHITE).filter(
        ([x, y]) => ((Math.atan2(y + 0.5, x + 0.5) / TURN + 1) * 4 - frame / 4) % 1 < 0.4,
      ),
    ),
  ),
};
