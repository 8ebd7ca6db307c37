import { expectValue } from "../values/bad-value.ts";
import type { Block } from "./block.ts";
import type { Component, Definition } from "./definitions.ts";
import type { Id } from "./id.ts";
import { Handle, type Lent } from "./lent.ts";
import { Loan } from "./loan.ts";
import type { AnyComponent, Table } from "./table.ts";
import type { WorldCore } from "./world-core.ts";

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

export type EachVisitor<C extends readonly unknown[]> = (
  ...lent: [...{ [I in keyof C]: Lent<C[I]> }, id: Id]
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
   * Calls `visit` for each entity with its components, then its ID. Assigning a field changes the
   * world, under the checks of `set`. What is lent throws if it is used after the call.
   */
  each(visit: EachVisitor<C>): void;
  /**
   * The fastest path: calls `visit` once per block, with its row count, each component's columns and
   * the rows' IDs. Despawns and changes of components wait for the end of the loop.
   */
  columns(visit: ColumnsVisitor<C>): void;
}

type Visit = (...lent: unknown[]) => void;

export class Selection<C extends readonly AnyComponent[]> implements Query<C> {
  readonly components: C;
  readonly #excluded: readonly AnyComponent[];
  readonly #world: WorldCore;
  #matching: readonly Table[] = [];
  #matchedAgainst: readonly Table[] | undefined;

  constructor(world: WorldCore, components: C, excluded: readonly AnyComponent[]) {
    this.#world = world;
    this.components = components;
    this.#excluded = excluded;
  }

  get tables(): readonly Table[] {
    const { all } = this.#world.store.tables;
    if (this.#matchedAgainst !== all) {
      this.#matching = all.filter((table) => this.matches(table));
      this.#matchedAgainst = all;
    }
    return this.#matching;
  }

  includes(id: Id): boolean {
    const block = this.#world.store.blockOf(id);
    return block !== undefined && this.matches(block.table);
  }

  without(...components: readonly AnyComponent[]): Query<C> {
    return this.#world.select(this.components, [...this.#excluded, ...components]);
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
    const { store } = this.#world;
    const { moves } = store;
    const ids: (readonly Id[])[] = [];
    for (const table of this.tables) for (const block of table.blocks) ids.push(block.idsNow());
    let block = 0;
    let row = 0;
    // Written out, since a generator costs several times as much for each step.
    const next = (): IteratorResult<Id> => {
      for (; block < ids.length; block++, row = 0) {
        while (row < ids[block].length) {
          const value = ids[block][row++];
          if (store.moves === moves || this.includes(value)) return { done: false, value };
        }
      }
      return { done: true, value: undefined };
    };
    return { next };
  }

  each(visit: EachVisitor<C>): void {
    expectValue(typeof visit === "function", "each: the argument", visit, "a function");
    const { moves } = this.#world.store;
    const visits: [Block, readonly Id[]][] = [];
    for (const table of this.tables)
      for (const block of table.blocks) visits.push([block, block.idsNow()]);
    for (const [block, ids] of visits) this.#lendRows(visit as Visit, block, ids, moves);
  }

  columns(visit: ColumnsVisitor<C>): void {
    const { store } = this.#world;
    // Counts are taken first, so rows that the loop spawns are not visited.
    const visits: [Block, number][] = [];
    for (const table of this.tables) {
      for (const block of table.blocks) visits.push([block, block.ids.length]);
      if (table.blocks.length > 0)
        for (const each of this.components) store.markUnchecked(table, each);
    }
    const touch = (block: Block): void => {
      for (const each of this.components) {
        block.of(each).allWritten();
        block.of(each).exposed = true;
      }
    };
    this.#world.holdingRows(() => {
      for (const [block, count] of visits) {
        // Before, for the caches that the visitor consults; after, for what it wrote since.
        touch(block);
        try {
          const columns = this.components.map((each) => block.of(each).byName);
          Reflect.apply(visit, undefined, [count, ...columns, block.ids]);
        } finally {
          touch(block);
        }
      }
    });
  }

  matches(table: Table): boolean {
    const [all, none] = [this.components, this.#excluded];
    for (let index = 0; index < all.length; index++) if (!table.has(all[index])) return false;
    for (let index = 0; index < none.length; index++) if (table.has(none[index])) return false;
    return true;
  }

  /** `ids` are what the block held when the store had made `moves` moves. */
  #lendRows(visit: Visit, block: Block, ids: readonly Id[], moves: number): void {
    const world = this.#world;
    const { store } = world;
    const loans = this.components.map((each) => new Loan(world, ids, block.of(each)));
    const [a, b, c] = loans;
    try {
      for (let turn = 0; turn < ids.length; turn++) {
        const id = ids[turn];
        const moved = store.moves !== moves;
        if (moved && !this.includes(id)) continue;
        const now = moved ? (store.blockOf(id) as Block) : block;
        const row = moved ? store.rowOf(id) : turn;
        for (let index = 0; index < loans.length; index++) loans[index].begin(turn, now, row);
        // The usual counts are written out, since a list of arguments costs as much as the rest.
        if (loans.length === 1) visit(new Handle(a, turn), id);
        else if (loans.length === 2) visit(new Handle(a, turn), new Handle(b, turn), id);
        else if (loans.length === 3)
          visit(new Handle(a, turn), new Handle(b, turn), new Handle(c, turn), id);
        else visit(...lendAll(loans, turn), id);
      }
    } finally {
      for (const loan of loans) loan.end();
    }
  }
}

function lendAll(loans: readonly Loan[], turn: number): Handle[] {
  return loans.map((loan) => new Handle(loan, turn));
}

/** One block's columns of a component that it has. Whoever writes them must call `written`. */
export function columnsOf<C extends AnyComponent>(block: Block, component: C): ColumnsOf<C> {
  return block.of(component).byName as ColumnsOf<C>;
}

/** A world's selections, found by their components one at a time so that no key has to be built. */
export class Selections {
  selection: unknown;
  /** By twice a component's serial, plus one if it is excluded. */
  readonly #next: (Selections | undefined)[] = [];

  next(component: AnyComponent, excluded: boolean): Selections {
    const key = 2 * component.serial + Number(excluded);
    this.#next[key] ??= new Selections();
    return this.#next[key];
  }
}
