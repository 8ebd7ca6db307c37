/** Something with an upright bounding box. */
export interface Boxed {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Entry<T> extends Boxed {
  readonly item: T;
  /** The last search that met this entry, so that one search visits it once. */
  search: number;
}

/** Items that would cover more cells than this are kept in a list that every search reads. */
const MOST_CELLS = 1024;
/** Cell numbers stop here, where adding 1 is still exact. */
const EDGE = 1e9;

/** Far cells share a key. That costs a few needless box tests, and keeps keys small integers. */
function keyOf(column: number, row: number): number {
  return ((row & 0x7fff) << 15) | (column & 0x7fff);
}

function cellCount(cells: Boxed): number {
  return (cells.right - cells.left + 1) * (cells.bottom - cells.top + 1);
}

/**
 * A hashed grid of boxes. The order in which a search meets items depends on the index's history,
 * so rules must sort what they find, or break ties by ID.
 */
export class SpatialIndex<T extends Boxed> {
  readonly #cellSize: number;
  readonly #cells = new Map<number, Entry<T>[]>();
  /** The box of an entry is the range of cells that it is filed under. */
  readonly #entries = new Map<T, Entry<T>>();
  readonly #huge = new Set<Entry<T>>();
  #searches = 0;

  constructor(cellSize: number) {
    this.#cellSize = cellSize;
  }

  /** Adds the item, or files it anew after its box has changed. */
  place(item: T): void {
    const left = this.#cell(item.left);
    const top = this.#cell(item.top);
    const right = this.#cell(item.right);
    const bottom = this.#cell(item.bottom);
    const old = this.#entries.get(item);
    if (old?.left === left && old.top === top && old.right === right && old.bottom === bottom)
      return;
    this.remove(item);
    const entry: Entry<T> = { item, left, top, right, bottom, search: 0 };
    this.#entries.set(item, entry);
    if (cellCount(entry) > MOST_CELLS) {
      this.#huge.add(entry);
      return;
    }
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const cell = this.#cells.get(keyOf(column, row));
        if (cell) cell.push(entry);
        else this.#cells.set(keyOf(column, row), [entry]);
      }
    }
  }

  remove(item: T): void {
    const entry = this.#entries.get(item);
    if (!entry) return;
    this.#entries.delete(item);
    if (this.#huge.delete(entry)) return;
    for (let row = entry.top; row <= entry.bottom; row++) {
      for (let column = entry.left; column <= entry.right; column++) {
        const cell = this.#cells.get(keyOf(column, row)) ?? [];
        cell[cell.indexOf(entry)] = cell[cell.length - 1];
        cell.pop();
        if (cell.length === 0) this.#cells.delete(keyOf(column, row));
      }
    }
  }

  /** The items whose boxes touch the given one. */
  within(left: number, top: number, right: number, bottom: number): T[] {
    const found: T[] = [];
    const search = ++this.#searches;
    const meet = (entry: Entry<T>): void => {
      if (entry.search === search) return;
      entry.search = search;
      const { item } = entry;
      if (item.left <= right && item.right >= left && item.top <= bottom && item.bottom >= top) {
        found.push(item);
      }
    };
    const cells = {
      left: this.#cell(left),
      top: this.#cell(top),
      right: this.#cell(right),
      bottom: this.#cell(bottom),
    };
    if (cellCount(cells) > this.#entries.size) {
      this.#entries.forEach(meet);
      return found;
    }
    if (this.#huge.size > 0) this.#huge.forEach(meet);
    for (let row = cells.top; row <= cells.bottom; row++) {
      for (let column = cells.left; column <= cells.right; column++) {
        const cell = this.#cells.get(keyOf(column, row));
        if (cell) for (const entry of cell) meet(entry);
      }
    }
    return found;
  }

  #cell(coordinate: number): number {
    return Math.max(-EDGE, Math.min(EDGE, Math.floor(coordinate / this.#cellSize)));
  }
}
