import { expectValue, within } from "../values/bad-value.ts";
import { type DeepReadonly, equal, immutable, seal } from "../values/data.ts";

/** A place of a grid, from 0 at the top left, with what is there. */
export interface Cell<T> {
  readonly x: number;
  readonly y: number;
  readonly value: T;
}

export interface GridJson<T> {
  readonly width: number;
  readonly height: number;
  readonly rows: readonly (readonly T[])[];
}

/** Returns an immutable cell for a value, or throws a BadValue. */
type CellRule<T> = (value: unknown) => T;

const MOST_GRID_CELLS = 16_777_216;

const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;
const SIDES_AND_CORNERS = [...SIDES, [1, -1], [1, 1], [-1, 1], [-1, -1]] as const;

function accept<T>(rule: CellRule<T>, value: unknown, x: number, y: number): T {
  try {
    return rule(value);
  } catch (error) {
    throw within(`cell (${x}, ${y})`, error);
  }
}

/** Cells are kept in runs of 64, and runs in pages of 128. An edit copies one of each, and the list of pages. */
const RUN_BITS = 6;
const RUN_CELLS = 64;
const PAGE_BITS = 13;
const PAGE_RUNS = 128;

function joined<T>(lists: readonly (readonly T[])[]): T[] {
  return ([] as T[]).concat(...lists);
}

export type Pages<T> = readonly (readonly (readonly T[])[])[];

/**
 * An immutable rectangle of cells. (0, 0) is the top left. Every change gives a new grid, which
 * shares the unchanged parts with the old.
 */
export class Grid<T> {
  readonly width: number;
  readonly height: number;
  /** Every cell, row by row. The list is built when first asked for. */
  declare readonly cells: readonly T[];
  readonly #rule: CellRule<T>;
  readonly #pages: Pages<T>;
  #cells: readonly T[] | undefined;

  // An own property, since comparing, hashing and saving go by those.
  static readonly #CELLS = {
    enumerable: true,
    get(this: Grid<unknown>): readonly unknown[] {
      this.#cells ??= seal(joined(this.#pages.map(joined)));
      return this.#cells;
    },
  };

  private constructor(width: number, height: number, pages: Pages<T>, rule: CellRule<T>) {
    this.width = width;
    this.height = height;
    this.#pages = pages;
    this.#rule = rule;
    seal(Object.defineProperty(this, "cells", Grid.#CELLS));
  }

  /** @internal */
  static build<T>(
    width: number,
    height: number,
    cellAt: (x: number, y: number) => unknown,
    rule: CellRule<T>,
  ): Grid<T> {
    for (const [name, size] of [
      ["width", width],
      ["height", height],
    ] as const) {
      expectValue(
        Number.isInteger(size) && size > 0,
        `The grid's ${name}`,
        size,
        "a whole number above 0",
      );
    }
    expectValue(
      width * height <= MOST_GRID_CELLS,
      "The grid's size",
      [width, height],
      `at most ${MOST_GRID_CELLS} cells`,
    );
    const count = width * height;
    const pages: T[][][] = [];
    for (let start = 0; start < count; start += RUN_CELLS) {
      const run = new Array<T>(Math.min(RUN_CELLS, count - start));
      for (let index = 0; index < run.length; index++) {
        const [x, y] = [(start + index) % width, Math.floor((start + index) / width)];
        run[index] = accept(rule, cellAt(x, y), x, y);
      }
      pages[start >> PAGE_BITS] ??= [];
      pages[start >> PAGE_BITS].push(run);
    }
    return new Grid(width, height, pages, rule);
  }

  /** @internal Nothing may change them. */
  get pages(): Pages<T> {
    return this.#pages;
  }

  /** @internal A grid of the same size and rule over other pages. */
  over(pages: Pages<T>): Grid<T> {
    return pages === this.#pages ? this : new Grid(this.width, this.height, pages, this.#rule);
  }

  /** @internal Frees `cells`, for a grid that is kept but will hardly be read. */
  shrink(): void {
    this.#cells = undefined;
  }

  /** @internal The other grid under this one's rule for cells. */
  adopt(other: Grid<unknown>): Grid<T> {
    if (other.#rule === this.#rule) return other as Grid<T>;
    return Grid.build(other.width, other.height, (x, y) => other.at(x, y), this.#rule);
  }

  /** The cell, or undefined off the grid. */
  at(x: number, y: number): T | undefined {
    return this.#holds(x, y) ? this.#cell(y * this.width + x) : undefined;
  }

  /** A grid with one cell changed. Throws off the grid. */
  with(x: number, y: number, value: T): Grid<T> {
    if (!this.#holds(x, y)) {
      throw new RangeError(
        `Cannot write at (${x}, ${y}): x must be a whole number from 0 to ${this.width - 1}, and y from 0 to ${this.height - 1}`,
      );
    }
    const index = y * this.width + x;
    const pages = this.#pages.slice();
    const page = pages[index >> PAGE_BITS].slice();
    const place = (index >> RUN_BITS) & (PAGE_RUNS - 1);
    const run = page[place].slice();
    run[index & (RUN_CELLS - 1)] = accept(this.#rule, value, x, y);
    page[place] = run;
    pages[index >> PAGE_BITS] = page;
    return this.over(pages);
  }

  /** Cut or grown at the right and bottom. New cells get `fill`, or null where that is a cell. */
  resize(
    width: number,
    height: number,
    ...[fill]: null extends T ? [fill?: T] : [fill: T]
  ): Grid<T> {
    const cellAt = (x: number, y: number): unknown =>
      this.#holds(x, y) ? this.at(x, y) : (fill ?? null);
    return Grid.build(width, height, cellAt, this.#rule);
  }

  map<U>(change: (value: T, x: number, y: number) => U): Grid<DeepReadonly<U>> {
    return createGrid(this.width, this.height, (x, y) =>
      change(this.#cell(y * this.width + x), x, y),
    );
  }

  /** The cells up, right, down and left that exist, then the corners if asked for. */
  neighbours(x: number, y: number, options: { readonly diagonal?: boolean } = {}): Cell<T>[] {
    const found: Cell<T>[] = [];
    for (const [dx, dy] of options.diagonal ? SIDES_AND_CORNERS : SIDES) {
      const value = this.at(x + dx, y + dy);
      if (value !== undefined) found.push({ x: x + dx, y: y + dy, value });
    }
    return found;
  }

  equals(other: Grid<T>): boolean {
    return other instanceof Grid && this.width === other.width && equal(this.#pages, other.#pages);
  }

  toJSON(): GridJson<T> {
    const { width, height, cells } = this;
    const rows = Array.from({ length: height }, (_, y) => cells.slice(y * width, (y + 1) * width));
    return { width, height, rows };
  }

  *[Symbol.iterator](): Iterator<Cell<T>> {
    for (let y = 0; y < this.height; y++)
      for (let x = 0; x < this.width; x++) yield { x, y, value: this.#cell(y * this.width + x) };
  }

  #cell(index: number): T {
    const page = this.#pages[index >> PAGE_BITS];
    return page[(index >> RUN_BITS) & (PAGE_RUNS - 1)][index & (RUN_CELLS - 1)];
  }

  #holds(x: number, y: number): boolean {
    return (
      Number.isInteger(x) &&
      Number.isInteger(y) &&
      x >= 0 &&
      y >= 0 &&
      x < this.width &&
      y < this.height
    );
  }
}

/** A grid of plain data, from one value for every cell or from a function of the place. */
export function createGrid<T>(
  width: number,
  height: number,
  fill: T | ((x: number, y: number) => T),
): Grid<DeepReadonly<T>> {
  const same = fill instanceof Function ? null : immutable(fill);
  const cellAt = fill instanceof Function ? fill : (): unknown => same;
  return Grid.build(width, height, cellAt, immutable as CellRule<DeepReadonly<T>>);
}
