import { within } from "../values/bad-value.ts";
import { BLOCK_ROWS, Block, type Columns } from "./block.ts";
import type { Part } from "./definitions.ts";
import { isWithin } from "./field-type.ts";
import { type Id, SLOTS } from "./id.ts";
import { Places } from "./places.ts";
import { type AnyComponent, type Table, Tables } from "./table.ts";
import { ValueIndex } from "./value-index.ts";
import { tellAll } from "./watcher.ts";

/** The IDs that freed slots will get next, as an immutable stack that snapshots share. */
export interface FreeId {
  readonly id: Id;
  readonly below: FreeId | null;
}

/** Emptied blocks that a table keeps, so that coming and going does not grow new arrays each time. */
const MOST_SPARE_BLOCKS = 16;

/** The rows of a world, and where each ID's row is. It trusts its caller to have checked. */
export class Store {
  readonly tables = new Tables();
  readonly index = new ValueIndex();
  readonly places = new Places();
  free: FreeId | null = null;
  /** Grows whenever a row moves or goes. While it stands, a row that was looked up is still right. */
  moves = 0;
  /** What `columns` has handed out since the last check for bad numbers. */
  readonly #unchecked = new Map<Table, Set<AnyComponent>>();

  /** How many slots have ever been used, counting the unused slot 0. */
  get slots(): number {
    return this.places.slots;
  }

  blockOf(id: Id): Block | undefined {
    return this.places.blockAt(this.places.placeOf(id));
  }

  rowOf(id: Id): number {
    return this.places.rowOf(id);
  }

  create(table: Table, parts: readonly Part[]): Id {
    const { free } = this;
    const id = free ? free.id : this.places.extend();
    if (free) this.free = free.below;
    const block = this.#append(id, table);
    const row = block.ids.length - 1;
    for (let index = 0; index < parts.length; index++)
      block.of(parts[index].definition).writeRow(row, parts[index].values);
    if (table.indexed.length > 0) this.enterIndex(block, row);
    return id;
  }

  destroy(id: Id, block: Block): void {
    const row = this.rowOf(id);
    if (block.table.indexed.length > 0) this.leaveIndex(block, row);
    this.#cut(block, row);
    this.places.delete(id);
    const next = id + SLOTS;
    if (next <= Number.MAX_SAFE_INTEGER) this.free = { id: next as Id, below: this.free };
  }

  /** Puts an entity in `table`, with `parts` in place of what it had and the rest carried over. */
  reshape(id: Id, from: Block, table: Table, parts: readonly Part[]): void {
    const fromRow = this.rowOf(id);
    this.leaveIndex(from, fromRow);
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
      columns.written(row);
    }
    this.enterIndex(block, row);
    if (block !== from) this.#cut(from, fromRow);
  }

  /** Writes the values that are not undefined. */
  update(id: Id, columns: Columns, values: readonly unknown[]): void {
    const row = this.rowOf(id);
    const { indexed } = columns.component;
    const reindexes = indexed.length > 0 && indexed.some((at) => values[at] !== undefined);
    if (reindexes) this.#unlist(id, columns, row);
    for (let position = 0; position < values.length; position++) {
      if (values[position] !== undefined) columns.write(position, row, values[position]);
    }
    if (reindexes) this.#list(id, columns, row);
    columns.written(row);
  }

  /** Adds an empty block to the end of a table. */
  openBlock(table: Table): Block {
    const block = table.spare.pop() ?? new Block(table);
    if (block.number === 0) this.places.open(block);
    table.blocks.push(block);
    return block;
  }

  /** Takes away a table's last block, which is empty. */
  closeBlock(table: Table): void {
    const block = table.blocks.pop() as Block;
    if (table.spare.length < MOST_SPARE_BLOCKS) table.spare.push(block);
    else this.places.close(block);
  }

  markUnchecked(table: Table, component: AnyComponent): void {
    this.#unchecked.set(
      table,
      (this.#unchecked.get(table) ?? new Set<AnyComponent>()).add(component),
    );
  }

  /** Call when every row has been given values that are known to be good. */
  trustColumns(): void {
    if (this.#unchecked.size > 0) this.#unchecked.clear();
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

  #append(id: Id, table: Table): Block {
    const { blocks } = table;
    const last = blocks.length > 0 ? blocks[blocks.length - 1] : undefined;
    const block = last && last.ids.length < BLOCK_ROWS ? last : this.openBlock(table);
    this.places.set(id, block, block.ids.push(id) - 1);
    block.fixedIds = undefined;
    tellAll(table.watchers, id);
    return block;
  }

  /** Removes a row by moving the table's last row into its place. */
  #cut(block: Block, row: number): void {
    const { blocks, watchers } = block.table;
    const last = blocks[blocks.length - 1];
    tellAll(watchers, block.ids[row]);
    const lastRow = last.ids.length - 1;
    if (last !== block || lastRow !== row) {
      for (let index = 0; index < block.columns.length; index++) {
        block.columns[index].copyRow(row, last.columns[index], lastRow);
      }
      block.ids[row] = last.ids[lastRow];
      this.places.set(block.ids[row], block, row);
      // Caches may know of its last write only as a write to the block that it leaves.
      if (last !== block) tellAll(watchers, block.ids[row]);
    }
    last.ids.pop();
    if (lastRow === 0) this.closeBlock(last.table);
    block.fixedIds = last.fixedIds = undefined;
    this.moves++;
  }

  enterIndex(block: Block, row: number): void {
    for (const each of block.table.indexed) this.#list(block.ids[row], block.of(each), row);
  }

  leaveIndex(block: Block, row: number): void {
    for (const each of block.table.indexed) this.#unlist(block.ids[row], block.of(each), row);
  }

  #list(id: Id, columns: Columns, row: number): void {
    for (const position of columns.component.indexed)
      this.index.add(columns.component, columns.read(position, row), id);
  }

  #unlist(id: Id, columns: Columns, row: number): void {
    for (const position of columns.component.indexed)
      this.index.delete(columns.component, columns.read(position, row), id);
  }
}

function checkNumbers(block: Block, component: AnyComponent): void {
  const { names, fields } = component.type;
  for (const [position, { role, bounds, accept }] of fields.entries()) {
    if (!bounds || role !== "number") continue;
    const column = block.of(component).byPosition[position] as number[];
    const count = block.ids.length;
    let row = 0;
    try {
      for (; row < count; row++) if (!isWithin(bounds, column[row])) accept(column[row]);
    } catch (error) {
      throw within(
        `After a columns loop, entity ${block.ids[row]}: ${component.name}.${names[position]}`,
        error,
      );
    }
  }
}
