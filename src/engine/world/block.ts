import { type Bounds, type Fields, isWithin } from "./field-type.ts";
import type { Id } from "./id.ts";
import type { SavedBlock } from "./snapshot.ts";
import type { AnyComponent, Table } from "./table.ts";
import { type Rounds, tellAll, type Watcher } from "./watcher.ts";

export const ROW_BITS = 10;
export const ROW_MASK = 1023;
/** Rows in a block: the unit in which columns are visited, and shared between snapshots. */
export const BLOCK_ROWS = 1024;

/** Past this many writes in a round, it is cheaper for caches to read the whole block. */
const MOST_TOLD = 128;

// Numbers wait here until all of one change have passed their checks.
const SCRATCH = 16;
const positions = new Int32Array(SCRATCH);
const values = new Float64Array(SCRATCH);

/** An empty array that the engine stores as unboxed doubles from the start. */
function numberColumn<T>(): T[] {
  const column = [0.5];
  column.pop();
  return column as T[];
}

/**
 * The values of one component for the rows of one block. Columns may be longer than the block.
 * Numbers have reads and writes of their own: where one line of code meets both kinds of array,
 * V8 converts the arrays of doubles to arrays of boxed values.
 */
export class Columns {
  readonly component: AnyComponent;
  readonly byPosition: unknown[][];
  readonly byName: Record<string, unknown[]>;
  /** By position, the columns that hold numbers alone. */
  readonly numbers: (number[] | undefined)[];
  /** The same by the serial of the field's name. */
  readonly numbersByName: (number[] | undefined)[];
  /** The copies that the last snapshot took, which later ones share where they are still right. */
  saved: readonly (readonly unknown[])[] = [];
  unsaved = true;
  /** Whether a `columns` loop has had the arrays. A game could keep and write them, so a restore compares them. */
  exposed = false;
  readonly block: Block;
  readonly #watchers: readonly Watcher[];
  readonly #rounds: Rounds;
  #round = -1;
  #told = 0;
  /** The round in which all have been told that the whole block is written. */
  #wholeIn = -1;

  constructor(block: Block, component: AnyComponent) {
    this.component = component;
    this.numbers = [];
    this.byPosition = [];
    for (const { role } of component.type.fields) {
      const numbers = role === "number" ? numberColumn<number>() : undefined;
      this.numbers.push(numbers);
      this.byPosition.push(numbers ?? dataColumn());
    }
    this.byName = Object.freeze(component.type.toRecord(this.byPosition)) as Record<
      string,
      unknown[]
    >;
    this.numbersByName = component.type.byName(this.numbers);
    this.block = block;
    this.#watchers = block.table.watchersOf(component);
    this.#rounds = block.table.rounds;
  }

  read(position: number, row: number): unknown {
    const numbers = this.numbers[position];
    return numbers === undefined ? this.byPosition[position][row] : numbers[row];
  }

  /** Whoever writes must also call `written`, or `allWritten`. */
  write(position: number, row: number, value: unknown): void {
    const numbers = this.numbers[position];
    if (numbers === undefined) this.byPosition[position][row] = value;
    else numbers[row] = value as number;
  }

  /** Tells snapshots and caches. */
  written(row: number): void {
    if (this.#wholeIn !== this.#rounds.now) this.#tell(row);
  }

  allWritten(): void {
    this.unsaved = true;
    this.#wholeIn = this.#rounds.now;
    for (const watcher of this.#watchers) watcher.blocks.add(this.block);
  }

  /** The usual `set`, of good numbers alone. For any other changes it does nothing, and gives false. */
  setNumbers(row: number, changes: Fields): boolean {
    if (changes?.constructor !== Object) return false;
    const { type } = this.component;
    let count = 0;
    for (const name in changes) {
      const position = type.find(name);
      const value = changes[name];
      if (position < 0 || count === SCRATCH || this.numbers[position] === undefined) return false;
      if (!isWithin(type.fields[position].bounds as Bounds, value)) return false;
      positions[count] = position;
      values[count++] = value;
    }
    while (count-- > 0) (this.numbers[positions[count]] as number[])[row] = values[count];
    this.written(row);
    return true;
  }

  readRecord(row: number): Record<string, unknown> {
    const { names } = this.component.type;
    const record: Record<string, unknown> = {};
    for (let position = 0; position < names.length; position++)
      record[names[position]] = this.read(position, row);
    return record;
  }

  writeRow(row: number, values: readonly unknown[]): void {
    for (let position = 0; position < values.length; position++)
      this.write(position, row, values[position]);
  }

  copyRow(row: number, from: Columns, fromRow: number): void {
    for (let position = 0; position < this.numbers.length; position++) {
      const numbers = this.numbers[position];
      if (numbers === undefined)
        this.byPosition[position][row] = from.byPosition[position][fromRow];
      else numbers[row] = (from.numbers[position] as number[])[fromRow];
    }
  }

  #tell(row: number): void {
    const { now } = this.#rounds;
    this.#told = this.#round === now ? this.#told + 1 : 1;
    this.#round = now;
    this.unsaved = true;
    if (this.#told > MOST_TOLD || this.#watchers.length === 0) this.allWritten();
    else tellAll(this.#watchers, this.block.ids[row]);
  }
}

/** An empty array that the engine stores as values of any kind from the start. */
function dataColumn(): unknown[] {
  const column: unknown[] = [null];
  column.pop();
  return column;
}

/** Sets an element and leaves no holes, which would slow every read of the list. */
export function put<T>(list: (T | undefined)[], index: number, value: T | undefined): void {
  while (list.length < index) list.push(undefined);
  list[index] = value;
}

export class Block {
  readonly table: Table;
  /** One per row. */
  readonly ids: Id[] = numberColumn();
  /** In the order of the table's components. */
  readonly columns: readonly Columns[];
  readonly bySerial: (Columns | undefined)[] = [];
  /** How the world's look-up table names it. */
  number = 0;
  /** A copy of `ids` that nobody changes, or undefined once a row has come or gone. */
  fixedIds: readonly Id[] | undefined;
  /** As the last snapshot has it. No row has come or gone since, if its IDs are still `fixedIds`. */
  saved: SavedBlock | undefined;

  constructor(table: Table) {
    this.table = table;
    this.columns = table.components.map((each) => new Columns(this, each));
    for (const each of this.columns) put(this.bySerial, each.component.serial, each);
  }

  /** The columns of a component that the table is known to have. */
  of(component: AnyComponent): Columns {
    return this.bySerial[component.serial] as Columns;
  }

  idsNow(): readonly Id[] {
    this.fixedIds ??= this.ids.slice();
    return this.fixedIds;
  }
}
