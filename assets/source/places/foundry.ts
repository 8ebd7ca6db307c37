// A foundry, whose furnace feeds the channels along its walls.
import { moving, solid } from "./files.ts";
import { CRACK, facade, glow, hatch, type Place, patch, stain } from "./ground.ts";
import {
  arch,
  FIREBRICK,
  FRAMES,
  furnace,
  grate,
  hammer,
  ladle,
  maw,
  melt,
  pool,
  trough,
} from "./ironworks.ts";
import {
  blocks,
  chance,
  grit,
  lumps,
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
import { INK, Pixels, shadow, sheer, shine } from "./pixels.ts";
import { BRICK, COPPER, IRON, MOLTEN } from "./ramps.ts";

const sand = grit(0x827270, 0x564a52, 0.008, (x, y) =>
  (y + 9 * noise(x, y, 20)) % 8 < 1.2 ? 0x625458 : 0x6b5d5e,
);
const paving = blocks([0x47353f, 0x594246, 0x624849, 0x6b4f4d, 0x775851], 16, 8);
const plates: Pattern = (x, y) => {
  const [across, down] = [(x + (y < 40 ? 0 : 20)) % 40, y % 40];
  if (across === 39 || down === 39) return 0x393343;
  if (across === 0 || down === 0) return 0x79727d;
  if (across % 32 === 3 && down % 32 === 3) return 0x988e92;
  const isInside = Math.min(across, down) > 5 && Math.max(across, down) < 34;
  const tread = (across + (Math.floor(down / 4) % 2) * 4) % 8;
  return isInside && tread < 3 && down % 4 < 2 ? [0x6d6774, 0x524d5c][down % 4] : 0x5f5967;
};
const cinders = lumps([0x322a35, 0x3f343f, 0x4a3d46, 0x594a4f], 5);

const wall: Place["wall"] = {
  top: blocks(IRON, 20, 10, 0),
  face: blocks(BRICK, 10, 4),
  rim: FIREBRICK,
};

export const FOUNDRY: Place = {
  floors: [sand, paving, plates, cinders],
  wall,
  strips: [],
  beyond: new Pixels(80, 80, blocks([0x140e16, 0x221820, 0x281c24, 0x2e2028, 0x38262a], 16, 8))
    .box(0, 30, 80, 12, lying(IRON, 30, 12))
    .box(0, 42, 80, 4, shadow(0.4))
    .box(50, 28, 4, 16, lying(IRON, 28, 16))
    .coat(shadow(0.35)),
  props: {
    furnace: solid(furnace()),
    trough: solid(trough(40, 80)),
    moulds: solid(trough(120, 40)),
    ladle: solid(ladle()),
    hammer: solid(hammer()),
    wideGrate: grate(120),
    grate: grate(80),
    facade: facade(wall, blocks(BRICK, 8, 4))
      .box(0, 17, 80, 30, patches(shadow(0.3), 0.4))
      .box(0, 22, 80, 5, lying(COPPER, 22, 5))
      .box(0, 27, 80, 2, shadow(0.4))
      .plate(0, 17, 7, 26, IRON)
      .box(0, 42, 80, 12, IRON[0])
      .box(0, 53, 80, 6, blocks(FIREBRICK, 10, 6)),
    door: new Pixels(36, 40)
      .paste(arch(36, 36, blocks(FIREBRICK, 6, 5)).outlined(), 0, 0)
      .oval(5, 5, 26, 28, INK)
      .box(5, 19, 26, 8, INK)
      .box(8, 9, 20, 8, ribs(INK, IRON[2], INK, INK))
      .box(3, 26, 30, 14, slats(IRON[3], IRON[2], IRON[2], IRON[0]))
      .each(1, 31, 2, (on, x) => on.plate(x, 24, 4, 16, IRON, 3)),
    fan: new Pixels(22, 22)
      .plate(0, 0, 22, 22, IRON)
      .oval(2, 2, 18, 18, (x, y) =>
        Math.sin(4 * Math.atan2(y - 10.5, x - 10.5)) > 0 ? IRON[1] : MOLTEN[2],
      )
      .oval(8, 8, 6, 6, IRON[3])
      .outlined(),
    hatch: hatch(IRON),
    soot: stain(130, 76, 6, shadow(0.13)),
    scorch: stain(48, 30, 3, shadow(0.22)),
    crack: CRACK,
    sand: patch(70, 40, 2, sand),
    coal: patch(56, 32, 9, lumps([0x342a34, 0x3c323c, 0x483e48, 0x5c525a], 4)),
    slag: new Pixels(36, 22)
      .paste(stain(36, 22, 4, shadow(0.18)), 0, 0)
      .paste(CRACK, 0, 0)
      .coat((x, y) =>
        CRACK.at(x, y) === shadow(0.4) && Math.abs(x - 18) < 12 ? MOLTEN[x % 5 ? 1 : 2] : undefined,
      ),
    hot: new Pixels(44, 20).text(0, 0, "HOT", worn(0xf0c060, 0.35), 4),
    cog: new Pixels(140, 120, (x, y) => {
      const [far, turn] = [Math.hypot(x - 70, (y - 60) * 1.17), Math.atan2(y - 60, x - 70)];
      const isSpoke = Math.abs(Math.sin(3 * turn)) * far < 14;
      const isIron =
        far < (Math.cos(12 * turn) > 0 ? 68 : 57) && far > 9 && (far > 44 || far < 20 || isSpoke);
      return isIron ? worn(0xe0b070, 0.16)(x, y) : undefined;
    }),
    castings: new Pixels(52, 26).each(0, 13, 4, (on, x) =>
      on
        .box(x, 1, 10, 24, shine(0.1))
        .box(x, 0, 10, 24, shadow(0.25))
        .box(x, 0, 10, 2, shadow(0.25))
        .box(x + 2, 4, 7, 19, chance(x, 2) > 0.5 ? sheer(IRON[3], 0.5) : shadow(0.06)),
    ),
    furnaceLight: glow(280, 210, 0xff9030, 0.3),
    metalLight: glow(130, 130, 0xff8828, 0.3),
    chimney: new Pixels(104, 48)
      .box(0, 16, 104, 32, upright(IRON, 0, 104))
      .oval(0, 4, 104, 32, upright(COPPER, 0, 104))
      .oval(0, 0, 104, 32, IRON[3])
      .outlined()
      .box(1, 47, 102, 1, upright(IRON, 0, 104))
      .oval(7, 4, 90, 24, (x, y) => shadeOf([INK, ...MOLTEN], y / 6 - Math.abs(x - 52) / 30)),
    chain: new Pixels(50, 16).each(0, 4, 12, (on, x) => {
      const y = Math.round(6 + 5 * Math.sin(x / 8));
      on.oval(x, y + 1, 5, 4, shadow(0.5))
        .oval(x, y, 5, 4, IRON[3])
        .box(x + 1, y + 1, 3, 1, IRON[0]);
    }),
  },
  sprites: {
    maw: moving(FRAMES, maw),
    eye: moving(FRAMES, (frame) =>
      pool(new Pixels(14, 12).oval(0, 0, 14, 12, INK), frame).coat(sheer(MOLTEN[4], 0.3)),
    ),
    trough: moving(FRAMES, (frame) => pool(new Pixels(28, 53, INK), frame)),
    moulds: moving(FRAMES, (frame) =>
      pool(
        new Pixels(108, 13).each(0, 14, 8, (on, x) => on.box(x, 0, 10, 13, INK)),
        frame,
      ),
    ),
    ladle: moving(FRAMES, (frame) => pool(new Pixels(40, 21).oval(0, 0, 40, 21, INK), frame)),
    channel: moving(FRAMES, (frame) =>
      new Pixels(80, 10, melt(frame)).box(0, 0, 80, 1, MOLTEN[0]).box(0, 9, 80, 1, MOLTEN[1]),
    ),
  },
};
