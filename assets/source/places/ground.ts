// What every place is made of, and the grid of tiles that comes of it.
import { CELL, type Pieces } from "./files.ts";
import { blob, chance, noise, type Pattern, PERIOD, worn } from "./patterns.ts";
import { type Color, INK, type Paint, Pixels, type Ramp, shadow, sheer, shine } from "./pixels.ts";

export interface Place {
  /** Four floors, each over 4 by 4 cells. The first is loose, and spills over the others' edges. */
  readonly floors: readonly Pattern[];
  readonly wall: { readonly top: Pattern; readonly face: Pattern; readonly rim: Ramp };
  /** Up to three strips of 4 by 2 cells that go over a floor. */
  readonly strips: readonly Pixels[];
  /** Repeats without end round the map. */
  readonly beyond: Pixels;
  /** Maps name these by number, so new ones go last. Saved games hold their places in the image, so a released set that changes needs a new name. */
  readonly props: Pieces;
  readonly sprites?: Pieces;
}

const [UP, RIGHT, DOWN, LEFT] = [1, 2, 4, 8];
export const FIRST_WALL = 64;

/** `joins` has a bit for each side on which another wall stands. */
function wall({ top, face, rim }: Place["wall"], joins: number): Pixels {
  const tile = new Pixels(CELL, CELL, top);
  const depth = joins & DOWN ? CELL : 8;
  if (!(joins & UP)) tile.box(0, 0, CELL, 4, rim[2]).box(0, 1, CELL, 1, rim[4]);
  if (!(joins & LEFT)) tile.box(0, 0, 4, depth, rim[2]).box(1, 0, 1, depth, rim[3]);
  if (!(joins & RIGHT)) tile.box(16, 0, 4, depth, rim[2]).box(18, 0, 1, depth, rim[1]);
  if (!(joins & DOWN))
    tile.box(0, 8, CELL, 12, face).box(0, 5, CELL, 3, rim[3]).box(0, 8, CELL, 2, shadow(0.4));
  if (!(joins & UP)) tile.box(0, 0, CELL, 1, INK);
  if (!(joins & LEFT)) tile.box(0, 0, 1, CELL, INK);
  if (!(joins & RIGHT)) tile.box(19, 0, 1, CELL, INK);
  return joins & DOWN ? tile : tile.box(0, 19, CELL, 1, INK);
}

/** Tiles to turn and lay over a floor: its ragged edge, a wall's shadow and a kerb, each straight and as a corner, and two lines. */
function trims(loose: Pattern): Pattern[] {
  const ragged = (along: number): number => 1 + 9 * noise(along * 4, 0, 20, 3) ** 2;
  const kerb = [shadow(0.5), shine(0.2), shine(0.08), shadow(0.35)];
  return [
    (x, y) => (y < ragged(x) + 3 * chance(x >> 1, y) ? loose(x, y) : undefined),
    (x, y) => (y < ragged(x) + 2 || x < ragged(y) + 2 || x + y < 16 ? loose(x, y) : undefined),
    (_, y) => (y < 8 ? shadow(y < 2 ? 0.55 : 0.38) : undefined),
    (x, y) => (Math.min(x, y) < 8 ? shadow(Math.min(x, y) < 2 ? 0.55 : 0.38) : undefined),
    (_, y) => kerb[y],
    (x, y) => kerb[Math.min(x, y)],
    (x, y) => (y === 9 || y === 10 ? worn(0xe8dcc0, 0.4)(x, y) : undefined),
    (x, y) => ((y === 9 || y === 10) && x < 11 ? shine(0.3) : undefined),
  ];
}

/** 16 tiles across: four rows of floors, one of walls, and two of strips and trims. */
export function groundOf(place: Place): Pixels {
  const image = new Pixels(16 * CELL, 7 * CELL);
  for (const [index, floor] of place.floors.entries())
    image.paste(new Pixels(PERIOD, PERIOD, floor), index * PERIOD, 0);
  for (let joins = 0; joins < 16; joins++)
    image.paste(wall(place.wall, joins), joins * CELL, 4 * CELL);
  for (const [index, strip] of place.strips.entries()) image.paste(strip, index * PERIOD, 5 * CELL);
  for (const [index, trim] of trims(place.floors[0]).entries())
    image.paste(new Pixels(CELL, CELL, trim), (12 + (index % 4)) * CELL, (5 + (index >> 2)) * CELL);
  return image;
}

/** A ragged patch of something on the floor. */
export const patch = (width: number, height: number, seed: number, paint: Paint): Pixels =>
  new Pixels(width, height, (x, y) =>
    blob(x, y, width, height, seed) > 0.1 * chance(x >> 1, y) ? 0 : undefined,
  ).coat(paint);

/** A thin patch with a darker heart, through which the floor shows. */
export const stain = (width: number, height: number, seed: number, color: Color): Pixels =>
  new Pixels(width, height).each(0.02, 0.25, 2, (on, depth) =>
    on.box(0, 0, width, height, (x, y) =>
      blob(x, y, width, height, seed) > depth + ((x + y) % 2) * 0.05 ? color : undefined,
    ),
  );

/** Water that lies in a hollow, with a dark bank and glints. */
export function puddle(width: number, height: number, seed: number, ramp: Ramp): Pixels {
  const depth = (x: number, y: number): number => blob(x, y, width, height, seed);
  return new Pixels(width, height, (x, y) => {
    if (depth(x, y) < 0.12) return depth(x, y) > 0.01 ? shadow(0.22) : undefined;
    if (depth(x, y - 2) < 0.12) return ramp[0];
    if (depth(x, y + 1) < 0.12) return ramp[3];
    return ramp[noise(x, y * 8, 8, seed) > 0.8 ? 3 : noise(x, y * 4, 16, seed) > 0.5 ? 2 : 1];
  });
}

/** A pool of light on the floor, in three steps. A lamp alone cannot make a floor brighter than its paint. */
export const glow = (width: number, height: number, color: Color, opacity: number): Pixels =>
  new Pixels(width, height, (x, y) => {
    const far = Math.hypot((2 * x) / width - 1, (2 * y) / height - 1);
    const step = Math.min(3, Math.floor((1.15 - far) * 5 + ((x + y) % 2) * 0.25));
    return step > 0 ? sheer(color, (opacity * step) / 3) : undefined;
  });

const FAULT = [0, 9, 6, 7, 10, 11, 17, 10, 22, 15, 29, 13, 35, 17];

export const CRACK = new Pixels(36, 22)
  .line(
    FAULT.map((each, index) => each + (index % 2)),
    shine(0.08),
  )
  .line(FAULT, shadow(0.4))
  .line([17, 10, 19, 4, 25, 0], shadow(0.3))
  .line([10, 11, 8, 17, 11, 21], shadow(0.3));

/** Where enemies climb out. */
export const hatch = (ramp: Ramp): Pixels =>
  new Pixels(26, 22)
    .oval(0, 0, 26, 22, shadow(0.35))
    .oval(1, 1, 24, 20, ramp[1])
    .oval(1, 1, 24, 19, ramp[3])
    .oval(2, 2, 22, 18, ramp[2])
    .oval(4, 4, 18, 14, INK)
    .oval(4, 4, 18, 14, (x, y) => (x % 4 === 2 ? ramp[1] : y > 13 ? 0x4a1620 : undefined));

/** A piece of the back wall, 4 cells wide: its top, and then 2 cells of `face`. */
export const facade = ({ top, rim }: Place["wall"], face: Paint): Pixels =>
  new Pixels(80, 60, face)
    .box(0, 0, 80, 12, top)
    .box(0, 0, 80, 1, INK)
    .box(0, 12, 80, 5, (x, y) => (x % 20 === 19 ? rim[1] : rim[[4, 3, 3, 2, 0][y - 12]]))
    .box(0, 17, 80, 4, shadow(0.4))
    .box(0, 59, 80, 1, INK);
