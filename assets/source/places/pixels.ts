// A picture that is painted pixel by pixel, with no smoothing.

/** 0xRRGGBB, with how much shows through it in a fourth byte on top. */
export type Color = number;
/** One colour, or one for each pixel of the picture. Undefined leaves a pixel as it is. */
export type Paint = Color | ((x: number, y: number) => Color | undefined);
/** Five shades, darkest first. */
export type Ramp = readonly Color[];

export const INK = 0x0a0c12;

export const sheer = (color: Color, opacity: number): Color =>
  color + Math.round(255 * (1 - opacity)) * 0x1000000;
export const shadow = (opacity: number): Color => sheer(0x0c0a20, opacity);
export const shine = (opacity: number): Color => sheer(0xfff4dc, opacity);

/** Letters of 3 by 5 pixels, with an octal digit for each row. */
const LETTERS = Object.fromEntries(
  "075557 126227 271747 371317 455711 574717 674757 771122 875757 975717 A25755 C74447 D65556 E74647 G74557 H55755 I72227 L44447 N65555 O75557 P75744 R65655 S74717 T72222 X55255 Y55222"
    .split(" ")
    .map((entry) => [entry[0], entry.slice(1)]),
);

export class Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8ClampedArray;

  constructor(width: number, height: number, paint?: Paint) {
    this.width = width;
    this.height = height;
    this.rgba = new Uint8ClampedArray(width * height * 4);
    if (paint !== undefined) this.box(0, 0, width, height, paint);
  }

  at(x: number, y: number): Color | undefined {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return undefined;
    const [red, green, blue, alpha] = this.rgba.subarray((y * this.width + x) * 4);
    return alpha > 0 ? sheer((red << 16) | (green << 8) | blue, alpha / 255) : undefined;
  }

  dot(x: number, y: number, paint: Paint): this {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return this;
    const color = typeof paint === "number" ? paint : paint(x, y);
    if (color === undefined) return this;
    const at = (y * this.width + x) * 4;
    const over = 1 - (color >>> 24) / 255;
    const under = (this.rgba[at + 3] / 255) * (1 - over);
    for (const [channel, shift] of [16, 8, 0].entries())
      this.rgba[at + channel] =
        (((color >> shift) & 255) * over + this.rgba[at + channel] * under) / (over + under);
    this.rgba[at + 3] = 255 * (over + under);
    return this;
  }

  box(left: number, top: number, width: number, height: number, paint: Paint): this {
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) this.dot(x, y, paint);
    return this;
  }

  oval(left: number, top: number, width: number, height: number, paint: Paint): this {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        if (Math.hypot((2 * x + 1) / width - 1, (2 * y + 1) / height - 1) <= 1)
          this.dot(left + x, top + y, paint);
    return this;
  }

  /** Through points given as x, y, x, y and so on. */
  line(points: readonly number[], paint: Paint, thickness = 1): this {
    for (let at = 2; at < points.length; at += 2) {
      const [x, y, toX, toY] = points.slice(at - 2);
      const steps = Math.max(1, Math.abs(toX - x), Math.abs(toY - y));
      const along = (from: number, to: number, step: number): number =>
        Math.round(from + ((to - from) * step) / steps);
      for (let step = 0; step <= steps; step++)
        this.box(along(x, toX, step), along(y, toY, step), thickness, thickness, paint);
    }
    return this;
  }

  /** A raised plate, lit from the top left. */
  plate(x: number, y: number, width: number, height: number, ramp: Ramp, shade = 2): this {
    return this.box(x, y, width, height, ramp[shade - 1])
      .box(x, y, width - 1, height - 1, ramp[shade + 1])
      .box(x + 1, y + 1, width - 2, height - 2, ramp[shade]);
  }

  text(left: number, top: number, words: string, paint: Paint, size = 1): this {
    for (const [place, letter] of [...words].entries())
      for (const [y, row] of [...(LETTERS[letter] ?? "")].entries())
        for (const x of [0, 1, 2])
          if (Number(row) & (4 >> x))
            this.box(left + (place * 4 + x) * size, top + y * size, size, size, paint);
    return this;
  }

  paste(other: Pixels, left: number, top: number, zoom = 1): this {
    return this.box(left, top, other.width * zoom, other.height * zoom, (x, y) =>
      other.at(Math.floor((x - left) / zoom), Math.floor((y - top) / zoom)),
    );
  }

  /** Paints only where there is paint already. */
  coat(paint: Paint): this {
    for (let y = 0; y < this.height; y++)
      for (let x = 0; x < this.width; x++) if (this.at(x, y) !== undefined) this.dot(x, y, paint);
    return this;
  }

  /** Draws once for each of `count` places, `step` apart. */
  each(from: number, step: number, count: number, draw: (on: this, at: number) => unknown): this {
    for (let index = 0; index < count; index++) draw(this, from + index * step);
    return this;
  }

  /** Turns its outermost pixels to ink. */
  outlined(): this {
    const isEdge = (x: number, y: number): boolean =>
      [-1, 1].some((by) => this.at(x + by, y) === undefined || this.at(x, y + by) === undefined);
    return this.coat((x, y) => (isEdge(x, y) ? INK : undefined));
  }

  /** A larger copy, with the shadow that it throws down and to the right. */
  grounded(reach = 5): Pixels {
    const falls = (x: number, y: number): boolean =>
      Array.from({ length: reach }, (_, by) => this.at(x - by - 1, y - by - 1)).some(
        (color) => color !== undefined,
      );
    return new Pixels(this.width + reach, this.height + reach, (x, y) =>
      falls(x, y) ? shadow(0.42) : undefined,
    ).paste(this, 0, 0);
  }
}
