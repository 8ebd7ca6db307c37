// Fire and smoke, as puffs that swell, cool and are eaten away.
import {
  type Cast,
  faded,
  field,
  film,
  noise,
  type Picture,
  recolor,
  rimmed,
  stack,
  TURN,
  times,
  without,
} from "./pixels.ts";
import { CYAN, FIRE, GHOST, GREY, INK, type Ramp, RED, SOOT, WHITE } from "./ramps.ts";
import { ball, flame, oval, ring, star } from "./shapes.ts";

const HEAT = [WHITE, FIRE[3], FIRE[2], FIRE[1], FIRE[0], SOOT[2], SOOT[1], SOOT[0]];

const COLD = [GHOST[3], CYAN[3], CYAN[2], CYAN[1], ...times(6, () => CYAN[0])];

/** `age` goes from 0 to 1, and `rampOf` gives the shades of each puff: the last are innermost. */
function cloud(
  radius: number,
  age: number,
  count: number,
  rampOf: (puff: number) => Ramp,
): Picture {
  const puffs = times(count, (puff) => {
    const angle = puff * 2.4 + noise(puff, radius);
    const far = radius * (0.42 + 0.36 * Math.sqrt(age)) * Math.sqrt(1 - puff / count);
    const size = radius * (0.3 + 0.14 * noise(puff, 1)) * (1.1 - age * age * 0.6);
    const [x, y] = [Math.cos(angle) * far, Math.sin(angle) * far * 0.9 - age * radius * 0.2];
    const bite = Math.max(0, age - 0.45) * 1.9 * size;
    const hole = oval(x - Math.cos(angle) * size * 0.5, y + size * 0.45, bite, bite, 0);
    return without(ball(x, y, size, size, rampOf(puff)), hole);
  });
  return stack(...puffs);
}

function explosion(radius: number, frame: number): Picture {
  if (frame === 0)
    return stack(
      star(FIRE[2], 5, radius, radius * 0.4, 0.3),
      star(FIRE[3], 7, radius * 0.8, radius * 0.4),
      star(WHITE, 9, radius * 0.6, radius * 0.4, 1),
    );
  const body = cloud(radius, (frame - 1) / 7, 13, (puff) => {
    const shade = (step: number): number =>
      HEAT[Math.min(7, Math.max(0, Math.round(frame * 0.85 - puff / 7 + step - 0.6)))];
    return [shade(3), shade(2), shade(1), shade(0)];
  });
  return frame < 6 ? rimmed(body, frame < 4 ? RED[0] : INK) : body;
}

/** Burnt rays, thinned out by a chequer towards their tips. */
const SCORCH = field(24, (x, y) => {
  const ray = Math.floor((Math.atan2(y, x) / TURN + 1) * 34);
  const share = Math.hypot(x, y * 1.2) / (13 + 11 * noise(ray) ** 2);
  return share < 1 && (share < 0.7 || (x + y) % 2 === 0) && INK;
});

export const BLASTS: Cast = {
  explosion: film(9, [40, 45, 50, 55, 60, 65, 70, 75, 80], (frame) => explosion(27, frame)),
  fireball: film(9, 45, (frame) => explosion(13, frame)),
  "fireball-cold": film(9, 45, (frame) =>
    recolor(explosion(13, frame), [...HEAT, RED[0], INK], COLD),
  ),
  smoke: film(6, 80, (frame) => cloud(9, frame / 5.5, 5, () => GREY)),
  puff: film(5, 60, (frame) => cloud(4.5, frame / 5.5, 3, () => GREY)),
  pop: film(5, 45, (frame) =>
    frame === 0
      ? star(WHITE, 7, 12, 6)
      : ring(8 + frame * 2.2, [5, 3, 2, 1][frame - 1], WHITE).filter(
          ([x, y]) => frame < 3 || ((Math.atan2(y, x) / TURN + 1) * 8) % 1 < 1.5 - frame * 0.28,
        ),
  ),
  flame: film(4, 80, (frame) => flame(0, 2, 8, 11, frame)),
  scorch: SCORCH,
  glow: stack(
    ...[12, 10, 7.5, 5].map((radius, band) =>
      faded(oval(0, 0, radius, radius, WHITE), [0.12, 0.25, 0.45, 0.7][band]),
    ),
  ),
};
