import { within } from "../values/bad-value.ts";
import type { Block, Columns } from "./block.ts";
import type { Component } from "./definitions.ts";
import type { Bounds } from "./field-type.ts";
import type { Id } from "./id.ts";
import type { Store } from "./store.ts";
import type { AnyComponent } from "./table.ts";
import type { WorldCore } from "./world-core.ts";

/** No turn at all. */
const BETWEEN = -1;

/**
 * The right to reach one component of some entities, each in its turn. What is lent knows its turn,
 * and every use checks that. The row is found again if rows have moved.
 * Its members are not #private, whose checks would keep the engine from inlining a loop's body.
 */
export class Loan {
  /** By the serial of a field's name. */
  readonly bounds: readonly (Bounds | undefined)[];
  columns: Columns;
  row = 0;
  private readonly world: WorldCore;
  private readonly store: Store;
  private readonly ids: readonly Id[];
  private readonly component: AnyComponent;
  private term = 0;
  private turn = BETWEEN;
  private moves = 0;

  constructor(world: WorldCore, ids: readonly Id[], columns: Columns) {
    this.bounds = columns.component.type.boundsByName;
    this.columns = columns;
    this.world = world;
    this.store = world.store;
    this.ids = ids;
    this.component = columns.component;
  }

  /** Begins the turn of the entity at this place in the IDs, which is now in this row. */
  begin(turn: number, block: Block, row: number): this {
    if (block !== this.columns.block) this.columns = block.of(this.component);
    this.term = this.world.term;
    this.moves = this.store.moves;
    this.turn = turn;
    this.row = row;
    return this;
  }

  end(): void {
    this.turn = BETWEEN;
  }

  /** The column of a number field, by the serial of its name, if `row` is known to be right for this turn. */
  numbers(turn: number, serial: number): number[] | undefined {
    return turn === this.turn && this.moves === this.store.moves
      ? this.columns.numbersByName[serial]
      : undefined;
  }

  /** Gives undefined for a name that is no field. */
  read(turn: number, name: string, serial: number): unknown {
    const position = this.component.type.positionsByName[serial];
    return position === undefined ? undefined : this.find(turn, name).read(position, this.row);
  }

  copy(turn: number): object {
    return this.find(turn, "").readRecord(this.row);
  }

  write(turn: number, name: string, value: unknown): void {
    const columns = this.find(turn, name);
    const { component } = this;
    const position = component.type.find(name);
    if (component.indexed.includes(position)) {
      this.world.set(this.ids[turn], component as Component<object>, { [name]: value });
      return;
    }
    try {
      if (position < 0) throw component.type.unknown(name);
      columns.write(position, this.row, component.type.accept(position, value));
    } catch (error) {
      throw within(`entity ${this.ids[turn]}: ${component.name}`, error);
    }
    columns.written(this.row);
  }

  private find(turn: number, name: string): Columns {
    return turn === this.turn && this.moves === this.store.moves
      ? this.columns
      : this.findAnew(turn, name);
  }

  private findAnew(turn: number, name: string): Columns {
    const id = this.ids[turn];
    const block = this.store.blockOf(id);
    const keep = "Keep the ID, or a copy from world.get";
    let problem: string;
    if (turn !== this.turn) problem = `was lent by each for one call, which has ended. ${keep}`;
    else if (this.term !== this.world.term)
      problem = `was lent before the latest tick or restore. ${keep}`;
    else if (!block) problem = "is gone: the entity has been despawned";
    else if (!block.table.has(this.component)) problem = "is gone: the component has been removed";
    else return this.begin(turn, block, this.store.rowOf(id)).columns;
    throw new Error(`${this.component.name}${name && "."}${name} of entity ${id} ${problem}`);
  }
}
