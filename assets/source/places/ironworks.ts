import { blocks, noise, type Pattern, patches, shadeOf, stripes, upright } from "./patterns.ts";
import { INK, Pixels, type Ramp, shadow, sheer } from "./pixels.ts";
import { BRICK, COPPER, IRON, MOLTEN, OCHRE, PINE, STEEL } from "./ramps.ts";

export const FIREBRICK: Ramp = [0x3c2830, 0x7c5444, 0x9c6e50, 0xb88a5e, 0xd8ac74];
export const FRAMES = 4;

/** Liquid metal, in a loop of frames. */
export const melt =
  (frame: number): Pattern =>
  (x, y) => {
    const swell = Math.sin(2 * Math.PI * (2 * noise(x, y * 2, 20, 1) + frame / FRAMES));
    return shadeOf(MOLTEN, 1.7 + 2.4 * noise(x, y * 2, 10, 2) + 0.7 * swell);
  };

export const pool = (pixels: Pixels, frame: number): Pixels =>
  pixels
    .coat(melt(frame))
    .coat((x, y) =>
      pixels.at(x, y - 1) === undefined
        ? MOLTEN[0]
        : pixels.at(x, y - 2) === undefined || pixels.at(x - 1, y) === undefined
          ? MOLTEN[1]
          : undefined,
    );

export const arch = (width: number, height: number, paint: Pattern | number): Pixels =>
  new Pixels(width, height).oval(0, 0, width, 40, paint).box(0, 20, width, height - 20, paint);

const rivets = (on: Pixels, left: number, y: number, count: number): Pixels =>
  on.each(left, 6, count, (_, x) => on.dot(x, y, IRON[4]).dot(x, y + 1, IRON[0]));

export function furnace(): Pixels {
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
export const maw = (frame: number): Pixels =>
  arch(78, 42, (x, y) => {
    const tongue = noise(x * 2, y + frame * 20, 10, 4);
    const tooth = 6 - Math.abs(((x + 6) % 13) - 6);
    if (y < tooth * 2.4 + 1 + (x - 39) ** 2 / 130 || 41 - y < (6 - tooth) * 2 - 2)
      return IRON[tooth > 4 ? 1 : 0];
    return shadeOf(MOLTEN, y / 12 + tongue * 2.6 - Math.abs(x - 39) / 30);
  });

/** A brick bed that holds metal. */
export const trough = (width: number, height: number): Pixels =>
  new Pixels(width, height, blocks(BRICK, 8, 4))
    .box(0, 0, width, height - 13, blocks(FIREBRICK, 10, 5))
    .box(0, height - 14, width, 1, FIREBRICK[4])
    .box(0, height - 13, width, 2, shadow(0.4))
    .box(5, 5, width - 10, height - 24, IRON[0])
    .each(0, width - 5, 2, (on, x) => on.plate(x, height - 16, 5, 16, IRON));

export const ladle = (): Pixels =>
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

export const hammer = (): Pixels =>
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
export const grate = (width: number): Pixels =>
  new Pixels(width, 40, stripes)
    .box(3, 3, width - 6, 34, INK)
    .box(4, 7, width - 8, 29, (x, y) =>
      shadeOf([0x20101a, 0x48161a, 0x7c241a, 0xb8441c], (y - 14) / 12 + 2 * noise(x, y, 5)),
    )
    .box(4, 4, width - 8, 32, (x, y) =>
      y === 19 ? IRON[3] : y === 20 ? IRON[1] : [IRON[3], IRON[1]][(x + 3) % 5],
    );
