// The hall of a reactor, built round its open pool.
import { moving, solid } from "./files.ts";
import { CRACK, facade, glow, hatch, type Place, puddle, stain } from "./ground.ts";
import {
  blocks,
  chance,
  lying,
  noise,
  type Pattern,
  patches,
  ribs,
  shadeOf,
  slats,
  stripes,
  upright,
  worn,
} from "./patterns.ts";
import { INK, Pixels, type Ramp, shadow, sheer, shine } from "./pixels.ts";
import { ACID, BLUE, COPPER, ENAMEL, OCHRE, RED, STEEL } from "./ramps.ts";

const FRAMES = 4;
const DECK: Ramp = [0x2e3948, 0x425262, 0x4a5b6b, 0x516372, 0x627784];

const mesh: Pattern = (x, y) =>
  x % 40 < 2 || y % 40 < 2 ? DECK[3] : x % 4 > 1 && y % 4 > 1 ? 0x30424b : 0x3e4e5a;
const tiles = blocks([0x526977, 0x617b87, 0x67828c, 0x6c8991, 0x779399], 10, 10, 0);
const panels = blocks(DECK, 40, 20);
const chequer: Pattern = (x, y) =>
  (Math.floor(x / 10) + Math.floor(y / 10)) % 2 ? tiles(x, y) : 0x546d7b;

/** Distance and angle from the middle of a picture, on a floor seen at a slant. */
function polar(x: number, y: number, width: number, height: number): [far: number, turn: number] {
  const [across, down] = [x + 0.5 - width / 2, ((y + 0.5 - height / 2) * width) / height];
  return [Math.hypot(across, down), Math.atan2(down, across) / (2 * Math.PI) + 0.5];
}

const trefoil = (size: number, paint: Pattern): Pixels =>
  new Pixels(size, size, (x, y) => {
    const [far, turn] = polar(x, y, size, size);
    const isBlade = far > size / 7 && far < size / 2 && (turn * 3) % 1 < 0.5;
    return isBlade || far < size / 12 ? paint(x, y) : undefined;
  });

const core = (): Pixels =>
  new Pixels(120, 120)
    .oval(0, 16, 120, 104, upright(STEEL, 0, 120))
    .box(0, 52, 120, 16, upright(STEEL, 0, 120))
    .coat((x, y) => {
      const row = y - 52 - Math.round(52 * Math.sqrt(1 - ((x - 59.5) / 60) ** 2));
      const along = (Math.asin((x - 59.5) / 60) * 3.2 + 8.5) % 1;
      if (along < 0.1) return shadow(0.5);
      return row > 4 && row < 10 && along > 0.3 && along < 0.8 ? ACID[row < 7 ? 2 : 3] : undefined;
    })
    .oval(0, 0, 120, 104, (x, y) => {
      const [far, turn] = polar(x, y, 120, 104);
      if (far < 47) return far > 45.5 ? INK : shadeOf(STEEL, 1 + ((turn * 48) % 2));
      if ((turn * 8 + 0.11) % 1 < 0.22)
        return OCHRE[far > 58 || far < 49 ? 1 : Math.abs(far - 53.5) < 1 ? 4 : 2];
      return ENAMEL[far > 58 ? 4 : far < 49 ? 2 : (turn * 16) % 1 < 0.04 ? 1 : 3];
    });

/** The pool, with rings that run outwards from its bundle of rods. */
function pool(frame: number): Pixels {
  const water = new Pixels(86, 68).oval(0, 0, 86, 68, (x, y) => {
    const [far] = polar(x, y, 86, 68);
    const ring = Math.sin(2 * Math.PI * (far / 13 - frame / FRAMES + noise(x, y, 10) * 0.5));
    return shadeOf(ACID, 5.3 - far / 10.5 + 0.6 * ring);
  });
  for (const [index, [x, y]] of [
    [39, 6],
    [27, 12],
    [51, 12],
    [39, 14],
    [27, 25],
    [51, 25],
    [39, 31],
  ].entries()) {
    const rod = new Pixels(9, 20)
      .box(0, 2, 9, 15, upright(STEEL, 0, 10))
      .oval(0, 14, 9, 6, upright(STEEL, 0, 10))
      .oval(0, 0, 9, 6, ENAMEL[4])
      .box(0, 8 + ((frame + index) % FRAMES) * 2, 9, 2, ACID[3]);
    water.oval(x - 2, y + 14, 13, 8, ACID[4]).paste(rod.outlined(), x, y);
  }
  return water;
}

const plinth = (): Pixels =>
  new Pixels(40, 40)
    .plate(0, 10, 40, 21, STEEL)
    .plate(0, 30, 40, 10, STEEL, 1)
    .box(4, 33, 20, 4, ribs(INK, STEEL[2]))
    .box(28, 33, 3, 3, ACID[3])
    .box(33, 33, 3, 3, RED[3]);

const coil = (): Pixels =>
  new Pixels(17, 30)
    .box(2, 6, 13, 20, upright(COPPER, 2, 13))
    .oval(2, 22, 13, 8, upright(COPPER, 2, 13))
    .coat((_, y) => (y % 3 ? undefined : shadow(0.45)))
    .oval(0, 0, 17, 11, ENAMEL[1])
    .oval(0, 0, 16, 8, ENAMEL[3])
    .oval(3, 1, 6, 3, ENAMEL[4])
    .outlined();

/** A glass tank on a steel foot. */
const vat = (width: number, height: number): Pixels =>
  new Pixels(width, height)
    .oval(0, height - 16, width, 16, upright(STEEL, 0, width))
    .oval(1, height - 20, width - 2, 15, upright(ACID, 1, width - 2))
    .box(1, 8, width - 2, height - 20, upright(ACID, 1, width - 2))
    .box(3, 16, width - 6, height - 26, (x, y) => (chance(x, y, 3) > 0.97 ? ACID[4] : undefined))
    .oval(0, 3, width, 14, upright(STEEL, 0, width))
    .oval(0, 0, width, 13, ENAMEL[3])
    .oval(width / 2 - 4, 3, 8, 5, ENAMEL[1])
    .outlined();

/** Copper plates in a frame, with an electrode at each corner. */
const panel = (width: number, height: number): Pixels =>
  new Pixels(width, height, stripes)
    .box(3, 3, width - 6, height - 6, INK)
    .box(4, 4, width - 8, height - 8, (x, y) =>
      (x + y) % 6 === 0 || (x - y) % 6 === 0 ? 0x6c4c44 : 0x26243a,
    )
    .each(20, 40, Math.max(width, height) / 40, (on, at) => {
      const [x, y] = width > height ? [at, 20] : [20, at];
      on.oval(x - 10, y - 10, 20, 20, 0x1c1a2c).line(
        [x + 2, y - 7, x - 4, y - 1, x + 2, y - 1, x - 3, y + 6],
        OCHRE[2],
        2,
      );
    })
    .each(2, width - 10, 2, (on, x) =>
      on.each(2, height - 10, 2, (_, y) =>
        on.oval(x, y, 6, 6, INK).oval(x + 1, y + 1, 4, 4, COPPER[3]),
      ),
    );

/** Three leads that sag side by side, from the top left corner to the bottom right. */
function cables(width: number, height: number): Pixels {
  const picture = new Pixels(width, height);
  for (const [index, ramp] of [STEEL, RED, BLUE].entries()) {
    const path = (down: number): number[] =>
      Array.from({ length: 21 }, (_, step) => [
        Math.round(((width - 3) * step) / 20),
        Math.round(
          down +
            index * 4 +
            (height - 13) * (0.5 - Math.cos((step * Math.PI) / 20) / 2) +
            2 * Math.sin(step * 0.157 * (index + 2)),
        ),
      ]).flat();
    picture.line(path(1), 0x1c2230, 3).line(path(1), ramp[1], 2);
  }
  return picture;
}

const wall: Place["wall"] = {
  top: blocks(
    STEEL.map((color) => color - 0x101010),
    20,
    20,
    0,
  ),
  face: blocks(ENAMEL, 10, 6, 0),
  rim: ENAMEL,
};

export const REACTOR: Place = {
  floors: [mesh, tiles, panels, chequer],
  wall,
  strips: [],
  beyond: new Pixels(80, 80, blocks([0x0c141c, 0x141f2a, 0x172430, 0x1a2834, 0x22343e], 40, 20))
    .each(6, 9, 2, (on, x) => on.box(x, 0, 7, 80, upright(DECK, x, 7)))
    .box(0, 50, 80, 10, lying(DECK, 50, 10))
    .plate(4, 46, 20, 18, DECK)
    .coat(shadow(0.35))
    .box(12, 54, 4, 2, ACID[2]),
  props: {
    core: solid(core(), "ellipse"),
    coils: solid(plinth().paste(coil(), 2, 0).paste(coil(), 21, 0)),
    vat: solid(plinth().paste(vat(28, 34), 6, 0)),
    tanks: solid(
      new Pixels(60, 60)
        .plate(0, 0, 60, 48, STEEL, 1)
        .plate(0, 48, 60, 12, ENAMEL, 1)
        .box(4, 52, 52, 4, ribs(INK, ENAMEL[2], ENAMEL[1]))
        .paste(vat(26, 47), 3, 1)
        .paste(vat(26, 47), 31, 1),
    ),
    turbine: solid(
      new Pixels(60, 60)
        .plate(0, 0, 60, 48, ENAMEL)
        .plate(0, 48, 60, 12, ENAMEL, 1)
        .text(4, 51, "DANGER", OCHRE[3])
        .box(32, 51, 24, 5, ribs(INK, ENAMEL[2]))
        .oval(5, 3, 50, 42, ENAMEL[4])
        .oval(7, 5, 46, 38, (x, y) => {
          const [far, turn] = polar(x, y, 60, 48);
          return far < 6
            ? OCHRE[far < 4 ? 3 : 0]
            : shadeOf([INK, ...STEEL], ((turn * 9 + far / 22) % 1) * 4.5);
        }),
    ),
    widePanel: panel(80, 40),
    tallPanel: panel(40, 80),
    facade: facade(wall, blocks(ENAMEL, 20, 14, 0))
      .box(0, 21, 80, 38, shadow(0.22))
      .box(0, 21, 80, 38, patches(sheer(ACID[0], 0.2), 0.25))
      .box(0, 43, 80, 4, BLUE[1])
      .box(0, 51, 80, 8, blocks(STEEL, 10, 8, 0))
      .plate(0, 17, 7, 42, STEEL)
      .box(2, 26, 3, 16, ribs(ACID[3], ACID[2], ACID[4])),
    door: new Pixels(40, 38)
      .plate(0, 0, 40, 38, STEEL)
      .box(4, 6, 32, 32, INK)
      .each(4, 24, 2, (on, x) => on.plate(x, 6, 8, 32, ENAMEL).box(x, 20, 8, 4, RED[2]))
      .box(15, 2, 10, 2, RED[3])
      .outlined(),
    screens: new Pixels(60, 30)
      .plate(0, 0, 60, 22, STEEL, 1)
      .each(3, 19, 3, (on, left) =>
        on.box(left, 3, 16, 15, (x, y) => {
          const level = 5 + Math.round(11 * noise(left > 30 ? x - (x % 3) : x, 0, 4, left));
          return y === level || (left > 30 && y > level && x % 3)
            ? ACID[3]
            : y % 2
              ? 0x0c2a2c
              : 0x103836;
        }),
      )
      .plate(0, 21, 60, 9, ENAMEL)
      .each(4, 4, 13, (on, x) =>
        on.box(x, 24, 2, 2, shadeOf([RED[3], OCHRE[3], STEEL[0], ACID[2]], 4 * chance(x, 0))),
      )
      .outlined(),
    sign: new Pixels(20, 20)
      .plate(0, 0, 20, 20, OCHRE, 3)
      .paste(
        trefoil(16, () => INK),
        2,
        2,
      )
      .outlined(),
    pipes: new Pixels(16, 80)
      .box(0, 0, 9, 80, upright(ENAMEL, 0, 9))
      .box(10, 0, 5, 80, upright(COPPER, 0, 5 + 15))
      .box(2, 44, 5, 24, upright(ACID, 2, 5))
      .box(0, 20, 16, 4, slats(STEEL[3], STEEL[2], STEEL[2], INK)),
    hatch: hatch(STEEL),
    ring: new Pixels(240, 216, (x, y) => {
      const [far, turn] = polar(x, y, 240, 216);
      if (far > 118) return far < 120 ? shadow(0.3) : undefined;
      if (far > 114) return far > 116.5 ? ENAMEL[1] : DECK[0];
      if (far < 76) return far > 73 ? DECK[4] : (turn * 96) % 1 < 0.5 ? 0x1a3a34 : DECK[1];
      if (far > 105 && far < 108) return (turn * 24) % 1 > 0.3 ? 0x3f8a62 : DECK[0];
      const sector = turn * 24 + (far > 91 ? 0.5 : 0);
      if (Math.abs(far - 91) < 0.6 || (sector % 1) * far < 4.5) return DECK[0];
      return DECK[1 + Math.floor(3 * chance(Math.floor(sector) % 24, far > 91 ? 1 : 0))];
    }),
    cables: cables(110, 56),
    grime: stain(130, 76, 3, shadow(0.1)),
    leak: puddle(46, 24, 5, [0x1c3c3c, 0x27604c, 0x2f7452, 0x58a060]),
    crack: CRACK,
    trefoil: trefoil(56, worn(0xe0c060, 0.3)),
    number: new Pixels(42, 30).text(0, 0, "R4", worn(0xe0f0e8, 0.25), 6),
    coreLight: glow(290, 260, 0x80f070, 0.26),
    vatLight: glow(100, 90, 0x90f070, 0.24),
    broken: new Pixels(40, 30, (x, y) =>
      chance(Math.floor(x / 10), Math.floor(y / 10), 7) > 0.5
        ? ([shadow(0.55), shadow(0.55)][y % 10] ??
          (chance(x >> 1, y >> 1) > 0.9 ? shine(0.1) : shadow(0.32)))
        : undefined,
    ),
  },
  sprites: { pool: moving(FRAMES, pool) },
};
