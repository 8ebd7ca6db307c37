import { compareText } from "../values/data.ts";
import type { Definition } from "./definitions.ts";
import type { Id } from "./id.ts";

export type AnyComponent = Definition<"component">;

/** Rows in a block: the unit in which columns are visited, and shared between snapshots. */
export const BLOCK_ROWS = 1024;

/** Objects with this prototype inherit nothing, and unlike those with none they stay fast. */
const NO_KEYS: object = Object.create(null);

/** An empty array that the engine stores as unboxed doubles from the start. */
function numberColumn<T>(): T[] {
  const column = [0.5];
  column.pop();
  return column as T[];
}

/** The values of one component for the rows of one block. Columns may be longer than the block. */
export class Columns {
  readonly component: AnyComponent;
  readonly byPosition: unknown[][];
  readonly byName: Record<string, unknown[]>;
  /** The number columns alone, by name, for the shortest way to one value. */
  readonly numbers: Record<string, number[] | undefined> = Object.create(NO_KEYS);
  /** The store's clock at the last write. */
  stamp = 0;
  /** The copy that the last snapshot took, which later ones share until the next write. */
  saved: readonly (readonly unknown[])[] = [];
  savedAt = -1;
  readonly #numeric: readonly boolean[];

  constructor(component: AnyComponent, saved?: readonly (readonly unknown[])[]) {
    this.component = component;
    this.#numeric = component.type.fields.map(({ role }) => role === "number");
    this.byPosition =
      saved?.map((column) => column.slice()) ??
      this.#numeric.map((numeric) => (numeric ? numberColumn() : []));
    this.byName = Object.freeze(component.type.toRecord(this.byPosition)) as Record<
      string,
      unknown[]
    >;
    for (const [position, name] of component.type.names.entries())
      if (this.#numeric[position]) this.numbers[name] = this.byPosition[position] as number[];
  }

  // Numbers have reads and writes of their own: where one line of code meets both kinds of array,
  // V8 converts the arrays of doubles to arrays of boxed values.
  read(position: number, row: number): unknown {
    if (this.#numeric[position]) {
      const numbers = this.byPosition[position];
      return numbers[row];
    }
    return this.byPosition[position][row];
  }

  write(position: number, row: number, value: unknown): void {
    if (this.#numeric[position]) {
      const numbers = this.byPosition[position];
      numbers[row] = value;
    } else this.byPosition[position][row] = value;
  }

  readRow(row: number): unknown[] {
    return this.byPosition.map((_, position) => this.read(position, row));
  }

  readRecord(row: number): Record<string, unknown> {
    const { names, blank } = this.component.type;
    const record = { ...blank };
    for (let position = 0; position < names.length; position++)
      record[names[position]] = this.read(position, row);
    return record;
  }

  writeRow(row: number, values: readonly unknown[]): void {
    for (let position = 0; position < values.length; position++)
      this.write(position, row, values[position]);
  }

  copyRow(row: number, from: Columns, fromRow: number): void {
    for (let position = 0; position < this.byPosition.length; position++) {
      this.write(position, row, from.read(position, fromRow));
    }
  }
}

export class Block {
  readonly table: Table;
  /** One per row. */
  readonly ids: Id[];
  /** In the order of the table's components. */
  readonly columns: readonly Columns[];
  readonly bySerial: (Columns | undefined)[] = [];
  /** How the world's look-up table names it. */
  number = 0;
  /** The store's clock when a row last came or went. */
  stamp = 0;
  savedIds: readonly Id[] = [];
  savedAt = -1;

  constructor(
    table: Table,
    ids: Id[] = numberColumn(),
    columns = table.components.map((each) => new Columns(each)),
  ) {
    this.table = table;
    this.ids = ids;
    this.columns = columns;
    for (const each of columns) this.bySerial[each.component.serial] = each;
  }

  /** The columns of a component that the table is known to have. */
  of(component: AnyComponent): Columns {
    return this.bySerial[component.serial] as Columns;
  }
}

/** The entities that have exactly the same components and belong to the same scene. */
export class Table {
  /** The depth of the owning scene in the stack, or 0 outside any scene. */
  readonly scope: number;
  /** Sorted by name. */
  readonly components: readonly AnyComponent[];
  readonly indexed: readonly AnyComponent[];
  readonly names: string;
  /** All but the last are full, and none is empty. */
  blocks: Block[] = [];
  /** Empty blocks, for use again. */
  readonly spare: Block[] = [];
  /** The table with one more component, by that component's serial. */
  readonly wider: (Table | undefined)[] = [];
  readonly #has: boolean[] = [];

  constructor(scope: number, components: readonly AnyComponent[]) {
    this.scope = scope;
    this.components = components.toSorted((a, b) => compareText(a.name, b.name));
    this.indexed = this.components.filter((each) => each.indexed.length > 0);
    this.names = this.components.map((each) => each.name).join(" ");
    for (const each of components) this.#has[each.serial] = true;
  }

  has(component: AnyComponent): boolean {
    return this.#has[component.serial] === true;
  }
}

/** Every table of a world, in an order that depends on names alone and not on history. */
export class Tables {
  /** Replaced, never changed, when a table is added. */
  all: readonly Table[] = [];
  readonly #byKey = new Map<string, Table>();
  readonly #empty: Table[] = [];

  of(scope: number, components: readonly AnyComponent[]): Table {
    const made = new Table(scope, components);
    const key = `${scope} ${made.names}`;
    const known = this.#byKey.get(key);
    if (known) return known;
    this.#byKey.set(key, made);
    this.all = [...this.all, made].sort(
      (a, b) => a.scope - b.scope || compareText(a.names, b.names),
    );
    return made;
  }

  empty(scope: number): Table {
    this.#empty[scope] ??= this.of(scope, []);
    return this.#empty[scope];
  }

  with(table: Table, component: AnyComponent): Table {
    let wider = table.wider[component.serial];
    if (!wider) {
      wider = table.has(component) ? table : this.of(table.scope, [...table.components, component]);
      table.wider[component.serial] = wider;
    }
    return wider;
  }

  only(scope: number, components: readonly AnyComponent[]): Table {
    return components.reduce((table, each) => this.with(table, each), this.empty(scope));
  }
}
