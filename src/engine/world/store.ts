import { within } from "../values/bad-value.ts";
import type { Part } from "./definitions.ts";
import { type Id, SLOT_MASK, SLOTS } from "./id.ts";
import { type AnyComponent, BLOCK_ROWS, Block, type Columns, type Table, Tables } from "./table.ts";
import { ValueIndex } from "./value-index.ts";

/** The IDs that freed slots will get next, as an immutable stack that snapshots share. */
export interface FreeId {
  readonly id: Id;
  readonly below: FreeId | null;
}

/** The rows of a world, and where each ID's row is. It trusts its caller to have checked. */
export class Store {
  readonly tables = new Tables();
  readonly index = new ValueIndex();
  /** By slot: the living ID, or 0; its block; its row. */
  #ids: number[] = [Number.NaN];
  #blocks: (Block | undefined)[] = [undefined];
  #rows: number[] = [0];
  free: FreeId | null = null;
  /** Counts every write. Stamps from it tell caches what to read again; they are not state. */
  clock = 0;
  /** The clock when a row last came or went. */
  reshapedAt = 0;
  /** What `columns` has handed out since the last check for bad numbers. */
  readonly #unchecked = new Map<Table, Set<AnyComponent>>();

  /** How many slots have ever been used, counting the unused slot 0. */
  get slots(): number {
    return this.#ids.length;
  }

  blockOf(id: Id): Block | undefined {
    const slot = id & SLOT_MASK;
    return this.#ids[slot] === id ? this.#blocks[slot] : undefined;
  }

  rowOf(id: Id): number {
    return this.#rows[id & SLOT_MASK];
  }

  create(table: Table, parts: readonly Part[]): Id {
    const id = this.free?.id ?? (this.#ids.length as Id);
    if (this.free) this.free = this.free.below;
    else if (id >= SLOTS) throw new RangeError(`A world holds at most ${SLOTS - 1} entities`);
    const block = this.#append(id, table);
    const row = block.ids.length - 1;
    for (const part of parts) block.of(part.definition).writeRow(row, part.values);
    this.#enterIndex(block, row);
    return id;
  }

  destroy(id: Id, block: Block): void {
    const row = this.rowOf(id);
    this.#leaveIndex(block, row);
    this.#cut(block, row);
    this.#ids[id & SLOT_MASK] = 0;
    this.#blocks[id & SLOT_MASK] = undefined;
    const next = id + SLOTS;
    if (next <= Number.MAX_SAFE_INTEGER) this.free = { id: next as Id, below: this.free };
  }

  /** Puts an entity in `table`, with `parts` in place of what it had and the rest carried over. */
  reshape(id: Id, from: Block, table: Table, parts: readonly Part[]): void {
    const fromRow = this.rowOf(id);
    this.#leaveIndex(from, fromRow);
    let block = from;
    if (table !== from.table) {
      block = this.#append(id, table);
      for (const columns of block.columns) {
        const old = from.bySerial[columns.component.serial];
        if (old) columns.copyRow(block.ids.length - 1, old, fromRow);
      }
      for (const each of this.#unchecked.get(from.table) ?? [])
        if (table.has(each)) this.markUnchecked(table, each);
    }
    const row = this.rowOf(id);
    for (const part of parts) {
      const columns = block.of(part.definition);
      columns.writeRow(row, part.values);
      columns.stamp = ++this.clock;
    }
    this.#enterIndex(block, row);
    if (block !== from) this.#cut(from, fromRow);
  }

  /** Writes the values that are not undefined. */
  update(id: Id, columns: Columns, values: readonly unknown[]): void {
    const row = this.rowOf(id);
    const { component } = columns;
    if (component.indexed >= 0 && values[component.indexed] !== undefined) {
      this.index.delete(component, columns.read(component.indexed, row), id);
      this.index.add(component, values[component.indexed], id);
    }
    for (let position = 0; position < values.length; position++) {
      if (values[position] !== undefined) columns.write(position, row, values[position]);
    }
    columns.stamp = ++this.clock;
  }

  /** Replaces every row. `blocks` come in order, each pointing at its table. */
  load(blocks: readonly Block[], slots: number, free: FreeId | null): void {
    for (const table of this.tables.all) table.blocks = [];
    this.#ids = new Array<number>(slots).fill(0).fill(Number.NaN, 0, 1);
    this.#blocks = new Array<Block | undefined>(slots).fill(undefined);
    this.#rows = new Array<number>(slots).fill(0);
    this.free = free;
    this.index.clear();
    this.#unchecked.clear();
    this.reshapedAt = ++this.clock;
    for (const block of blocks) {
      block.table.blocks.push(block);
      block.stamp = this.clock;
      for (let row = 0; row < block.ids.length; row++) {
        this.#locate(block.ids[row], block, row);
        this.#enterIndex(block, row);
      }
    }
  }

  markUnchecked(table: Table, component: AnyComponent): void {
    this.#unchecked.set(
      table,
      (this.#unchecked.get(table) ?? new Set<AnyComponent>()).add(component),
    );
  }

  /** Throws on the first number, written through `columns`, that its field does not accept. */
  checkColumns(): void {
    if (this.#unchecked.size === 0) return;
    for (const [table, components] of this.#unchecked) {
      for (const component of components)
        for (const block of table.blocks) checkNumbers(block, component);
    }
    this.#unchecked.clear();
  }

  #locate(id: Id, block: Block, row: number): void {
    const slot = id & SLOT_MASK;
    this.#ids[slot] = id;
    this.#blocks[slot] = block;
    this.#rows[slot] = row;
  }

  #append(id: Id, table: Table): Block {
    let block = table.blocks.at(-1);
    if (!block || block.ids.length === BLOCK_ROWS) {
      block = new Block(table);
      table.blocks.push(block);
    }
    this.#locate(id, block, block.ids.push(id) - 1);
    block.stamp = this.reshapedAt = ++this.clock;
    return block;
  }

  /** Removes a row by moving the table's last row into its place. */
  #cut(block: Block, row: number): void {
    const { blocks } = block.table;
    const last = blocks[blocks.length - 1];
    const lastRow = last.ids.length - 1;
    if (last !== block || lastRow !== row) {
      for (let index = 0; index < block.columns.length; index++) {
        block.columns[index].copyRow(row, last.columns[index], lastRow);
      }
      block.ids[row] = last.ids[lastRow];
      this.#locate(block.ids[row], block, row);
    }
    last.ids.pop();
    if (lastRow === 0) blocks.pop();
    block.stamp = last.stamp = this.reshapedAt = ++this.clock;
  }

  #enterIndex(block: Block, row: number): void {
    for (const each of block.table.indexed)
      this.index.add(each, block.of(each).read(each.indexed, row), block.ids[row]);
  }

  #leaveIndex(block: Block, row: number): void {
    for (const each of block.table.indexed)
      this.index.delete(each, block.of(each).read(each.indexed, row), block.ids[row]);
  }
}

function checkNumbers(block: Block, component: AnyComponent): void {
  const { names, fields } = component.type;
  for (const [position, { role, accept }] of fields.entries()) {
    if (role !== "number") continue;
    const column = block.of(component).byPosition[position];
    let row = 0;
    try {
      for (; row < block.ids.length; row++) accept(column[row]);
    } catch (error) {
      throw within(
        `After a columns loop, entity ${block.ids[row]}: ${component.name}.${names[position]}`,
        error,
      );
    }
  }
}
