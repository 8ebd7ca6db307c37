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
  upright,
  worn,
} from "./patterns.ts";
import { INK, Pixels, type Ramp, shadow, sheer, shine } from "./pixels.ts";
import { cables, coil, core, FRAMES, panel, plinth, polar, pool, trefoil, vat } from "./plant.ts";
import { ACID, BLUE, COPPER, ENAMEL, OCHRE, RED, STEEL } from "./ramps.ts";

const DECK: Ramp = [0x2e3948, 0x425262, 0x4a5b6b, 0x516372, 0x627784];

const mesh: Pattern = (x, y) =>
  x % 40 < 2 || y % 40 < 2 ? DECK[3] : x % 4 > 1 && y % 4 > 1 ? 0x30424b : 0x3e4e5a;
const tiles = blocks([0x526977, 0x617b87, 0x67828c, 0x6c8991, 0x779399], 10, 10, 0);
const panels = blocks(DECK, 40, 20);
const chequer: Pattern = (x, y) =>
  (Math.floor(x / 10) + Math.floor(y / 10)) % 2 ? tiles(x, y) : 0x546d7b;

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
