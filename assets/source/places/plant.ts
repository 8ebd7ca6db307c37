import { chance, noise, type Pattern, ribs, shadeOf, stripes, upright } from "./patterns.ts";
import { INK, Pixels, shadow } from "./pixels.ts";
import { ACID, BLUE, COPPER, ENAMEL, OCHRE, RED, STEEL } from "./ramps.ts";

export const FRAMES = 4;

/** Distance and angle from the middle of a picture, on a floor seen at a slant. */
export function polar(
  x: number,
  y: number,
  width: number,
  height: number,
): [far: number, turn: number] {
  const [across, down] = [x + 0.5 - width / 2, ((y + 0.5 - height / 2) * width) / height];
  return [Math.hypot(across, down), Math.atan2(down, across) / (2 * Math.PI) + 0.5];
}

export const trefoil = (size: number, paint: Pattern): Pixels =>
  new Pixels(size, size, (x, y) => {
    const [far, turn] = polar(x, y, size, size);
    const isBlade = far > size / 7 && far < size / 2 && (turn * 3) % 1 < 0.5;
    return isBlade || far < size / 12 ? paint(x, y) : undefined;
  });

export const core = (): Pixels =>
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
export function pool(frame: number): Pixels {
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

export const plinth = (): Pixels =>
  new Pixels(40, 40)
    .plate(0, 10, 40, 21, STEEL)
    .plate(0, 30, 40, 10, STEEL, 1)
    .box(4, 33, 20, 4, ribs(INK, STEEL[2]))
    .box(28, 33, 3, 3, ACID[3])
    .box(33, 33, 3, 3, RED[3]);

export const coil = (): Pixels =>
  new Pixels(17, 30)
    .box(2, 6, 13, 20, upright(COPPER, 2, 13))
    .oval(2, 22, 13, 8, upright(COPPER, 2, 13))
    .coat((_, y) => (y % 3 ? undefined : shadow(0.45)))
    .oval(0, 0, 17, 11, ENAMEL[1])
    .oval(0, 0, 16, 8, ENAMEL[3])
    .oval(3, 1, 6, 3, ENAMEL[4])
    .outlined();

/** A glass tank on a steel foot. */
export const vat = (width: number, height: number): Pixels =>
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
export const panel = (width: number, height: number): Pixels =>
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
export function cables(width: number, height: number): Pixels {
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
