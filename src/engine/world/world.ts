import type { Random } from "../math/random.ts";
import type { Component, Definition, EventType, Filled, Part, Resource } from "./definitions.ts";
import type { Id } from "./id.ts";
import type { Lent } from "./lent.ts";
import type { Query } from "./query.ts";
import type { Snapshot } from "./snapshot.ts";
import type { WorldCore } from "./world-core.ts";

/** The entity list, and everything else that decides the next tick. */
export interface World {
  /** How many ticks this state has been through. Restoring a snapshot sets it back. */
  readonly tick: number;
  readonly random: Random;

  /** Makes an entity of these components, which belongs to the top scene. */
  spawn(...parts: readonly Part[]): Id;
  /** Removes the entity and all that it owns. Gives false if it was gone already. */
  despawn(id: Id): boolean;
  alive(id: Id): boolean;
  /** The entity with this `Name`; of several, the one with the lowest ID. */
  find(name: string): Id | undefined;
  /** The entities that have all of these components. With none, every entity. */
  query<const C extends readonly Definition<"component">[]>(...components: C): Query<C>;
  /** The entities whose `relation` names `owner` in its `field.owner()`, by ID. */
  owned(owner: Id, relation: Definition<"component">): readonly Id[];

  has(id: Id, component: Definition<"component">): boolean;
  /**
   * The component of an entity that must have it, to read or to assign. It throws, saying why, if
   * there is none. What it gives stays true to the entity until the next tick or restore.
   */
  need<T>(id: Id, component: Component<T>): Lent<Component<T>>;
  /** A frozen copy of the component, or undefined. */
  get<T>(id: Id, component: Component<T>): T | undefined;
  /** One field, or undefined. It builds no object. */
  read<T, K extends keyof T>(id: Id, component: Component<T>, field: K): T[K] | undefined;
  /** Changes some fields. Throws if the entity is gone, lacks the component or a value is bad. */
  set<T>(id: Id, component: Component<T>, changes: Partial<T>): void;
  /** Gives the entity these components, in place of any that it had of the same kinds. */
  add(id: Id, ...parts: readonly Part[]): void;
  /** Takes these components away, where the entity has them. */
  remove(id: Id, ...components: readonly Definition<"component">[]): void;
  /**
   * Turns the entity into another kind: it gets these components in place of its own. Those that
   * survive a morph stay as they are, so it keeps its ID, name, place, children and inventory.
   */
  morph(id: Id, ...parts: readonly Part[]): void;

  resource<T>(resource: Resource<T>): T;
  /** Changes some of its fields. */
  setResource<T>(resource: Resource<T>, changes: Partial<T>): void;
  emit(event: Filled<"event">): void;
  /** The events of one type since the start of the latest tick, oldest first. */
  events<T>(type: EventType<T>): readonly T[];

  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
  /** Whether the entity came, went, or has other components or values than in the snapshot. */
  changedSince(snapshot: Snapshot, id: Id): boolean;
  /** Equal states give equal hashes, in any engine. */
  hash(): string;

  /** @internal */
  readonly core: WorldCore;
}
