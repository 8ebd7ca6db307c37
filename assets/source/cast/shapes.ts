// What pictures are made of: maps of letters, and shapes that are lit from the top left.
import {
  boundsOf,
  faded,
  field,
  lookUp,
  move,
  noise,
  type Picture,
  type Pixel,
  stack,
  TURN,
  times,
} from "./pixels.ts";
import { AMBER, CYAN, FIRE, INK, MAW, type Ramp, RED, WHITE } from "./ramps.ts";

const LETTERS: Readonly<Record<string, number>> = {
  "#": INK,
  w: WHITE,
  m: MAW,
  r: RED[1],
  R: RED[2],
  o: FIRE[1],
  y: AMBER[2],
  Y: AMBER[3],
  t: CYAN[2],
  T: CYAN[3],
};

export type Pen = (x: number, y: number, rows: string) => Picture;

/**
 * Reads rows of letters, parted by white space, with their top left at (x, y). "1234", "abcd" and
 * "efgh" are the shades of the three ramps, a dot is clear, and the rest are in `LETTERS`.
 */
export const pen =
  (...ramps: readonly Ramp[]): Pen =>
  (left, top, rows) =>
    rows
      .trim()
      .split(/\s+/)
      .flatMap((row, y) =>
        [...row].flatMap((letter, x): Pixel[] => {
          if (letter === ".") return [];
          const color = LETTERS[letter] ?? ramps.flat()["1234abcdefgh".indexOf(letter)];
          if (color === undefined) throw new Error(`"${letter}" in the row ${row} has no colour`);
          return [[left + x, top + y, color]];
        }),
      );

export const box = (x: number, y: number, w: number, h: number, color: number): Picture =>
  times(w * h, (index) => [x + (index % w), y + Math.floor(index / w), color]);

/** `colorAt` gets the place in the oval, from -1 to 1 each way. */
function ovalOf(
  x: number,
  y: number,
  rx: number,
  ry: number,
  colorAt: (u: number, v: number) => number,
): Picture {
  const shape = field(Math.max(rx, ry), (dx, dy) => {
    const [u, v] = [dx / rx, dy / ry];
    return u * u + v * v <= 1 && colorAt(u, v);
  });
  return move(shape, x, y);
}

export const oval = (x: number, y: number, rx: number, ry: number, color: number): Picture =>
  ovalOf(x, y, rx, ry, () => color);

export const ball = (x: number, y: number, rx: number, ry: number, ramp: Ramp): Picture =>
  ovalOf(x, y, rx, ry, (u, v) => {
    const light = -0.42 * u - 0.62 * v + 0.66 * Math.sqrt(1 - u * u - v * v);
    return ramp[[0, 0.48, 0.92].filter((step) => light > step).length];
  });

export const ring = (radius: number, width: number, color: number): Picture =>
  field(radius, (x, y) => Math.abs(Math.hypot(x, y) - radius + width / 2) <= width / 2 && color);

export const shadow = (y: number, rx: number, ry = rx / 3 + 0.5): Picture =>
  faded(oval(0, y, rx, ry, INK), 0.45);

/** Through the points x, y, x, y and so on. */
export function line(color: number, path: readonly number[]): Picture {
  return times(path.length / 2 - 1, (index) => {
    const [x, y, toX, toY] = path.slice(index * 2).map(Math.round);
    const steps = Math.max(1, Math.abs(toX - x), Math.abs(toY - y));
    return times(steps + 1, (step): Pixel => {
      const share = step / steps;
      return [Math.round(x + (toX - x) * share), Math.round(y + (toY - y) * share), color];
    });
  }).flat();
}

/** With the corners x, y, x, y and so on. */
export function polygon(color: number, path: readonly number[]): Picture {
  return field(Math.max(...path.map(Math.abs)), (x, y) => {
    const crossings = times(path.length / 2, (index) => {
      const [ax, ay, bx, by] = [...path, ...path].slice(index * 2);
      return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
    });
    return crossings.filter(Boolean).length % 2 === 1 && color;
  });
}

/** Shades any shape as a plate with a lit edge. */
export function bevel(shape: Picture, ramp: Ramp): Picture {
  const at = lookUp(shape);
  const { w, h } = boundsOf(shape);
  const depth = Math.ceil(Math.min(w, h) / 4) + 1;
  return shape.map(([x, y]) => {
    if (!at(x, y - 1)) return [x, y, ramp[at(x + 1, y) ? 3 : 2]];
    if (!at(x, y + 1)) return [x, y, ramp[0]];
    return [x, y, ramp[at(x + 1, y) && at(x + (depth >> 1), y + depth) ? 2 : 1]];
  });
}

export const plate = (ramp: Ramp, path: readonly number[]): Picture =>
  bevel(polygon(0, path), ramp);

export const limb = (ramp: Ramp, radius: number, path: readonly number[]): Picture =>
  bevel(
    line(0, path).flatMap(([x, y]) => oval(x, y, radius, radius, 0)),
    ramp,
  );

export function star(
  color: number,
  points: number,
  outer: number,
  inner: number,
  turn = 0,
): Picture {
  const corners = times(points * 2, (index) => {
    const [angle, radius] = [turn + (index * TURN) / points / 2, index % 2 ? inner : outer];
    return [Math.cos(angle) * radius, Math.sin(angle) * radius];
  });
  return polygon(color, corners.flat());
}

/** Tongues of fire that stand on (x, y), and differ with each `seed`. */
export function flame(x: number, y: number, w: number, h: number, seed: number): Picture {
  const columns = times(w, (column) => {
    const middle = Math.sin(((column + 0.5) / w) * Math.PI);
    const high = h * middle * (0.5 + 0.6 * noise((column + seed) >> 1, seed));
    return times(Math.ceil(high), (row): Pixel => {
      const heat = (1 - row / high) * (0.4 + middle) * 3;
      return [x - (w >> 1) + column, y - row, FIRE[Math.min(3, Math.floor(heat))]];
    });
  });
  return stack(...columns);
}
