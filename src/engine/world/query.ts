import type { Component, Definition } from "./definitions.ts";
import type { Id } from "./id.ts";
import type { Store } from "./store.ts";
import type { AnyComponent, Block, Table } from "./table.ts";

/** One array per field. Only numbers can be written here; other fields go through `world.set`. */
export type ColumnsOf<C> =
  C extends Component<infer T>
    ? {
        readonly [K in keyof T]: number extends T[K]
          ? [T[K]] extends [number]
            ? number[]
            : readonly T[K][]
          : readonly T[K][];
      }
    : never;

export type ColumnsVisitor<C extends readonly unknown[]> = (
  count: number,
  ...columns: [...{ [I in keyof C]: ColumnsOf<C[I]> }, ids: readonly Id[]]
) => void;

/**
 * The entities that have some components. A loop over it skips those that despawn or stop matching
 * meanwhile, and new ones wait for the next loop.
 */
export interface Query<C extends readonly unknown[]> extends Iterable<Id> {
  /** The same entities, less those that have any of these components. */
  without(...components: readonly Definition<"component">[]): Query<C>;
  count(): number;
  /** The first entity, or undefined. */
  first(): Id | undefined;
  /**
   * The fast path: calls `visit` once per block, with its row count, each component's columns and
   * the rows' IDs. Despawns and changes of components wait for the end of the loop.
   */
  columns(visit: ColumnsVisitor<C>): void;
}

export interface QueryHost {
  readonly store: Store;
  select<C extends readonly AnyComponent[]>(all: C, none: readonly AnyComponent[]): Selection<C>;
  /** Runs `loop` while no row may move. */
  holdingRows(loop: () => void): void;
}

export class Selection<C extends readonly AnyComponent[]> implements Query<C> {
  readonly components: C;
  readonly #excluded: readonly AnyComponent[];
  readonly #host: QueryHost;
  #matching: readonly Table[] = [];
  #matchedAgainst: readonly Table[] | undefined;

  constructor(host: QueryHost, components: C, excluded: readonly AnyComponent[]) {
    this.#host = host;
    this.components = components;
    this.#excluded = excluded;
  }

  get tables(): readonly Table[] {
    const { all } = this.#host.store.tables;
    if (this.#matchedAgainst !== all) {
      this.#matching = all.filter((table) => this.#matches(table));
      this.#matchedAgainst = all;
    }
    return this.#matching;
  }

  includes(id: Id): boolean {
    const block = this.#host.store.blockOf(id);
    return block !== undefined && this.tables.includes(block.table);
  }

  without(...components: readonly AnyComponent[]): Query<C> {
    return this.#host.select(this.components, [...this.#excluded, ...components]);
  }

  count(): number {
    let count = 0;
    for (const table of this.tables) for (const block of table.blocks) count += block.ids.length;
    return count;
  }

  first(): Id | undefined {
    return this.tables.find((table) => table.blocks.length > 0)?.blocks[0].ids[0];
  }

  [Symbol.iterator](): Iterator<Id> {
    const { store } = this.#host;
    const startedAt = store.reshapedAt;
    const ids: Id[][] = [];
    for (const table of this.tables) for (const block of table.blocks) ids.push(block.ids.slice());
    let block = 0;
    let row = 0;
    // Written out, since a generator costs several times as much for each step.
    const next = (): IteratorResult<Id> => {
      for (; block < ids.length; block++, row = 0) {
        while (row < ids[block].length) {
          const value = ids[block][row++];
          if (store.reshapedAt === startedAt || this.includes(value)) return { done: false, value };
        }
      }
      return { done: true, value: undefined };
    };
    return { next };
  }

  columns(visit: ColumnsVisitor<C>): void {
    const { store } = this.#host;
    // Counts are taken first, so rows that the loop spawns are not visited.
    const visits: [Block, number][] = [];
    for (const table of this.tables) {
      for (const block of table.blocks) visits.push([block, block.ids.length]);
      if (table.blocks.length > 0)
        for (const each of this.components) store.markUnchecked(table, each);
    }
    const touch = (block: Block): void => {
      for (const each of this.components) block.of(each).stamp = ++store.clock;
    };
    this.#host.holdingRows(() => {
      for (const [block, count] of visits) {
        // Before, for the caches that the visitor consults; after, for what it wrote since.
        touch(block);
        try {
          visitBlock(visit, block, count, this.components);
        } finally {
          touch(block);
        }
      }
    });
  }

  #matches(table: Table): boolean {
    return (
      this.components.every((each) => table.has(each)) &&
      !this.#excluded.some((each) => table.has(each))
    );
  }
}

/** One block's columns of a component that it has. Whoever writes them must tell the store. */
export function columnsOf<C extends AnyComponent>(block: Block, component: C): ColumnsOf<C> {
  return block.of(component).byName as ColumnsOf<C>;
}

export function visitBlock<C extends readonly unknown[]>(
  visit: ColumnsVisitor<C>,
  block: Block,
  count: number,
  components: readonly AnyComponent[],
): void {
  Reflect.apply(visit, undefined, [
    count,
    ...components.map((each) => block.of(each).byName),
    block.ids,
  ]);
}
