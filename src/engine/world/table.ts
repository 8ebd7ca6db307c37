import { compareText } from "../values/data.ts";
import type { Block } from "./block.ts";
import type { Definition } from "./definitions.ts";
import { Rounds, type Watcher } from "./watcher.ts";

export type AnyComponent = Definition<"component">;

/** The entities that have exactly the same components and belong to the same scene. */
export class Table {
  /** The depth of the owning scene in the stack, or 0 outside any scene. */
  readonly scope: number;
  /** Sorted by name. */
  readonly components: readonly AnyComponent[];
  readonly indexed: readonly AnyComponent[];
  readonly names: string;
  /** All but the last are full, and none is empty. */
  readonly blocks: Block[] = [];
  /** Empty blocks, for use again. */
  readonly spare: Block[] = [];
  /** The table with one more component, by that component's serial. */
  readonly wider: (Table | undefined)[] = [];
  readonly rounds: Rounds;
  /** Those that hear of its rows coming and going. */
  readonly watchers: Watcher[] = [];
  /** By the serial of each of its components: those that hear of writes to it. */
  readonly #watchersOf: (Watcher[] | undefined)[] = [];

  constructor(scope: number, components: readonly AnyComponent[], rounds: Rounds) {
    this.scope = scope;
    this.rounds = rounds;
    this.components = components.toSorted((a, b) => compareText(a.name, b.name));
    this.indexed = this.components.filter((each) => each.indexed.length > 0);
    this.names = this.components.map((each) => each.name).join(" ");
    for (const each of components) this.#watchersOf[each.serial] = [];
  }

  has(component: AnyComponent): boolean {
    return this.#watchersOf[component.serial] !== undefined;
  }

  /** The list grows as watchers come. */
  watchersOf(component: AnyComponent): readonly Watcher[] {
    return this.#watchersOf[component.serial] as Watcher[];
  }

  offerTo(watcher: Watcher): void {
    if (!watcher.matches(this)) return;
    this.watchers.push(watcher);
    for (const each of watcher.watched) this.#watchersOf[each.serial]?.push(watcher);
    for (const block of this.blocks) for (const id of block.ids) watcher.tell(id);
  }
}

/** Every table of a world, in an order that depends on names alone and not on history. */
export class Tables {
  /** Replaced, never changed, when a table is added. */
  all: readonly Table[] = [];
  readonly rounds = new Rounds();
  readonly #watchers: Watcher[] = [];
  readonly #byKey = new Map<string, Table>();
  readonly #empty: Table[] = [];

  of(scope: number, components: readonly AnyComponent[]): Table {
    const made = new Table(scope, components, this.rounds);
    const key = `${scope} ${made.names}`;
    const known = this.#byKey.get(key);
    if (known) return known;
    this.#byKey.set(key, made);
    for (const watcher of this.#watchers) made.offerTo(watcher);
    this.all = [...this.all, made].sort(
      (a, b) => a.scope - b.scope || compareText(a.names, b.names),
    );
    return made;
  }

  watch(watcher: Watcher): void {
    this.#watchers.push(watcher);
    this.rounds.now++;
    for (const table of this.all) table.offerTo(watcher);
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
