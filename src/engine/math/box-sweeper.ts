import { type Box, touches } from "./spatial-index.ts";

/** A key is a step along the axis, then an item's index. Together they are an exact integer. */
const STEPS = 0x40000000;
const INDICES = 0x400000;

/** Finds the boxes that touch, at any scale. It keeps only the room for its numbers. */
export class BoxSweeper {
  #keys = new Float64Array(0);
  #sides = new Float64Array(0);
  #order = new Int32Array(0);

  /** Sorts the boxes along the way in which they are most spread, so that each meets only its neighbours. */
  pairs<T extends Box>(items: readonly T[], visit: (one: T, other: T) => void): void {
    const count = items.length;
    if (count < 2) return;
    if (this.#order.length < count) {
      this.#keys = new Float64Array(2 * count);
      this.#sides = new Float64Array(8 * count);
      this.#order = new Int32Array(2 * count);
    }
    let [left, top, right, bottom, widths, heights] = [
      Infinity,
      Infinity,
      -Infinity,
      -Infinity,
      0,
      0,
    ];
    for (let index = 0; index < count; index++) {
      const item = items[index];
      if (item.left < left) left = item.left;
      if (item.top < top) top = item.top;
      if (item.right > right) right = item.right;
      if (item.bottom > bottom) bottom = item.bottom;
      widths += item.right - item.left;
      heights += item.bottom - item.top;
    }
    const across = widths * (bottom - top) <= heights * (right - left);
    const start = across ? left : top;
    const perPixel = (STEPS - 1) / ((across ? right - left : bottom - top) || 1);
    // Numbers sort several times as fast as objects do.
    const keys = this.#keys.subarray(0, count);
    for (let index = 0; index < count; index++)
      keys[index] =
        Math.floor(((across ? items[index].left : items[index].top) - start) * perPixel) * INDICES +
        index;
    keys.sort();
    const sides = this.#sides;
    const order = this.#order;
    for (let place = 0; place < count; place++) {
      const step = Math.floor(keys[place] / INDICES);
      order[place] = keys[place] - step * INDICES;
      const item = items[order[place]];
      sides[4 * place] = step;
      sides[4 * place + 1] = ((across ? item.right : item.bottom) - start) * perPixel;
      const from = across ? item.top : item.left;
      const to = across ? item.bottom : item.right;
      // Twice its middle, and its length with room for rounding.
      sides[4 * place + 2] = from + to;
      sides[4 * place + 3] = to - from + (Math.abs(from) + Math.abs(to)) * 1e-12;
    }
    for (let place = 0; place < count; place++) {
      const last = sides[4 * place + 1];
      const middle = sides[4 * place + 2];
      const length = sides[4 * place + 3];
      for (let next = place + 1; next < count && sides[4 * next] <= last; next++) {
        // Which side a box is off on cannot be foretold, so both are tested with one branch.
        if (Math.abs(sides[4 * next + 2] - middle) <= sides[4 * next + 3] + length) {
          const one = items[order[place]];
          const other = items[order[next]];
          if (touches(one, other)) visit(one, other);
        }
      }
    }
  }
}
