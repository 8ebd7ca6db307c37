// What `each` and `need` lend: objects whose fields are those of one entity's component, in the world.
import { within } from "../values/bad-value.ts";
import type { Block, Columns } from "./block.ts";
import type { Component } from "./definitions.ts";
import type { Id } from "./id.ts";
import type { Store } from "./store.ts";
import type { AnyComponent } from "./table.ts";
import type { WorldCore } from "./world-core.ts";

/** One entity's component as it is now. Assigning a field changes the world. */
export type Lent<C> = C extends Component<infer T> ? { -readonly [K in keyof T]: T[K] } : never;

/** No turn at all. */
const BETWEEN = -1;

/**
 * The right to reach some entities, each in its turn. What is lent knows its turn, and every use
 * checks that. The row is found again if rows have moved.
 * Its members are not #private, whose checks would keep the engine from inlining a loop's body.
 */
export class Loan {
  private readonly world: WorldCore;
  private readonly store: Store;
  private readonly ids: readonly Id[];
  private term = 0;
  private turn = BETWEEN;
  private block: Block;
  row = 0;
  private moves = 0;

  constructor(world: WorldCore, ids: readonly Id[], block: Block) {
    this.world = world;
    this.store = world.store;
    this.ids = ids;
    this.block = block;
  }

  /** Begins the turn of the entity at this place in the IDs, which is now in this row. */
  begin(turn: number, block: Block, row: number): void {
    this.term = this.world.term;
    this.moves = this.store.moves;
    this.turn = turn;
    this.block = block;
    this.row = row;
  }

  end(): void {
    this.turn = BETWEEN;
  }

  /** Where the entity of this turn has a component, in `row`. `position` names a field for the error. */
  columns(turn: number, component: AnyComponent, position: number): Columns {
    if (turn !== this.turn || this.moves !== this.store.moves) this.find(turn, component, position);
    return this.block.bySerial[component.serial] as Columns;
  }

  write(turn: number, component: AnyComponent, position: number, value: unknown): void {
    const columns = this.columns(turn, component, position);
    const { names, fields } = component.type;
    if (component.indexed.includes(position)) {
      const changes = { [names[position]]: value };
      this.world.set(this.ids[turn], component as Component<object>, changes);
      return;
    }
    try {
      columns.write(position, this.row, fields[position].accept(value));
    } catch (error) {
      throw within(`entity ${this.ids[turn]}: ${component.name}.${names[position]}`, error);
    }
    columns.written(this.row);
  }

  private find(turn: number, component: AnyComponent, position: number): void {
    const id = this.ids[turn];
    const block = this.store.blockOf(id);
    const keep = "Keep the ID, or a copy from world.get";
    let problem = "";
    if (turn !== this.turn) problem = `was lent by each for one call, which has ended. ${keep}`;
    else if (this.term !== this.world.term)
      problem = `was lent before the latest tick or restore. ${keep}`;
    else if (!block) problem = "is gone: the entity has been despawned";
    else if (!block.table.has(component)) problem = "is gone: the component has been removed";
    else {
      // `moves` stays behind, so that every later use is checked too: it may be of another component.
      this.block = block;
      this.row = this.store.rowOf(id);
      return;
    }
    throw new Error(
      `${component.name}.${component.type.names[position]} of entity ${id} ${problem}`,
    );
  }
}

interface Handle {
  readonly $loan: Loan;
  readonly $turn: number;
}

export type Lender = new (loan: Loan, turn: number) => object;

/** At the end of each lender's prototypes, where only a name that is no field arrives. */
function refusingOthers(component: AnyComponent): object {
  return new Proxy(
    {},
    {
      set(_, name) {
        throw within(component.name, component.type.unknown(name));
      },
    },
  );
}

function accessorOf(component: AnyComponent, position: number): PropertyDescriptor {
  const { role, bounds } = component.type.fields[position];
  if (role === "number" && bounds) {
    const { min, max, whole } = bounds;
    return {
      enumerable: true,
      get(this: Handle): number {
        const loan = this.$loan;
        return (loan.columns(this.$turn, component, position).numbers[position] as number[])[
          loan.row
        ];
      },
      set(this: Handle, value: unknown): void {
        const loan = this.$loan;
        if (
          typeof value === "number" &&
          value >= min &&
          value <= max &&
          (!whole || value % 1 === 0)
        ) {
          const columns = loan.columns(this.$turn, component, position);
          (columns.numbers[position] as number[])[loan.row] = value;
          columns.written(loan.row);
        } else loan.write(this.$turn, component, position, value);
      },
    };
  }
  return {
    enumerable: true,
    get(this: Handle): unknown {
      const loan = this.$loan;
      return loan.columns(this.$turn, component, position).byPosition[position][loan.row];
    },
    set(this: Handle, value: unknown): void {
      this.$loan.write(this.$turn, component, position, value);
    },
  };
}

function createLender(component: AnyComponent): Lender {
  const { names } = component.type;
  class Lent {
    // Its only own properties. A spread copies these, and by that is known for a slip.
    declare readonly $loan: Loan;
    declare readonly $turn: number;

    constructor(loan: Loan, turn: number) {
      this.$loan = loan;
      this.$turn = turn;
    }

    toJSON(): object {
      return Object.fromEntries(names.map((name) => [name, Reflect.get(this, name)]));
    }
  }
  for (const [position, name] of names.entries())
    Object.defineProperty(Lent.prototype, name, accessorOf(component, position));
  for (const own of ["$loan", "$turn"])
    Object.defineProperty(Lent.prototype, own, { writable: true });
  Object.setPrototypeOf(Lent.prototype, refusingOthers(component));
  return Lent;
}

const lenders: (Lender | undefined)[] = [];

/** The class of what is lent of a component. */
export function lenderOf(component: AnyComponent): Lender {
  lenders[component.serial] ??= createLender(component);
  return lenders[component.serial] as Lender;
}
