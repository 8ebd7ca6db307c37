import { turnBetween } from "../../engine/math/trig.ts";
import { lerp } from "../../engine/math/vec.ts";
import { lineageOf, Parent } from "../../engine/scene/hierarchy.ts";
import { composePoses, ORIGIN, type Pose, Transform } from "../../engine/scene/transform.ts";
import { type Id, SLOT_MASK } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import type { ColumnsOf } from "../../engine/world/query.ts";
import type { World } from "../../engine/world/world.ts";

// Each slot of an ID has a track: one run of numbers, so that drawing many entities chases no pointers.
const ID = 0;
/** Or 0. */
const PARENT = 1;
/** The world's count of restores. After one, an ID may name something else. */
const RESTORES = 2;
const MOVED_AT = 3;
/** x, y, rotation and scale, at the last tick and before the last move. */
const NOW = 4;
const FROM = 8;
const TRACK = 12;

/**
 * Where entities are between two ticks. Local poses are blended and then composed, so a child swings
 * round its parent on an arc and never comes loose from it.
 */
export class Poses {
  /** The entities whose local pose the last tick made, changed or took away. */
  readonly changed: Id[] = [];
  readonly #world: World;
  #tracks = new Float64Array(0);
  readonly #mirrors: readonly (() => void)[];
  #ticks = 0;

  constructor(world: World) {
    this.#world = world;
    const remove = (id: Id): void => {
      if (world.has(id, Transform)) return;
      const at = this.#trackOf(id);
      if (at >= 0) this.#tracks[at + ID] = 0;
      if (world.alive(id)) this.changed.push(id);
    };
    this.#mirrors = [
      mirror(world, {
        components: [Transform],
        without: [Parent],
        update: (count, at, ids) => this.#note(count, at, ids),
        remove,
      }),
      mirror(world, {
        components: [Transform, Parent],
        update: (count, at, parent, ids) => this.#note(count, at, ids, parent.id),
        remove,
      }),
    ];
    this.afterTick();
  }

  /** Call after every tick. */
  afterTick(): void {
    this.#ticks++;
    this.changed.length = 0;
    const needed = this.#world.core.store.slots * TRACK;
    if (needed > this.#tracks.length) {
      const tracks = new Float64Array(Math.max(needed, 2 * this.#tracks.length));
      tracks.set(this.#tracks);
      this.#tracks = tracks;
    }
    for (const sync of this.#mirrors) sync();
  }

  /** The pose in the world, `blend` of the way from the tick before to the last one. */
  at(id: Id, blend: number): Pose | undefined {
    const at = this.#trackOf(id);
    if (at < 0) return undefined;
    return this.#tracks[at + PARENT] === 0 ? this.#local(at, blend) : this.#composed(id, blend);
  }

  /** Where the entity's track begins, or -1. */
  #trackOf(id: Id): number {
    const at = (id & SLOT_MASK) * TRACK;
    return at < this.#tracks.length && this.#tracks[at + ID] === id ? at : -1;
  }

  #composed(id: Id, blend: number): Pose {
    let pose = ORIGIN;
    for (const each of lineageOf(this.#world, id)) {
      const at = this.#trackOf(each);
      if (at >= 0) pose = composePoses(pose, this.#local(at, blend));
    }
    return pose;
  }

  #local(at: number, blend: number): Pose {
    const tracks = this.#tracks;
    const now = at + NOW;
    const from = tracks[at + MOVED_AT] === this.#ticks ? at + FROM : now;
    const turns = tracks[from + 2] !== tracks[now + 2];
    return {
      x: lerp(tracks[from], tracks[now], blend),
      y: lerp(tracks[from + 1], tracks[now + 1], blend),
      rotation:
        tracks[from + 2] + (turns ? turnBetween(tracks[from + 2], tracks[now + 2]) * blend : 0),
      scale: lerp(tracks[from + 3], tracks[now + 3], blend),
    };
  }

  #note(
    count: number,
    { x, y, rotation, scale }: ColumnsOf<typeof Transform>,
    ids: readonly Id[],
    parents?: readonly Id[],
  ): void {
    const { restores } = this.#world.core;
    const tracks = this.#tracks;
    for (let row = 0; row < count; row++) {
      const at = (ids[row] & SLOT_MASK) * TRACK;
      const now = at + NOW;
      const parent = parents ? parents[row] : 0;
      // Poses under two parents, or on two sides of a restore, cannot be blended.
      const follows =
        tracks[at + ID] === ids[row] &&
        tracks[at + PARENT] === parent &&
        tracks[at + RESTORES] === restores;
      const stands = tracks[now] === x[row] && tracks[now + 1] === y[row];
      if (follows && stands && tracks[now + 2] === rotation[row] && tracks[now + 3] === scale[row])
        continue;
      tracks[at + ID] = ids[row];
      tracks[at + PARENT] = parent;
      tracks[at + RESTORES] = restores;
      tracks[at + MOVED_AT] = follows ? this.#ticks : -1;
      for (let part = 0; part < 4; part++) tracks[at + FROM + part] = tracks[now + part];
      tracks[now] = x[row];
      tracks[now + 1] = y[row];
      tracks[now + 2] = rotation[row];
      tracks[now + 3] = scale[row];
      this.changed.push(ids[row]);
    }
  }
}
