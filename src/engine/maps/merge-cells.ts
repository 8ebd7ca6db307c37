import type { Rect } from "../math/rect.ts";

interface Growing {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  height: number;
}

/** A set of cells, which it gives back as few rectangles. Its cost follows the cells, not their spread. */
export class CellMerger {
  readonly #rows = new Map<number, number[]>();

  add(x: number, y: number): void {
    if (!this.#rows.get(y)?.push(x)) this.#rows.set(y, [x]);
  }

  /** Joins each row's cells into runs, and each run to an equal one above it. */
  rectangles(): Rect[] {
    const all: Growing[] = [];
    let above = new Map<number, Growing>();
    for (const [y, xs] of [...this.#rows].sort((a, b) => a[0] - b[0])) {
      xs.sort((a, b) => a - b);
      const here = new Map<number, Growing>();
      for (let index = 0; index < xs.length; index++) {
        const x = xs[index];
        while (xs[index + 1] <= xs[index] + 1) index++;
        const width = xs[index] - x + 1;
        let run = above.get(x);
        if (run?.width === width && run.y + run.height === y) run.height++;
        else {
          run = { x, y, width, height: 1 };
          all.push(run);
        }
        here.set(x, run);
      }
      above = here;
    }
    return all;
  }
}
