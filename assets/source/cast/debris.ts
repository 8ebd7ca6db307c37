// What flies off things and stays on the floor. The grey and white ones are tinted where they are used.
import { type Cast, film, inked, noise, type Picture, stack, times } from "./pixels.ts";
import { AMBER, BONE, GREY, IRON, RED, WHITE, WOOD } from "./ramps.ts";
import { box, oval, pen } from "./shapes.ts";

const grey = pen(GREY);

function splat(seed: number): Picture {
  const blobs = times(14, (blob) => {
    const [far, size] = [blob * 1.05, Math.max(0.8, 5.5 - blob * 0.55)];
    const angle = noise(blob, seed) * 6.3;
    return oval(
      Math.cos(angle) * far,
      Math.sin(angle) * far * 0.65,
      size * 1.2,
      size * 0.8,
      GREY[blob < 3 ? 2 : 3],
    );
  });
  return stack(...blobs.reverse());
}

export const DEBRIS: Cast = {
  splat: film(3, 100, splat),
  drop: grey(-1, -1, "44. 433"),
  gib: inked(grey(-2, -1, ".443 4332 32..")),
  shard: grey(-2, -1, "44.. 3443 .22."),
  tooth: inked(pen(BONE)(-1, -1, "444 32.")),
  plank: inked(pen(WOOD)(-4, -1, ".4443444 2232322.")),
  scrap: inked(pen(IRON)(-2, -2, "444.. 3#343 .2221")),
  casing: pen(AMBER)(-1, -1, "343 121"),
  "casing-shell": pen(RED, AMBER)(-2, -1, "d333 b222"),
  spark: grey(-3, 0, "2344ww"),
  dot: box(-1, -1, 2, 2, WHITE),
  plus: grey(-3, -3, "..44.. ..44.. 444443 433333 ..43.. ..33.."),
  twinkle: film(
    4,
    70,
    (frame) =>
      [
        grey(-1, -1, ".4. 444 .4."),
        grey(-3, -3, "...4... ...4... ..444.. 4444444 ..444.. ...4... ...4..."),
        grey(-2, -2, "..4.. ..... 4.4.4 ..... ..4.."),
        grey(0, 0, "4"),
      ][frame],
  ),
};
