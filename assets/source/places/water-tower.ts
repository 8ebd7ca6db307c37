import { blocks, chance, type Pattern, patches, ribs, upright } from "./patterns.ts";
import { INK, Pixels, shadow, sheer } from "./pixels.ts";
import { BRICK, CONCRETE, OCHRE, PINE, RED, STEEL, TIMBER } from "./ramps.ts";

export function waterTower(): Pixels {
  const tank = new Pixels(80, 70)
    .oval(2, 40, 76, 24, upright(RED, 2, 76))
    .box(2, 24, 76, 28, upright(RED, 2, 76))
    .coat((x) => (Math.round(Math.asin((x - 40) / 39) * 28) % 6 === 0 ? shadow(0.22) : undefined))
    .coat(patches(sheer(TIMBER[1], 0.45), 0.22, 3));
  const hoop =
    (top: number): Pattern =>
    (x, y) =>
      [STEEL[3], STEEL[0]][y - top - Math.round(12 * Math.sqrt(1 - ((x - 39.5) / 39) ** 2))];
  tank
    .coat(hoop(46))
    .coat(hoop(27))
    .text(28, 44, "H2O", shadow(0.5), 2)
    .text(27, 43, "H2O", 0xf6e6c8, 2);
  const roof = new Pixels(80, 38)
    .oval(0, 3, 80, 35, STEEL[0])
    .oval(0, 0, 80, 35, (x, y) => {
      const turn = Math.atan2((y - 9) * 1.7, x - 40);
      const panel = Math.floor((turn * 7) / Math.PI);
      if (
        Math.abs(turn * 7 - Math.round((turn * 7) / Math.PI) * Math.PI) *
          Math.hypot(x - 40, y - 9) <
        3
      )
        return STEEL[1];
      return STEEL[Math.round(2.7 - 1.3 * Math.cos(((panel + 0.5) * Math.PI) / 7 - 0.2))];
    })
    .oval(35, 5, 11, 8, STEEL[0])
    .oval(36, 4, 9, 6, STEEL[4]);
  return new Pixels(80, 100)
    .box(0, 58, 80, 42, blocks(BRICK, 8, 4))
    .plate(0, 50, 80, 18, CONCRETE)
    .box(0, 68, 80, 3, shadow(0.45))
    .box(62, 68, 18, 32, shadow(0.3))
    .plate(0, 94, 80, 6, CONCRETE, 1)
    .oval(30, 74, 20, 14, CONCRETE[2])
    .box(30, 81, 20, 18, CONCRETE[2])
    .oval(32, 76, 16, 12, PINE[1])
    .box(32, 82, 16, 17, ribs(PINE[0], PINE[2], PINE[1], PINE[1]))
    .paste(windowOf(14, 13), 9, 76)
    .paste(windowOf(14, 13), 56, 76)
    .oval(4, 46, 76, 21, shadow(0.5))
    .paste(tank.outlined(), 0, 0)
    .paste(roof.outlined(), 0, 0)
    .box(66, 33, 6, 36, (x, y) => (x === 66 || x === 71 || y % 4 === 0 ? OCHRE[2] : shadow(0.3)));
}

export function windowOf(width: number, height: number): Pixels {
  return new Pixels(width, height, INK)
    .box(1, 1, width - 2, height - 3, (x, y) =>
      x % 6 === 0 || y % 6 === 0
        ? TIMBER[0]
        : chance(Math.floor(x / 6), Math.floor(y / 6), width) > 0.3
          ? 0xffdf8a
          : 0xe09a48,
    )
    .box(0, height - 2, width, 2, CONCRETE[3]);
}
