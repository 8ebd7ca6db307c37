import { Container } from "pixi.js";
import type { Quads } from "./quads.ts";
import { compareRanks, type Rank } from "./ranks.ts";

const MOST_ITEMS = 1024;

export interface Batched<T> {
  rank: Rank;
  batch: Batch<T> | undefined;
}

/** Neighbours in the draw order, whose quads are listed anew only when one of them changes. */
export interface Batch<T> {
  readonly items: T[];
  readonly quads: Quads;
  stale: boolean;
  /** Whether it will be stale after the next tick, whatever that does. */
  lively: boolean;
}

/** The first of `count` places that `isBefore` does not hold for. */
function bisect(count: number, isBefore: (place: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Items in draw order, cut into batches. One comes or goes without the rest being sorted again. */
export class Batches<T extends Batched<T>> {
  readonly container = new Container({ isRenderGroup: true });
  readonly all: Batch<T>[] = [];
  readonly #createQuads: () => Quads;

  constructor(createQuads: () => Quads) {
    this.#createQuads = createQuads;
    this.#open(0, []);
  }

  add(item: T): void {
    const { all } = this;
    const isBefore = (other: T): boolean => compareRanks(other.rank, item.rank) < 0;
    const place = bisect(all.length - 1, (each) => isBefore(all[each + 1].items[0]));
    const batch = all[place];
    const { items } = batch;
    const index = bisect(items.length, (each) => isBefore(items[each]));
    items.splice(index, 0, item);
    item.batch = batch;
    batch.stale = true;
    if (items.length <= MOST_ITEMS) return;
    // Items mostly come in order, and then the batches behind them are left full.
    const cut = index === MOST_ITEMS ? index : MOST_ITEMS / 2;
    this.#open(place + 1, items.splice(cut));
  }

  /** Whether an item would be at the same place in the order with another rank. */
  fits(item: T, rank: Rank): boolean {
    if (!item.batch) return false;
    if (compareRanks(item.rank, rank) === 0) return true;
    const { items } = item.batch;
    const index = bisect(items.length, (each) => compareRanks(items[each].rank, item.rank) < 0);
    const between = index > 0 && index < items.length - 1;
    return (
      between &&
      compareRanks(items[index - 1].rank, rank) < 0 &&
      compareRanks(rank, items[index + 1].rank) < 0
    );
  }

  remove(item: T): void {
    const { batch } = item;
    if (!batch) return;
    batch.items.splice(batch.items.indexOf(item), 1);
    batch.stale = true;
    item.batch = undefined;
    if (batch.items.length > 0 || this.all.length === 1) return;
    this.all.splice(this.all.indexOf(batch), 1);
    batch.quads.container.destroy();
  }

  /** The objects that views have put among the quads are left alone. */
  destroy(): void {
    for (const { quads } of this.all) quads.container.destroy();
    this.container.destroy();
  }

  #open(place: number, items: T[]): void {
    const batch = { items, quads: this.#createQuads(), stale: true, lively: false };
    for (const item of items) item.batch = batch;
    this.all.splice(place, 0, batch);
    this.container.addChildAt(batch.quads.container, place);
  }
}
