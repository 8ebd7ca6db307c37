// Containers and rolling stock, which stand in the yard and make up its train.
import { lying, patches, ribs, slats, stripes } from "./patterns.ts";
import { INK, Pixels, type Ramp, shadow, sheer } from "./pixels.ts";
import { IRON, OCHRE, RED, STEEL, TIMBER } from "./ramps.ts";

const RUST = patches(sheer(0x5c3028, 0.5), 0.16, 2);
const LETTERING = 0xf6e6c8;

export function container(width: number, ramp: Ramp, name: string): Pixels {
  const left = (width - name.length * 8) / 2;
  return new Pixels(width, 40)
    .plate(1, 1, width - 2, 18, ramp, 3)
    .box(4, 4, width - 8, 12, ribs(ramp[3], ramp[3], ramp[3], ramp[3], ramp[2], ramp[4]))
    .box(0, 19, width, 21, ribs(ramp[1], ramp[2], ramp[2], ramp[1], ramp[0]))
    .box(0, 19, width, 2, ramp[1])
    .box(0, 36, width, 4, ramp[1])
    .box(0, 0, width, 1, INK)
    .each(0, width - 4, 2, (on, x) =>
      on.plate(x, 18, 4, 22, ramp).plate(x, 0, 4, 4, STEEL).plate(x, 16, 4, 4, STEEL),
    )
    .box(0, 4, 1, 12, INK)
    .box(width - 1, 4, 1, 12, INK)
    .text(left + 1, 24, name, shadow(0.5), 2)
    .text(left, 23, name, sheer(LETTERING, 0.85), 2)
    .coat(RUST);
}

export const containerEndOn = (ramp: Ramp): Pixels =>
  new Pixels(40, 80, ramp[1])
    .plate(1, 1, 38, 56, ramp, 3)
    .box(4, 4, 32, 50, slats(ramp[3], ramp[3], ramp[3], ramp[2], ramp[4]))
    .each(3, 17, 2, (on, x) => on.plate(x, 59, 17, 18, ramp))
    .each(8, 7, 4, (on, x) =>
      on
        .box(x, 58, 1, 20, STEEL[4])
        .box(x + 1, 58, 1, 20, ramp[0])
        .box(x, 69, 3, 1, STEEL[0]),
    )
    .coat(RUST);

/** The frame and wheels that every wagon stands on. */
function chassis(width: number): Pixels {
  const wheel = new Pixels(9, 9)
    .oval(0, 0, 9, 9, STEEL[3])
    .oval(1, 1, 7, 7, IRON[1])
    .dot(4, 4, STEEL[4]);
  const frame = new Pixels(width, 40)
    .box(4, 31, width - 8, 8, IRON[0])
    .box(0, 28, width, 5, IRON[2]);
  for (const x of [7, 17, width - 26, width - 16]) frame.paste(wheel, x, 31);
  return frame;
}

export const boxcar = (ramp: Ramp, width = 120): Pixels =>
  chassis(width)
    .box(2, 14, width - 4, 18, ribs(ramp[2], ramp[2], ramp[3], ramp[1]))
    .box(1, 0, width - 2, 15, lying(STEEL, 0, 15))
    .each(9, 10, width / 10 - 1, (on, x) => on.box(x, 0, 1, 15, shadow(0.3)))
    .box(2, 15, width - 4, 2, shadow(0.45))
    .plate(width / 2 - 11, 16, 22, 16, TIMBER)
    .line([width / 2 - 10, 17, width / 2 + 9, 30], TIMBER[4])
    .line([width / 2 - 10, 30, width / 2 + 9, 17], TIMBER[1])
    .text(6, 21, "417", LETTERING)
    .coat(RUST);

export const tanker = (ramp: Ramp, width = 120): Pixels =>
  chassis(width)
    .plate(0, 8, width, 22, IRON)
    .paste(
      new Pixels(width - 2, 30)
        .oval(0, 0, 18, 30, INK)
        .oval(width - 20, 0, 18, 30, INK)
        .box(9, 0, width - 20, 30, INK)
        .coat(lying(ramp, 0, 31))
        .coat((_, y) => (y > 16 && y < 21 ? RED[y > 18 ? 1 : 2] : undefined))
        .each(12, width - 28, 2, (on, x) => on.box(x, 0, 2, 30, ribs(IRON[1], IRON[3])))
        .coat(RUST)
        .outlined(),
      1,
      0,
    )
    .oval(width / 2 - 7, 2, 14, 10, IRON[0])
    .oval(width / 2 - 6, 2, 12, 7, STEEL[3])
    .box(width / 2 - 3, 12, 6, 22, (x, y) =>
      Math.abs(x + 0.5 - width / 2) > 2 || y % 3 === 0 ? IRON[0] : undefined,
    );

/** It faces right. */
export const engine = (): Pixels =>
  chassis(60)
    .box(1, 4, 56, 12, lying(OCHRE, 4, 20))
    .box(1, 16, 56, 15, RED[2])
    .box(1, 24, 56, 2, OCHRE[4])
    .box(4, 18, 22, 5, ribs(RED[0], RED[3]))
    .each(5, 11, 2, (on, x) => on.oval(x, 6, 9, 8, IRON[0]).oval(x + 2, 8, 5, 4, IRON[3]))
    .plate(29, 0, 19, 13, OCHRE, 3)
    .plate(29, 13, 19, 18, RED)
    .each(32, 7, 2, (on, x) => on.box(x, 15, 6, 7, INK).box(x + 1, 16, 4, 5, 0xffdf8a))
    .box(52, 22, 8, 16, stripes)
    .box(54, 12, 6, 8, 0xffffff);
