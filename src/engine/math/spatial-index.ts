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

/** Buckets for each entry, at the least. */
const SPARSENESS = 8;

function cellCount(cells: Boxed): number {
  return (cells.right - cells.left + 1) * (cells.bottom - cells.top + 1);
}

function touches(box: Boxed, left: number, top: number, right: number, bottom: number): boolean {
  return box.left <= right && box.right >= left && box.top <= bottom && box.bottom >= top;
}

/**
 * A hashed grid of boxes. The order in which a search meets items depends on the index's history,
 * so rules must sort what they find, or break ties by ID.
 */
export class SpatialIndex<T extends Boxed> {
  readonly #cellSize: number;
  /** Far cells may share a bucket, which costs a few needless box tests. The length is a power of two. */
  #buckets: (Entry<T>[] | undefined)[] = new Array(64).fill(undefined);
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
    if (cellCount(entry) > MOST_CELLS) this.#huge.add(entry);
    else if (this.#entries.size * SPARSENESS <= this.#buckets.length) this.#file(entry);
    else {
      this.#buckets = new Array(4 * this.#buckets.length).fill(undefined);
      for (const each of this.#entries.values()) if (!this.#huge.has(each)) this.#file(each);
    }
  }

  remove(item: T): void {
    const entry = this.#entries.get(item);
    if (!entry) return;
    this.#entries.delete(item);
    if (this.#huge.delete(entry)) return;
    for (let row = entry.top; row <= entry.bottom; row++) {
      for (let column = entry.left; column <= entry.right; column++) {
        const bucket = this.#buckets[this.#bucketOf(column, row)] ?? [];
        bucket[bucket.indexOf(entry)] = bucket[bucket.length - 1];
        bucket.pop();
      }
    }
  }

  /** The items whose boxes touch the given one. They are added to `found`, if that is given. */
  within(left: number, top: number, right: number, bottom: number, found: T[] = []): T[] {
    const search = ++this.#searches;
    const firstColumn = this.#cell(left);
    const firstRow = this.#cell(top);
    const lastColumn = this.#cell(right);
    const lastRow = this.#cell(bottom);
    const all = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > this.#entries.size;
    if (all || this.#huge.size > 0) {
      for (const { item } of all ? this.#entries.values() : this.#huge)
        if (touches(item, left, top, right, bottom)) found.push(item);
      if (all) return found;
    }
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const bucket = this.#buckets[this.#bucketOf(column, row)];
        for (let index = 0; bucket && index < bucket.length; index++) {
          const entry = bucket[index];
          if (entry.search === search) continue;
          entry.search = search;
          if (touches(entry.item, left, top, right, bottom)) found.push(entry.item);
        }
      }
    }
    return found;
  }

  #file(entry: Entry<T>): void {
    for (let row = entry.top; row <= entry.bottom; row++) {
      for (let column = entry.left; column <= entry.right; column++) {
        const place = this.#bucketOf(column, row);
        const bucket = this.#buckets[place];
        if (bucket) bucket.push(entry);
        else this.#buckets[place] = [entry];
      }
    }
  }

  #bucketOf(column: number, row: number): number {
    return (column + (Math.imul(row, 0x9e3779b1) >> 8)) & (this.#buckets.length - 1);
  }

  #cell(coordinate: number): number {
    const cell = Math.floor(coordinate / this.#cellSize);
    return (Math.abs(cell) <= EDGE ? cell : Math.sign(cell) * EDGE) | 0;
  }
}
