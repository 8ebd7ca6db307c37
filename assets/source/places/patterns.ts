// Paints that fill a shape with a material. Those for floors repeat every PERIOD pixels.
import { type Color, type Ramp, sheer } from "./pixels.ts";

export type Pattern = (x: number, y: number) => Color | undefined;

export const PERIOD = 80;

export const wrap = (value: number, by: number): number => ((value % by) + by) % by;

/** From 0 to 1, and always the same for the same numbers. */
export function chance(x: number, y: number, seed = 0): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(seed + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Rolling values from 0 to 1, with hills about `size` apart. */
export function noise(x: number, y: number, size: number, seed = 0): number {
  const [column, row] = [Math.floor(x / size), Math.floor(y / size)];
  const [across, down] = [x / size - column, y / size - row].map((t) => t * t * (3 - 2 * t));
  const corner = (right: number, below: number): number =>
    chance(wrap(column + right, PERIOD / size), wrap(row + below, PERIOD / size), seed) *
    (right ? across : 1 - across) *
    (below ? down : 1 - down);
  return corner(0, 0) + corner(1, 0) + corner(0, 1) + corner(1, 1);
}

export const shadeOf = (ramp: Ramp, level: number): Color =>
  ramp[Math.max(0, Math.min(ramp.length - 1, Math.floor(level)))];

/** Rounded heaps about `size` across, such as stones, coal or treetops. */
export const lumps =
  (ramp: Ramp, size: number, seed = 0): Pattern =>
  (x, y) => {
    let level = 0;
    for (let row = Math.floor(y / size) - 1; row <= y / size + 1; row++) {
      for (let column = Math.floor(x / size) - 1; column <= x / size + 1; column++) {
        const [one, two, tone] = [1, 2, 3].map((each) =>
          chance(wrap(column, PERIOD / size), wrap(row, PERIOD / size), seed + each),
        );
        const [dx, dy] = [x / size - column - one, y / size - row - two];
        if (Math.hypot(dx, dy) + 0.25 * noise(x, y, 2, seed) < 0.85)
          level = 1.5 + tone - dx * 0.9 - dy * 1.9;
      }
    }
    return shadeOf(ramp, level);
  };

/** Blocks in rows, each row shifted by `stagger`, with dark joints and a lit top edge. */
export const blocks =
  (ramp: Ramp, width: number, height: number, stagger = width / 2): Pattern =>
  (x, y) => {
    const row = Math.floor(y / height);
    const along = x + row * stagger;
    if (along % width === width - 1 || y % height === height - 1) return ramp[0];
    const tone = chance(Math.floor((along % PERIOD) / width), row, width);
    const level = tone < 0.2 ? 1 : tone < 0.82 ? 2 : 3;
    return ramp[level + (y % height === 0 && noise(x, y, 4) > 0.3 ? 1 : 0)];
  };

/** The shades across something round that lies from `from` over `size` pixels. */
const roundness = (at: number, from: number, size: number): number =>
  [2, 3, 4, 3, 3, 3, 2, 2, 2, 2, 1, 1, 1, 0][Math.floor(((at - from + 0.5) / size) * 14)] ?? 0;

export const upright =
  (ramp: Ramp, left: number, width: number): Pattern =>
  (x) =>
    ramp[roundness(x, left, width)];

export const lying =
  (ramp: Ramp, top: number, height: number): Pattern =>
  (_, y) =>
    ramp[roundness(y, top, height)];

/** The colours in turn, from left to right. */
export const ribs =
  (...colors: Color[]): Pattern =>
  (x) =>
    colors[x % colors.length];

export const slats =
  (...colors: Color[]): Pattern =>
  (_, y) =>
    colors[y % colors.length];

/** Marks the edge of every hazard. */
export const stripes: Pattern = (x, y) => ((x + y) % 10 < 5 ? 0xd9a92e : 0x24202a);

/** Patches of rust, soot or moss over a `share` of the surface. */
export const patches =
  (color: Color, share: number, seed = 0): Pattern =>
  (x, y) =>
    0.6 * noise(x, y, 10, seed) + 0.4 * noise(x, y, 2, seed) < 0.15 + share * 0.7
      ? color
      : undefined;

/** Paint on a floor, which feet have worn. */
export const worn =
  (color: Color, opacity = 0.55): Pattern =>
  (x, y) =>
    noise(x, y, 8, 11) + 2 * chance(x >> 1, y, 6) > 0.62 ? sheer(color, opacity) : undefined;

/** Small stones with their shadows, on a `share` of the pixels. */
export const grit =
  (light: Color, dark: Color, share: number, under: Pattern): Pattern =>
  (x, y) => {
    const isStone = (row: number): boolean =>
      [0, 1].some((by) => chance(wrap(x - by, PERIOD), wrap(row, PERIOD), 9) < share);
    return isStone(y) ? light : isStone(y - 1) ? dark : under(x, y);
  };

/** How deep a pixel is in a ragged patch that fills the size: above 0 inside it. */
export const blob = (x: number, y: number, width: number, height: number, seed: number): number =>
  1 -
  Math.hypot((2 * x) / width - 1, (2 * y) / height - 1) -
  0.5 * noise(x, y * 1.6, width > 50 ? 16 : 8, seed);
