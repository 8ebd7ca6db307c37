import type { Vec } from "./vec.ts";

/** An upright bounding box. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Something that an index can hold, in one index at a time. */
export interface Boxed extends Box {
  /** The index's own note of where it is filed. */
  filed?: Entry;
}

/** Its box is the item's in whole pixels, which the engine keeps in the entry itself and so reads at once. */
interface Entry extends Box {
  readonly item: Boxed;
  /** The range of cells that it is filed under. */
  readonly cells: Box;
  /** Its place in the list of all entries. */
  place: number;
  /** The last search that met this entry, so that one search visits it once. */
  search: number;
}

/** Items that would cover more cells than this are kept in a list that every search reads. */
const MOST_CELLS = 1024;
/** Whole pixels stop here, where they are still small integers. */
const EDGE = 1e9;

/** Buckets for each entry, at the least. */
const SPARSENESS = 8;

function whole(coordinate: number): number {
  return Math.floor(Math.abs(coordinate) <= EDGE ? coordinate : Math.sign(coordinate) * EDGE) | 0;
}

/** A class of its own, or its integers would share a layout with boxes of fractions and be stored as those. */
class Cells implements Box {
  left: number;
  top: number;
  right: number;
  bottom: number;

  constructor(left: number, top: number, right: number, bottom: number) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }
}

function isHuge({ cells }: Entry): boolean {
  return (cells.right - cells.left + 1) * (cells.bottom - cells.top + 1) > MOST_CELLS;
}

export function touches(a: Box, b: Box): boolean {
  return a.left <= b.right && a.right >= b.left && a.top <= b.bottom && a.bottom >= b.top;
}

export function grown({ left, top, right, bottom }: Box, border: number): Box {
  return { left: left - border, top: top - border, right: right + border, bottom: bottom + border };
}

/** The box round two points. */
export function boxAround(a: Vec, b: Vec): Box {
  return {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    right: Math.max(a.x, b.x),
    bottom: Math.max(a.y, b.y),
  };
}

function drop(list: Entry[], at: number): void {
  list[at] = list[list.length - 1];
  list.pop();
}

/**
 * A hashed grid of boxes. The order in which a search meets items depends on the index's history,
 * so rules must sort what they find, or break ties by ID.
 */
export class SpatialIndex<T extends Boxed> {
  readonly #cellBits: number;
  /** Far cells may share a bucket, which costs a few needless box tests. The length is a power of two. */
  #buckets: (Entry[] | undefined)[] = new Array(64).fill(undefined);
  readonly #entries: Entry[] = [];
  readonly #huge: Entry[] = [];
  #searches = 0;

  /** The size of a cell is a power of two. */
  constructor(cellSize: number) {
    this.#cellBits = 31 - Math.clz32(cellSize);
  }

  get size(): number {
    return this.#entries.length;
  }

  all(): T[] {
    return this.#entries.map(({ item }) => item as T);
  }

  /** Adds the item, or files it anew after its box has changed. One that has shrunk a little stays. */
  place(item: T): void {
    const bits = this.#cellBits;
    const [left, top, right, bottom] = [
      whole(item.left),
      whole(item.top),
      whole(item.right),
      whole(item.bottom),
    ];
    const old = item.filed;
    if (old) {
      const { cells } = old;
      const gaps =
        ((left >> bits) - cells.left) |
        ((top >> bits) - cells.top) |
        (cells.right - (right >> bits)) |
        (cells.bottom - (bottom >> bits));
      old.left = left;
      old.top = top;
      old.right = right;
      old.bottom = bottom;
      if (gaps === 0 || gaps === 1) return;
      this.remove(item);
    }
    const cells = new Cells(left >> bits, top >> bits, right >> bits, bottom >> bits);
    const entry: Entry = {
      item,
      left,
      top,
      right,
      bottom,
      cells,
      place: this.#entries.length,
      search: 0,
    };
    item.filed = entry;
    this.#entries.push(entry);
    if (isHuge(entry)) this.#huge.push(entry);
    else if (this.#entries.length * SPARSENESS <= this.#buckets.length) this.#file(entry);
    else {
      this.#buckets = new Array(4 * this.#buckets.length).fill(undefined);
      for (const each of this.#entries) if (!isHuge(each)) this.#file(each);
    }
  }

  remove(item: T): void {
    const entry = item.filed;
    if (!entry) return;
    item.filed = undefined;
    this.#entries[this.#entries.length - 1].place = entry.place;
    drop(this.#entries, entry.place);
    if (isHuge(entry)) {
      drop(this.#huge, this.#huge.indexOf(entry));
      return;
    }
    for (let row = entry.cells.top; row <= entry.cells.bottom; row++) {
      for (let column = entry.cells.left; column <= entry.cells.right; column++) {
        const bucket = this.#buckets[this.#bucketOf(column, row)] ?? [];
        drop(bucket, bucket.indexOf(entry));
      }
    }
  }

  /** The items whose boxes touch the given one. They are added to `found`, if that is given. */
  within(box: Box, found: T[] = []): T[] {
    const entries = this.#entries;
    if (entries.length === 0) return found;
    const bits = this.#cellBits;
    const left = whole(box.left);
    const top = whole(box.top);
    const right = whole(box.right);
    const bottom = whole(box.bottom);
    const [firstColumn, firstRow, lastColumn, lastRow] = [
      left >> bits,
      top >> bits,
      right >> bits,
      bottom >> bits,
    ];
    const all = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > entries.length;
    const listed = all ? entries : this.#huge;
    for (let index = 0; index < listed.length; index++)
      if (touches(listed[index].item, box)) found.push(listed[index].item as T);
    if (all) return found;
    const search = ++this.#searches;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const bucket = this.#buckets[this.#bucketOf(column, row)];
        if (!bucket) continue;
        for (let index = 0; index < bucket.length; index++) {
          const entry = bucket[index];
          // Which side a box is off on cannot be foretold, so all four are tested with one branch.
          const room =
            (right - entry.left) |
            (entry.right - left) |
            (bottom - entry.top) |
            (entry.bottom - top);
          if (room < 0 || entry.search === search) continue;
          entry.search = search;
          if (touches(entry.item, box)) found.push(entry.item as T);
        }
      }
    }
    return found;
  }

  #file(entry: Entry): void {
    for (let row = entry.cells.top; row <= entry.cells.bottom; row++) {
      for (let column = entry.cells.left; column <= entry.cells.right; column++) {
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
}
