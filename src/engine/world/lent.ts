// What `each` and `need` lend: objects whose fields are those of one entity's component, in the world.
// One class serves every component. With a class for each, making them took three times as long.
import type { Component } from "./definitions.ts";
import type { Bounds } from "./field-type.ts";
import type { Loan } from "./loan.ts";
import type { AnyComponent } from "./table.ts";

/** One entity's component as it is now. Assigning a field changes the world. */
export type Lent<C> = C extends Component<infer T> ? { -readonly [K in keyof T]: T[K] } : never;

export class Handle {
  // Its only own properties. A spread copies these, and by that is known for a slip.
  declare readonly $loan: Loan;
  declare readonly $turn: number;

  constructor(loan: Loan, turn: number) {
    this.$loan = loan;
    this.$turn = turn;
  }
}

const base = {
  toJSON(this: Handle): object {
    return this.$loan.copy(this.$turn);
  },
};

for (const own of ["$loan", "$turn"])
  Object.defineProperty(Handle.prototype, own, { writable: true });
// Only a name that no component has gets this far.
Object.setPrototypeOf(
  Handle.prototype,
  new Proxy(base, {
    set(_, name, value, { $loan, $turn }: Handle) {
      $loan.write($turn, String(name), value);
      return true;
    },
  }),
);

function addAccessor(name: string, serial: number): void {
  const read = ({ $loan, $turn }: Handle): unknown => {
    const value = $loan.read($turn, name, serial);
    return value === undefined ? Reflect.get(base, name) : value;
  };
  Object.defineProperty(Handle.prototype, name, {
    get(this: Handle): unknown {
      const loan = this.$loan;
      const numbers = loan.numbers(this.$turn, serial);
      return numbers === undefined ? read(this) : numbers[loan.row];
    },
    set(this: Handle, value: unknown): void {
      const loan = this.$loan;
      const numbers = loan.numbers(this.$turn, serial);
      if (numbers !== undefined && typeof value === "number") {
        const { min, max, whole } = loan.bounds[serial] as Bounds;
        if (value >= min && value <= max && (!whole || value % 1 === 0)) {
          numbers[loan.row] = value;
          loan.columns.written(loan.row);
          return;
        }
      }
      loan.write(this.$turn, name, value);
    },
  });
}

const reachable = new Set<number>();

/** Gives handles the fields of a component. */
export function makeLendable(component: AnyComponent): void {
  const { type } = component;
  for (const [position, serial] of type.nameSerials.entries()) {
    if (reachable.has(serial) || /^\$(loan|turn)$/.test(type.names[position])) continue;
    reachable.add(serial);
    addAccessor(type.names[position], serial);
  }
}
