// A foundry, whose furnace feeds the channels along its walls.
import { moving, solid } from "./files.ts";
import { CRACK, facade, glow, hatch, type Place, patch, stain } from "./ground.ts";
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
  stripes,
  upright,
  worn,
} from "./patterns.ts";
import { INK, Pixels, type Ramp, shadow, sheer, shine } from "./pixels.ts";
import { BRICK, COPPER, IRON, MOLTEN, OCHRE, PINE, STEEL } from "./ramps.ts";

const FIREBRICK: Ramp = [0x3c2830, 0x7c5444, 0x9c6e50, 0xb88a5e, 0xd8ac74];
const FRAMES = 4;

const sand = grit(0x8d7661, 0x604d48, 0.008, (x, y) =>
  (y + 9 * noise(x, y, 20)) % 8 < 1.2 ? 0x6d584f : 0x786355,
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

/** Liquid metal, in a loop of frames. */
const melt =
  (frame: number): Pattern =>
  (x, y) => {
    const swell = Math.sin(2 * Math.PI * (2 * noise(x, y * 2, 20, 1) + frame / FRAMES));
    return shadeOf(MOLTEN, 1.7 + 2.4 * noise(x, y * 2, 10, 2) + 0.7 * swell);
  };

const pool = (pixels: Pixels, frame: number): Pixels =>
  pixels
    .coat(melt(frame))
    .coat((x, y) =>
      pixels.at(x, y - 1) === undefined
        ? MOLTEN[0]
        : pixels.at(x, y - 2) === undefined || pixels.at(x - 1, y) === undefined
          ? MOLTEN[1]
          : undefined,
    );

const arch = (width: number, height: number, paint: Pattern | number): Pixels =>
  new Pixels(width, height).oval(0, 0, width, 40, paint).box(0, 20, width, height - 20, paint);

const rivets = (on: Pixels, left: number, y: number, count: number): Pixels =>
  on.each(left, 6, count, (_, x) => on.dot(x, y, IRON[4]).dot(x, y + 1, IRON[0]));

function furnace(): Pixels {
  const stack = new Pixels(104, 78)
    .box(0, 0, 104, 62, upright(IRON, 0, 104))
    .oval(0, 46, 104, 32, upright(IRON, 0, 104))
    .coat(patches(sheer(COPPER[1], 0.35), 0.25));
  for (const top of [2, 24, 56])
    stack.coat((x, y) => {
      const row = y - top - Math.round(14 * Math.sqrt(1 - ((x - 51.5) / 52) ** 2));
      return row === 2 && x % 6 === 0
        ? COPPER[4]
        : [COPPER[3], COPPER[2], COPPER[2], COPPER[1], INK][row];
    });
  const pipe = new Pixels(16, 100, upright(COPPER, 0, 16))
    .each(12, 26, 4, (on, y) =>
      on.box(0, y, 16, 4, upright(IRON, 0, 16)).box(0, y + 4, 16, 1, shadow(0.5)),
    )
    .outlined();
  return new Pixels(160, 160, blocks(BRICK, 8, 4))
    .box(0, 0, 160, 92, blocks(IRON, 20, 23, 0))
    .box(0, 0, 160, 92, shadow(0.25))
    .box(0, 96, 160, 64, blocks(FIREBRICK, 10, 5))
    .box(0, 96, 160, 64, patches(shadow(0.25), 0.3))
    .oval(30, 50, 112, 42, shadow(0.45))
    .paste(stack.outlined(), 28, 8)
    .box(28, 0, 104, 9, upright(IRON, 28, 104))
    .plate(0, 89, 160, 8, IRON, 3)
    .each(0, 0, 1, (on) => rivets(on, 4, 92, 26))
    .box(0, 97, 160, 3, shadow(0.5))
    .each(6, 132, 2, (on, x) =>
      on
        .paste(pipe.grounded(3), x, 20)
        .oval(x - 3, 113, 22, 22, INK)
        .oval(x - 2, 114, 20, 20, upright(IRON, x - 2, 20))
        .oval(x + 2, 118, 12, 12, 0xf0e0c0)
        .line([x + 8, 124, x + 11, 120], MOLTEN[0]),
    )
    .each(48, 42, 2, (on, x) =>
      on.oval(x, 51, 22, 20, INK).oval(x + 1, 52, 20, 18, upright(COPPER, x, 22)),
    )
    .plate(0, 152, 160, 8, IRON)
    .paste(arch(96, 56, blocks(IRON, 8, 8, 0)).outlined(), 32, 102)
    .paste(arch(82, 48, INK), 39, 108);
}

/** The fire behind the furnace's teeth. */
const maw = (frame: number): Pixels =>
  arch(78, 42, (x, y) => {
    const tongue = noise(x * 2, y + frame * 20, 10, 4);
    const tooth = 6 - Math.abs(((x + 6) % 13) - 6);
    if (y < tooth * 2.4 + 1 + (x - 39) ** 2 / 130 || 41 - y < (6 - tooth) * 2 - 2)
      return IRON[tooth > 4 ? 1 : 0];
    return shadeOf(MOLTEN, y / 12 + tongue * 2.6 - Math.abs(x - 39) / 30);
  });

/** A brick bed that holds metal. */
const trough = (width: number, height: number): Pixels =>
  new Pixels(width, height, blocks(BRICK, 8, 4))
    .box(0, 0, width, height - 13, blocks(FIREBRICK, 10, 5))
    .box(0, height - 14, width, 1, FIREBRICK[4])
    .box(0, height - 13, width, 2, shadow(0.4))
    .box(5, 5, width - 10, height - 24, IRON[0])
    .each(0, width - 5, 2, (on, x) => on.plate(x, height - 16, 5, 16, IRON));

const ladle = (): Pixels =>
  new Pixels(60, 60)
    .plate(0, 14, 60, 38, IRON)
    .plate(0, 50, 60, 10, IRON, 1)
    .oval(6, 28, 48, 28, INK)
    .oval(7, 27, 46, 28, upright(STEEL, 7, 46))
    .box(5, 16, 50, 24, upright(STEEL, 5, 50))
    .oval(5, 12, 50, 34, upright(COPPER, 5, 50))
    .oval(5, 9, 50, 34, upright(STEEL, 5, 50))
    .oval(3, 0, 54, 35, INK)
    .oval(4, 1, 52, 32, FIREBRICK[3])
    .oval(8, 4, 44, 26, IRON[0])
    .each(0, 53, 2, (on, x) => on.plate(x, 22, 7, 32, OCHRE).box(x + 2, 26, 3, 3, IRON[0]));

const hammer = (): Pixels =>
  new Pixels(60, 60)
    .plate(0, 10, 60, 40, IRON)
    .plate(0, 50, 60, 10, IRON, 1)
    .box(14, 18, 32, 28, INK)
    .box(26, 18, 8, 10, upright(STEEL, 26, 8))
    .plate(19, 26, 22, 9, STEEL)
    .plate(17, 44, 26, 5, STEEL, 3)
    .plate(22, 49, 16, 7, STEEL, 1)
    .plate(22, 40, 16, 4, MOLTEN, 3)
    .each(2, 43, 2, (on, x) => rivets(on.plate(x, 16, 13, 39, PINE), x + 3, 50, 2))
    .plate(0, 0, 60, 11, PINE, 3)
    .plate(0, 11, 60, 10, PINE)
    .text(24, 13, "10T", 0xf6e6c8)
    .coat(patches(shadow(0.25), 0.2));

/** A pit under bars, with a row of burners in it. */
const grate = (width: number): Pixels =>
  new Pixels(width, 40, stripes)
    .box(3, 3, width - 6, 34, INK)
    .box(4, 7, width - 8, 29, (x, y) =>
      shadeOf([0x20101a, 0x48161a, 0x7c241a, 0xb8441c], (y - 14) / 12 + 2 * noise(x, y, 5)),
    )
    .box(4, 4, width - 8, 32, (x, y) =>
      y === 19 ? IRON[3] : y === 20 ? IRON[1] : [IRON[3], IRON[1]][(x + 3) % 5],
    );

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
