// A rail yard at night, in the rain. The practice range is a corner of it.
import { solid } from "./files.ts";
import { CRACK, facade, glow, hatch, type Place, patch, puddle, stain } from "./ground.ts";
import {
  blocks,
  chance,
  grit,
  lumps,
  lying,
  noise,
  type Pattern,
  patches,
  slats,
  stripes,
  upright,
  worn,
} from "./patterns.ts";
import { INK, Pixels, type Ramp, shadow, sheer, shine } from "./pixels.ts";
import { BLUE, BRICK, CONCRETE, IRON, OCHRE, PINE, RED, STEEL, TIMBER } from "./ramps.ts";
import { boxcar, container, containerEndOn, tanker } from "./wagons.ts";
import { waterTower, windowOf } from "./water-tower.ts";

const WATER: Ramp = [0x3a3c52, 0x485c84, 0x526c94, 0x8ca4c4];
const PAINT = worn(0xe8dcc0, 0.36);

const gravel = grit(0x857a76, 0x524a56, 0.02, (x, y) =>
  noise(x, y, 10) + 0.4 * noise(x, y, 2) > 0.72 ? 0x6b6265 : 0x625a60,
);
const slabs = grit(
  0x8e8a8a,
  0x78767c,
  0.004,
  blocks([0x5f5c68, 0x7a787d, 0x807e82, 0x868385, 0x94908e], 40, 40),
);
const asphalt = grit(0x6b6c76, 0x545561, 0.012, () => 0x5c5e69);
const setts = blocks([0x534e59, 0x66616c, 0x706a71, 0x797377, 0x88807f], 8, 5);
const turf: Pattern = (x, y) =>
  chance(x, y >> 1, 4) > 0.88 ? 0x6a8b5f : noise(x, y, 4) > 0.5 ? 0x557356 : 0x4c6551;

function track(rail: Ramp, bed?: Pattern): Pixels {
  return new Pixels(80, 40, bed)
    .each(2, 10, 8, (on, x) => {
      const top = 5 + Math.round(chance(x, 0));
      on.box(x + 1, top + 1, 5, 29, shadow(0.4))
        .plate(x, top, 5, 29, [0x33262c, 0x45343a, 0x5c4642, 0x70584c])
        .each(9, 17, 2, (_, y) => on.box(x + 1, y, 3, 6, IRON[1]));
    })
    .each(10, 17, 2, (on, y) =>
      on.box(0, y, 80, 4, (_, row) => [rail[4], rail[2], rail[0], shadow(0.4)][row - y]),
    );
}

const lampHead = (): Pixels =>
  new Pixels(22, 9, STEEL[1])
    .each(2, 7, 3, (on, x) => on.box(x - 1, 2, 6, 6, 0xffd98a).box(x, 3, 4, 4, 0xffffff))
    .outlined();

const wall: Place["wall"] = {
  top: blocks(
    CONCRETE.map((color) => color - 0x181818),
    20,
    20,
    0,
  ),
  face: blocks(BRICK, 10, 4),
  rim: CONCRETE,
};

export const YARD: Place = {
  floors: [gravel, slabs, asphalt, setts],
  wall,
  strips: [
    track(STEEL, lumps([0x35303f, 0x423c4a, 0x4c4652, 0x5c555e], 4))
      .box(0, 0, 80, 3, stripes)
      .box(0, 37, 80, 3, stripes),
    track([0x3a2830, 0, 0x62423c, 0, 0x86604a]),
  ],
  beyond: new Pixels(80, 80, lumps([0x0f1820, 0x172a2e, 0x203c38, 0x2e5242], 16)),
  props: {
    tower: solid(waterTower()),
    red: solid(container(100, RED, "CARGO")),
    blue: solid(container(80, BLUE, "ATLAS")),
    ochre: solid(containerEndOn(OCHRE)),
    boxcar: solid(boxcar(PINE.map((color) => color + 0x182010))),
    tanker: solid(tanker(CONCRETE)),
    barrier: solid(
      new Pixels(40, 20).each(0, 20, 2, (on, x) =>
        on
          .plate(x, 0, 20, 8, [...CONCRETE, 0xffffff], 4)
          .plate(x, 8, 20, 12, CONCRETE, 3)
          .box(x + 1, 10, 18, 4, (at, y) => ((at + y) % 8 < 4 ? RED[3] : 0xffffff)),
      ),
    ),
    facade: facade(wall, blocks(BRICK, 8, 4))
      .box(0, 21, 80, 38, patches(shadow(0.2), 0.3))
      .plate(0, 53, 80, 6, CONCRETE, 1)
      .box(0, 17, 6, 42, upright(CONCRETE, -1, 8))
      .box(6, 17, 2, 42, shadow(0.35)),
    shutter: new Pixels(44, 36)
      .plate(0, 0, 44, 36, STEEL)
      .box(3, 4, 38, 32, INK)
      .box(4, 4, 36, 17, slats(BLUE[2], BLUE[1], BLUE[0]))
      .box(4, 20, 36, 2, STEEL[3])
      .box(4, 31, 36, 5, slats(0x1c1826, 0x14121c))
      .outlined(),
    window: windowOf(25, 15),
    sign: new Pixels(52, 16)
      .plate(0, 0, 52, 16, BLUE, 1)
      .text(3, 3, "YARD 7", 0xf6e6c8, 2)
      .outlined(),
    mast: new Pixels(22, 58)
      .box(7, 8, 8, 46, (x, y) =>
        x === 7
          ? STEEL[3]
          : x === 14
            ? STEEL[1]
            : (x + y) % 7 === 0 || (y - x + 70) % 7 === 0
              ? STEEL[2]
              : undefined,
      )
      .paste(new Pixels(14, 6).plate(0, 0, 14, 6, CONCRETE).outlined(), 4, 52)
      .paste(lampHead(), 0, 0),
    lamp: lampHead(),
    tunnel: new Pixels(140, 72)
      .box(0, 4, 122, 64, blocks(CONCRETE, 14, 8))
      .box(0, 4, 122, 54, lying([0.6, 0.45, 0.3, 0.2, 0.1].map(shadow), 4, 54))
      .box(0, 58, 122, 10, blocks(BRICK, 8, 3))
      .coat(patches(PINE[1], 0.35, 1))
      .box(100, 0, 22, 72, blocks(CONCRETE, 11, 8, 0))
      .each(0, 58, 2, (on, y) =>
        on.plate(98, y, 24, 8, CONCRETE, 3).box(98, y + 8, 24, 6, blocks(BRICK, 8, 3)),
      )
      .box(118, 16, 4, 40, stripes)
      .outlined()
      .box(122, 16, 18, 40, (x) => shadow(0.85 - Math.floor((x - 122) / 6) * 0.3)),
    hatch: hatch(IRON),
    pond: puddle(76, 36, 2, WATER),
    puddle: puddle(44, 22, 7, WATER),
    damp: stain(130, 76, 4, shadow(0.11)),
    oil: stain(34, 20, 1, shadow(0.25)),
    crack: CRACK,
    turf: patch(70, 40, 5, turf),
    weeds: new Pixels(20, 11).oval(2, 7, 16, 4, shadow(0.25)).each(0, 1, 12, (on, blade) => {
      const x = 5 + ((blade * 7) % 10);
      on.line([x, 9, 2 * x - 9, Math.round(7 * chance(blade, 1))], PINE[1 + (blade >> 2)]);
    }),
    spill: patch(60, 34, 8, gravel),
    number: new Pixels(49, 35).text(0, 0, "07", PAINT, 7),
    stop: new Pixels(45, 15).text(0, 0, "STOP", PAINT, 3),
    arrow: new Pixels(40, 19, (x, y) =>
      Math.abs(y - 9) < (x < 26 ? 3 : (40 - x) * 0.7) ? PAINT(x, y) : undefined,
    ),
    skid: new Pixels(110, 44, (x, y) =>
      [0, 15].some((gap) => Math.abs(y - gap - 3 - (x * x) / 500) < 2.5) &&
      (x + y) % 3 &&
      noise(x, y, 16) > 0.25
        ? shadow(0.22)
        : undefined,
    ),
    litter: new Pixels(26, 16)
      .plate(1, 2, 6, 4, CONCRETE)
      .line([10, 13, 23, 9], TIMBER[0], 2)
      .line([10, 12, 23, 8], TIMBER[2], 2)
      .plate(17, 1, 4, 3, BRICK),
    bullseye: new Pixels(64, 64, (x, y) => {
      const far = Math.hypot(x - 31.5, y - 31.5);
      return far < 32 && far % 14 < 4 ? worn(0xe8dcc0, 0.2)(x, y) : undefined;
    }),
    warmLight: glow(190, 130, 0xffb850, 0.3),
    coldLight: glow(170, 120, 0xc0e8ff, 0.22),
    windowLight: new Pixels(38, 22, (x, y) => {
      const across = x - (y >> 1);
      return across > 0 && across < 27 && across % 7 && y % 11 ? sheer(0xffd070, 0.2) : undefined;
    }),
    rangeSign: new Pixels(46, 16)
      .plate(0, 0, 46, 16, RED)
      .text(4, 3, "RANGE", 0xf6e6c8, 2)
      .outlined(),
    mat: new Pixels(100, 220)
      .plate(0, 0, 100, 220, [0, 0x2c3a40, 0x3c504e, 0x56695e])
      .box(4, 4, 92, 212, (x, y) =>
        x === 4 || x === 95 || y === 4 || y === 215
          ? shine((x + y) % 6 < 4 ? 0.2 : 0.02)
          : (x + y) % 8 === 0 || (x - y) % 8 === 0
            ? shadow(0.1)
            : undefined,
      ),
    sandbags: new Pixels(20, 80).each(0, 9, 8, (on, y) =>
      on
        .oval(y % 2, y, 19, 14, INK)
        .oval(1 + (y % 2), y + 1, 17, 12, 0x7c6a54)
        .oval(1 + (y % 2), y + 1, 16, 8, 0xb09c74),
    ),
  },
};
