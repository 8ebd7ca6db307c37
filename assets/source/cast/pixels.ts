// Pictures as lists of art pixels, and ways to bend them. Later pixels cover earlier ones.
import { INK, WHITE } from "./ramps.ts";

/** The pixel (0, 0) is just right of and below the origin. `alpha` is 1 if left out. */
export type Pixel = readonly [x: number, y: number, color: number, alpha?: number];
export type Picture = readonly Pixel[];

export interface Film {
  readonly frames: readonly Picture[];
  /** For all frames, or for each. */
  readonly frameMs: number | readonly number[];
}

export type Cast = Readonly<Record<string, Picture | Film>>;

export const TURN = 2 * Math.PI;

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const film = (
  count: number,
  frameMs: Film["frameMs"],
  draw: (frame: number) => Picture,
): Film => ({ frameMs, frames: times(count, draw) });

/** The same number from 0 to 1 for the same two, so that every build draws the same. */
export function noise(a: number, b = 0): number {
  const mixed = Math.imul(a * 7919 + b * 104729 + 13, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 0x1000000;
}

export function lookUp(picture: Picture): (x: number, y: number) => Pixel | undefined {
  const all = new Map(picture.map((pixel) => [pixel[0] * 4096 + pixel[1], pixel]));
  return (x, y) => all.get(x * 4096 + y);
}

export function boundsOf(picture: Picture): Record<"x" | "y" | "w" | "h", number> {
  const [xs, ys] = [picture.map(([x]) => x), picture.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, w: Math.max(...xs) + 1 - x, h: Math.max(...ys) + 1 - y };
}

/** Asks for the colour at the middle of each pixel within `reach` of the origin. */
export function field(reach: number, colorAt: (x: number, y: number) => number | false): Picture {
  const pixels: Pixel[] = [];
  for (let y = -Math.ceil(reach); y < reach; y++)
    for (let x = -Math.ceil(reach); x < reach; x++) {
      const color = colorAt(x + 0.5, y + 0.5);
      if (color !== false) pixels.push([x, y, color]);
    }
  return pixels;
}

/** From back to front. */
export const stack = (...parts: readonly (Picture | false)[]): Picture =>
  parts.flatMap((part) => part || []);

export const move = (picture: Picture, dx: number, dy: number): Picture =>
  picture.map(([x, y, ...rest]) => [x + Math.round(dx), y + Math.round(dy), ...rest]);

export const mirror = (picture: Picture): Picture =>
  picture.map(([x, y, ...rest]) => [-1 - x, y, ...rest]);

export const upend = (picture: Picture): Picture =>
  picture.map(([x, y, ...rest]) => [x, -1 - y, ...rest]);

export const paired = (half: Picture): Picture => stack(half, mirror(half));

/** Shifts each row to the right by `slope` for each pixel that it is above `floor`. */
export const lean = (picture: Picture, slope: number, floor: number): Picture =>
  picture.map(([x, y, ...rest]) => [x + Math.round((floor - y) * slope), y, ...rest]);

/** Shifts each column down by `slope` for each pixel that it is right of `hinge`. */
export const tilt = (picture: Picture, slope: number, hinge: number): Picture =>
  picture.map(([x, y, ...rest]) => [x, y + Math.round((x - hinge) * slope), ...rest]);

function warp(picture: Picture, source: (x: number, y: number) => [number, number]): Picture {
  const at = lookUp(picture);
  return field(48, (x, y) => {
    const [fromX, fromY] = source(x, y);
    return at(Math.floor(fromX), Math.floor(fromY))?.[2] ?? false;
  });
}

/** Scales about the point (0, `floor`), so that feet stay on the ground. */
export const squash = (picture: Picture, wide: number, high: number, floor = 0): Picture =>
  warp(picture, (x, y) => [x / wide, floor + (y - floor) / high]);

export function rotate(picture: Picture, angle: number): Picture {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return warp(picture, (x, y) => [x * cos + y * sin, y * cos - x * sin]);
}

export const solid = (picture: Picture, color = WHITE): Picture =>
  picture.map(([x, y]) => [x, y, color]);

export const faded = (picture: Picture, alpha: number): Picture =>
  picture.map(([x, y, color]) => [x, y, color, alpha]);

export const recolor = (
  picture: Picture,
  from: readonly number[],
  to: readonly number[],
): Picture =>
  picture.map(([x, y, color, alpha]) => [x, y, to[from.indexOf(color)] ?? color, alpha]);

export function within(picture: Picture, mask: Picture, wanted = true): Picture {
  const at = lookUp(mask);
  return picture.filter(([x, y]) => (at(x, y) !== undefined) === wanted);
}

export const without = (picture: Picture, mask: Picture): Picture => within(picture, mask, false);

/** The parts with one outline round them all. */
export const inked = (...parts: readonly (Picture | false)[]): Picture =>
  rimmed(stack(...parts), INK);

export function rimmed(picture: Picture, color: number): Picture {
  const at = lookUp(picture);
  const around = [-1, 1].flatMap((by) => stack(move(picture, by, 0), move(picture, 0, by)));
  const all = stack(
    solid(around, color).filter(([x, y]) => !at(x, y)),
    picture,
  );
  const top = lookUp(all);
  return all.filter((pixel) => top(pixel[0], pixel[1]) === pixel);
}
