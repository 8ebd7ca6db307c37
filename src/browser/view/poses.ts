import { turnBetween } from "../../engine/math/trig.ts";
import { lineageOf, Parent, parentOf } from "../../engine/scene/hierarchy.ts";
import { composePoses, ORIGIN, type Pose, Transform } from "../../engine/scene/transform.ts";
import type { Block } from "../../engine/world/block.ts";
import { type Id, SLOT_MASK } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import { columnsOf } from "../../engine/world/query.ts";
import type { World } from "../../engine/world/world.ts";
import { Corrections } from "./corrections.ts";
import { PAGE_BITS, POSE, PoseTable, ROTATION, SCALE, X, Y } from "./pose-table.ts";

/** Rows of a block, from the first number up to the second. */
export type Rows = readonly [ids: readonly Id[], start: number, end: number];

/**
 * Where entities are between two ticks. Local poses are blended and then composed, so a child swings
 * round its parent on an arc and never comes loose from it.
 */
export class Poses {
  readonly table = new PoseTable();
  /** The entities whose local pose the last tick may have made, changed or taken away. */
  changed: Rows[] = [];
  readonly #world: World;
  readonly #sync: () => void;
  readonly #corrections = new Corrections();
  /** Whether a rollback is under way, whose states are never shown. */
  #isHolding = false;
  /** By slot: the ID whose pose the table has, or 0; then its parent's, or 0. */
  #owners = new Float64Array(0);
  /** The world's count of restores at the last tick. After another, an ID may name something else. */
  #restores = -1;

  constructor(world: World) {
    this.#world = world;
    this.#sync = mirror(world, {
      components: [Transform],
      watched: [Transform, Parent],
      update: (block, start, end) => {
        if (!this.#isHolding) this.#note(block, start, end);
        else for (let row = start; row < end; row++) this.#corrections.touch(block.ids[row]);
      },
      remove: (id) => {
        this.#owners[2 * (id & SLOT_MASK)] = 0;
        if (this.#isHolding) this.#corrections.forget(id);
        else if (world.alive(id)) this.changed.push([[id], 0, 1]);
      },
    });
    this.afterTick();
  }

  /** Call after every tick. */
  afterTick(): void {
    const { store, restores } = this.#world.core;
    this.changed = [];
    this.table.beginTick(store.slots);
    if (this.#owners.length < 2 * store.slots) {
      const owners = new Float64Array((2 * this.table.now.length) / POSE);
      owners.set(this.#owners);
      this.#owners = owners;
    }
    if (restores !== this.#restores) this.#corrections.stop();
    const owed = this.#corrections.advance();
    this.#sync();
    for (const id of owed) {
      const block = store.blockOf(id);
      if (block?.table.has(Transform)) this.#note(block, store.rowOf(id), store.rowOf(id) + 1);
      else if (block) this.changed.push([[id], 0, 1]);
      if (!this.has(id)) continue;
      // Not in `#note`, whose loop is the cost of a moving sprite.
      const [at, off] = [(id & SLOT_MASK) * POSE, this.#corrections.of(id)];
      this.table.now[at + X] += off.x;
      this.table.now[at + Y] += off.y;
      this.table.now[at + ROTATION] += off.rotation;
    }
    this.#restores = restores;
  }

  /** Call after a rollback, just before the next tick. What it has moved glides from where it showed. */
  afterCorrection(isSame: (id: Id) => boolean): void {
    const world = this.#world;
    const { now } = this.table;
    this.#isHolding = true;
    this.#sync();
    this.#isHolding = false;
    this.#restores = world.core.restores;
    for (const id of this.#corrections.touched) {
      if (this.has(id) && !isSame(id)) {
        this.#owners[2 * (id & SLOT_MASK)] = 0;
        this.#corrections.forget(id);
      }
      if (!this.has(id) || !world.has(id, Transform)) continue;
      const [at, { x, y, rotation }] = [(id & SLOT_MASK) * POSE, world.need(id, Transform)];
      const turn = turnBetween(rotation, now[at + ROTATION]);
      this.#corrections.begin(id, { x: now[at + X] - x, y: now[at + Y] - y, rotation: turn });
    }
  }

  has(id: Id): boolean {
    return this.#owners[2 * (id & SLOT_MASK)] === id;
  }

  /** Whether an entity that it has is placed by a parent, so that the table alone does not tell where it is. */
  isCarried(id: Id): boolean {
    return this.#owners[2 * (id & SLOT_MASK) + 1] !== 0;
  }

  /** Whether the last tick moved it, or any of its ancestors. */
  isMoving(id: Id): boolean {
    for (let each: Id | undefined = id; each !== undefined; each = parentOf(this.#world, each))
      if (this.has(each) && this.table.isMoving(each & SLOT_MASK)) return true;
    return false;
  }

  /** The pose in the world, `blend` of the way from the tick before to the last one. */
  at(id: Id, blend: number): Pose | undefined {
    if (!this.has(id)) return undefined;
    if (!this.isCarried(id)) return this.#local(id, blend);
    let pose = ORIGIN;
    for (const each of lineageOf(this.#world, id))
      if (this.has(each)) pose = composePoses(pose, this.#local(each, blend));
    return pose;
  }

  /** The table is in single precision, so it gives only the way back from where the world has the entity. */
  #local(id: Id, blend: number): Pose {
    const { from, now, longestMove } = this.table;
    const at = (id & SLOT_MASK) * POSE;
    const { store } = this.#world.core;
    const block = store.blockOf(id);
    const row = store.rowOf(id);
    // A view that breaks the rules can take it away between two ticks.
    if (!block?.table.has(Transform)) return ORIGIN;
    const { x, y, rotation, scale } = columnsOf(block, Transform);
    const [dx, dy] = [from[at + X] - now[at + X], from[at + Y] - now[at + Y]];
    const back = dx * dx + dy * dy > longestMove * longestMove ? 0 : 1 - blend;
    const off = this.#corrections.of(id);
    return {
      x: x[row] + off.x + dx * back,
      y: y[row] + off.y + dy * back,
      rotation:
        rotation[row] + off.rotation - turnBetween(from[at + ROTATION], now[at + ROTATION]) * back,
      scale: scale[row] + (from[at + SCALE] - now[at + SCALE]) * back,
    };
  }

  #note(block: Block, start: number, end: number): void {
    const { ids } = block;
    const { x, y, rotation, scale } = columnsOf(block, Transform);
    const parents = block.table.has(Parent) ? columnsOf(block, Parent).id : undefined;
    const restored = this.#restores !== this.#world.core.restores;
    const owners = this.#owners;
    const { now, from, moved, unsent } = this.table;
    for (let row = start; row < end; row++) {
      const slot = ids[row] & SLOT_MASK;
      const at = slot * POSE;
      const angle = rotation[row];
      const parent = parents ? parents[row] : 0;
      now[at + X] = x[row];
      now[at + Y] = y[row];
      // A GPU's sine is good for small angles only.
      now[at + ROTATION] = Math.abs(angle) <= Math.PI ? angle : turnBetween(0, angle);
      now[at + SCALE] = scale[row];
      moved[slot >> PAGE_BITS] = unsent[slot >> PAGE_BITS] = 1;
      if (!restored && owners[2 * slot] === ids[row] && owners[2 * slot + 1] === parent) continue;
      // Poses under two parents, or on two sides of a restore, cannot be blended.
      owners[2 * slot] = ids[row];
      owners[2 * slot + 1] = parent;
      for (let part = at; part < at + POSE; part++) from[part] = now[part];
    }
    this.changed.push([ids, start, end]);
  }
}
