import { type Random, randomOver, seedState } from "../math/random.ts";
import { show, within } from "../values/bad-value.ts";
import { hashOf } from "../values/digest.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import { type Block, ROW_BITS, ROW_MASK } from "./block.ts";
import { toCanonical } from "./canonical.ts";
import type { Component, Definition, EventType, Filled, Part, Resource } from "./definitions.ts";
import { type Id, isId, SLOT_MASK } from "./id.ts";
import { Handle, type Lent } from "./lent.ts";
import { Loan } from "./loan.ts";
import { Name } from "./name.ts";
import { rowAt } from "./places.ts";
import { type Query, Selection, Selections } from "./query.ts";
import { Registry } from "./registry.ts";
import { Resources } from "./resources.ts";
import { restoreBlocks } from "./restore.ts";
import { contentsOf, entityDiffers, type Snapshot, saveBlocks, toSnapshot } from "./snapshot.ts";
import { Store } from "./store.ts";
import type { AnyComponent, Table } from "./table.ts";
import { isOwning } from "./value-index.ts";
import type { World } from "./world.ts";

/** Checks each operation of a world before the store carries it out, so none is half applied. */
export class WorldCore implements World {
  readonly store = new Store();
  readonly registry: Registry;
  readonly resources: Resources;
  readonly random: Random;
  tick = 0;
  /** The scene stack, bottom first. New entities belong to its top. */
  scenes: readonly string[] = [];
  /** Counts restores. Views that see it grow know that an ID may now name something else. */
  restores = 0;
  /** Grows with each tick and restore, which end all that has been lent. */
  term = 0;
  readonly #randomState: Uint32Array;
  readonly #events = new Map<Definition, unknown[]>();
  readonly #selections = new Selections();
  /** While a `columns` loop runs, the operations that would move its rows. */
  #waiting: (() => void)[] | undefined;

  constructor(seed: number, declared?: readonly Definition[]) {
    this.registry = new Registry(declared);
    this.resources = new Resources(this.registry, declared);
    this.#randomState = seedState(seed);
    this.random = randomOver(this.#randomState);
  }

  get core(): WorldCore {
    return this;
  }

  spawn(...parts: readonly Part[]): Id {
    const table = this.#widen(this.store.tables.empty(this.scenes.length), parts);
    if (table.components.length < parts.length) throw givenTwice("spawn", parts);
    if (table.indexed.length > 0)
      for (const part of parts) this.#checkOwner("spawn", undefined, part.definition, part.values);
    return this.store.create(table, parts);
  }

  despawn(id: Id): boolean {
    const block = this.store.blockOf(id);
    if (!block) return false;
    if (this.#waiting) this.defer(id, this.despawn.bind(this, id));
    else if (this.store.index.ownsAny(id)) this.#despawnWithOwned(id);
    else this.store.destroy(id, block);
    return true;
  }

  alive(id: Id): boolean {
    return this.store.blockOf(id) !== undefined;
  }

  find(name: string): Id | undefined {
    return this.store.index.holders(Name, name)[0];
  }

  query<const C extends readonly AnyComponent[]>(...components: C): Query<C> {
    return this.select(components, []);
  }

  owned(owner: Id, relation: AnyComponent): readonly Id[] {
    this.registry.admit(relation, "component");
    if (!isOwning(relation)) throw new Error(`owned: ${relation.name} has no field.owner()`);
    return this.store.index.holders(relation, owner);
  }

  has(id: Id, component: AnyComponent): boolean {
    return this.store.blockOf(id)?.table.has(component) || this.#miss(component) || false;
  }

  get<T>(id: Id, component: Component<T>): T | undefined {
    const { places } = this.store;
    const place = places.placeOf(id);
    const columns = places.blockAt(place)?.bySerial[component.serial];
    if (!columns) return this.#miss(component);
    return Object.freeze(columns.readRecord(rowAt(place))) as T;
  }

  read<T, K extends keyof T>(id: Id, component: Component<T>, field: K): T[K] | undefined {
    const { places } = this.store;
    const byBlock = places.numbersOf(component, field as string);
    const place = places.placeOf(id);
    if (byBlock === undefined) return this.#readOther(place, component, field as string) as T[K];
    return byBlock[place >> ROW_BITS]?.[place & ROW_MASK] as T[K] | undefined;
  }

  need<T>(id: Id, component: Component<T>): Lent<Component<T>> {
    const block = this.#having("need", id, component);
    const loan = new Loan(this, [id], block.of(component)).begin(0, block, this.store.rowOf(id));
    return new Handle(loan, 0) as object as Lent<Component<T>>;
  }

  set<T>(id: Id, component: Component<T>, changes: Partial<T>): void {
    const { places } = this.store;
    const place = places.placeOf(id);
    const columns =
      places.blockAt(place)?.bySerial[component.serial] ??
      this.#having("set", id, component).of(component);
    if (columns.setNumbers(rowAt(place), changes)) return;
    let values: unknown[];
    try {
      values = component.type.acceptSome(changes);
    } catch (error) {
      throw within(`set: entity ${id}: ${component.name}`, error);
    }
    this.#checkOwner("set", id, component, values);
    this.store.update(id, columns, values);
  }

  add(id: Id, ...parts: readonly Part[]): void {
    const block = this.living("add", id);
    const table = this.#widen(block.table, parts);
    this.#checkParts("add", id, parts);
    if (!this.defer(id, () => this.add(id, ...parts))) this.store.reshape(id, block, table, parts);
  }

  remove(id: Id, ...components: readonly AnyComponent[]): void {
    const block = this.living("remove", id);
    for (const each of components) this.registry.admit(each, "component");
    if (this.defer(id, () => this.remove(id, ...components))) return;
    const kept = block.table.components.filter((each) => !components.includes(each));
    this.store.reshape(id, block, this.store.tables.only(block.table.scope, kept), []);
  }

  morph(id: Id, ...parts: readonly Part[]): void {
    const block = this.living("morph", id);
    const kept = block.table.components.filter((each) => each.survivesMorph);
    const table = this.#widen(this.store.tables.only(block.table.scope, kept), parts);
    const fresh = parts.filter((part) => !kept.includes(part.definition));
    this.#checkParts("morph", id, fresh);
    if (!this.defer(id, () => this.morph(id, ...parts)))
      this.store.reshape(id, block, table, fresh);
  }

  resource<T>(resource: Resource<T>): T {
    return this.resources.get(resource);
  }

  setResource<T>(resource: Resource<T>, changes: Partial<T>): void {
    this.resources.set(resource, changes);
  }

  emit(event: Filled<"event">): void {
    this.registry.admitFilled(event, "event");
    this.#keepEvent(event.definition, event.definition.type.toRecord(event.values));
  }

  /** Emits an event that the toolkit has built, with no check. Its parts must be frozen already. */
  post<T extends object>(type: EventType<T>, value: T): void {
    this.registry.admit(type, "event");
    this.#keepEvent(type, value);
  }

  events<T>(type: EventType<T>): readonly T[] {
    this.registry.admit(type, "event");
    return (this.#events.get(type)?.slice() ?? []) as T[];
  }

  /** By type. Between two ticks no rule reads them, so what views are to see may be put here. */
  get eventLists(): Map<Definition, unknown[]> {
    return this.#events;
  }

  clearEvents(): void {
    if (this.#events.size > 0) this.#events.clear();
  }

  /** Ends the events and the loans of the tick before. */
  beginTerm(): void {
    this.clearEvents();
    this.term++;
    this.store.moves++;
  }

  snapshot(): Snapshot {
    this.expectNoColumnsLoop("snapshot");
    this.store.checkColumns();
    return toSnapshot({
      tick: this.tick,
      scenes: this.scenes,
      random: [...this.#randomState],
      slots: this.store.slots,
      free: this.store.free,
      resources: this.resources.save(),
      blocks: saveBlocks(this.store),
    });
  }

  restore(snapshot: Snapshot): void {
    this.expectNoColumnsLoop("restore");
    const saved = contentsOf(snapshot);
    for (const { components } of saved.blocks)
      for (const each of components) this.registry.admit(each, "component");
    for (const each of saved.resources.keys()) this.registry.admit(each, "resource");
    restoreBlocks(this.store, saved);
    this.resources.load(saved.resources);
    this.#randomState.set(saved.random);
    this.tick = saved.tick;
    this.scenes = saved.scenes;
    this.restores++;
    this.beginTerm();
  }

  changedSince(snapshot: Snapshot, id: Id): boolean {
    return entityDiffers(this.store, contentsOf(snapshot), id);
  }

  hash(): string {
    return hashOf(toCanonical(contentsOf(this.snapshot())));
  }

  select<C extends readonly AnyComponent[]>(all: C, none: readonly AnyComponent[]): Selection<C> {
    let known = this.#selections;
    for (const each of all) known = known.next(this.#admitted(each), false);
    for (const each of none) known = known.next(this.#admitted(each), true);
    known.selection ??= new Selection(this, all, none);
    return known.selection as Selection<C>;
  }

  /** Runs `loop` while no row may move. */
  holdingRows(loop: () => void): void {
    const outermost = this.#waiting === undefined;
    const waiting = this.#waiting ?? [];
    this.#waiting = waiting;
    try {
      loop();
    } finally {
      if (outermost) {
        this.#waiting = undefined;
        for (const operation of waiting) operation();
      }
    }
  }

  expectNoColumnsLoop(operation: string): void {
    if (this.#waiting)
      throw new Error(
        `${operation} cannot run inside a columns loop. Use each, or call it afterwards`,
      );
  }

  /** The entity's block. Throws, saying what became of the entity, if it has none. */
  living(operation: string, id: Id): Block {
    const block = this.store.blockOf(id);
    if (block) return block;
    if (!isId(id)) throw new TypeError(`${operation}: ${show(id)} is not an entity ID`);
    const slot = id & SLOT_MASK;
    const fate =
      slot > 0 && slot < this.store.slots
        ? "is gone: it has been despawned"
        : "was never spawned in this world";
    throw new Error(`${operation}: entity ${id} ${fate}`);
  }

  /** Hands an entity to the scene at another depth of the stack. */
  rescope(id: Id, scope: number): void {
    const block = this.living("rescope", id);
    this.store.reshape(id, block, this.store.tables.only(scope, block.table.components), []);
  }

  #keepEvent(type: Definition, value: object): void {
    Object.freeze(value);
    if (!this.#events.get(type)?.push(value)) this.#events.set(type, [value]);
  }

  #readOther(place: number, component: AnyComponent, field: string): unknown {
    const columns = this.store.places.blockAt(place)?.bySerial[component.serial];
    if (!columns) return this.#miss(component);
    const position = component.type.find(field);
    if (position < 0) throw within(`read: ${component.name}`, component.type.unknown(field));
    return columns.read(position, rowAt(place));
  }

  /** The block of an entity that must have the component. */
  #having(operation: string, id: Id, component: AnyComponent): Block {
    const block = this.living(operation, id);
    if (block.bySerial[component.serial] ?? this.#miss(component)) return block;
    throw new Error(`${operation}: entity ${id} has no ${component.name}. Use add to give it one`);
  }

  #despawnWithOwned(id: Id): void {
    const doomed = [id];
    for (const each of doomed) {
      const block = this.store.blockOf(each);
      if (!block) continue;
      for (const relation of this.store.index.owning) {
        for (const owned of this.store.index.holders(relation, each)) doomed.push(owned);
      }
      this.store.destroy(each, block);
    }
  }

  #admitted(component: AnyComponent): AnyComponent {
    this.registry.admit(component, "component");
    return component;
  }

  /** A look-up that misses may be a namesake of the component meant, which is worth an error. */
  #miss(component: AnyComponent): undefined {
    this.#admitted(component);
    return undefined;
  }

  #widen(table: Table, parts: readonly Part[]): Table {
    let wider = table;
    for (let index = 0; index < parts.length; index++) {
      // A component that has widened a table before has been admitted.
      const known: Table | undefined = wider.wider[parts[index]?.definition?.serial];
      if (known === undefined) this.registry.admitFilled(parts[index], "component");
      wider = known ?? this.store.tables.with(wider, parts[index].definition);
    }
    return wider;
  }

  /** In a `columns` loop, keeps an operation on an entity for the loop's end, and gives true. */
  defer(id: Id, operation: () => void): boolean {
    this.#waiting?.push(() => this.alive(id) && operation());
    return this.#waiting !== undefined;
  }

  #checkParts(operation: string, id: Id, parts: readonly Part[]): void {
    if (new Set(parts.map((part) => part.definition)).size < parts.length)
      throw givenTwice(operation, parts);
    for (const part of parts) this.#checkOwner(operation, id, part.definition, part.values);
  }

  #checkOwner(
    operation: string,
    id: Id | undefined,
    relation: AnyComponent,
    values: readonly unknown[],
  ): void {
    if (!isOwning(relation)) return;
    for (const position of relation.indexed) {
      const owner = values[position];
      if (!isId(owner)) continue;
      this.living(`${operation}: ${relation.name}`, owner);
      if (id !== undefined && this.#leadsTo(owner, id, relation))
        throw new Error(
          `${operation}: entity ${id} cannot have ${owner} as its ${relation.name}: that would make a cycle`,
        );
    }
  }

  /** Whether `to` is `from`, or is among its owners, their owners and so on. */
  #leadsTo(from: Id, to: Id, relation: AnyComponent): boolean {
    const reached = new Set([from]);
    for (const id of reached) {
      const columns = this.store.blockOf(id)?.bySerial[relation.serial];
      for (const position of columns ? relation.indexed : [])
        reached.add(columns?.read(position, this.store.rowOf(id)) as Id);
    }
    return reached.has(to);
  }
}

function givenTwice(operation: string, parts: readonly Part[]): Error {
  const names = parts.map((part) => part.definition.name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  return new Error(`${operation}: ${twice} is given twice`);
}

export interface WorldOptions {
  /** Starts the world's generator: any whole number, 0 by default. */
  readonly seed?: number;
}

/** An empty world that belongs to no game, as for a test of one system. */
export function createWorld(options: WorldOptions = {}): World {
  warnOfUnknownKeys("createWorld", options, ["seed"]);
  return new WorldCore(options.seed ?? 0);
}
