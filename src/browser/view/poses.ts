import { turnBetween } from "../../engine/math/trig.ts";
import { lerp } from "../../engine/math/vec.ts";
import { Parent, parentOf } from "../../engine/scene/hierarchy.ts";
import { composePoses, ORIGIN, type Pose, Transform } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import type { ColumnsOf } from "../../engine/world/query.ts";
import type { World } from "../../engine/world/world.ts";
import { IdTable } from "./id-table.ts";

/** An entity's local pose at the last tick, and before its last move. */
class Track {
  readonly id: Id;
  readonly parent: Id | undefined;
  /** The world's count of restores. After one, an ID may name something else. */
  readonly restores: number;
  movedAt = -1;
  x = Number.NaN;
  y = Number.NaN;
  rotation = Number.NaN;
  scale = Number.NaN;
  fromX = Number.NaN;
  fromY = Number.NaN;
  fromRotation = Number.NaN;
  fromScale = Number.NaN;

  constructor(id: Id, parent: Id | undefined, restores: number) {
    this.id = id;
    this.parent = parent;
    this.restores = restores;
  }
}

/**
 * Where entities are between two ticks. Local poses are blended and then composed, so a child swings
 * round its parent on an arc and never comes loose from it.
 */
export class Poses {
  /** The entities whose local pose the last tick made, changed or took away. */
  readonly changed: Id[] = [];
  readonly #world: World;
  readonly #tracks = new IdTable<Track>();
  readonly #mirrors: readonly (() => void)[];
  #ticks = 0;

  constructor(world: World) {
    this.#world = world;
    const remove = (id: Id): void => {
      if (world.has(id, Transform)) return;
      this.#tracks.delete(id);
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
    for (const sync of this.#mirrors) sync();
  }

  /** The pose in the world, `blend` of the way from the tick before to the last one. */
  at(id: Id, blend: number): Pose | undefined {
    const track = this.#tracks.get(id);
    if (!track) return undefined;
    let pose = this.#local(track, blend);
    for (let above = track.parent; above !== undefined; above = parentOf(this.#world, above)) {
      const outer = this.#tracks.get(above);
      pose = composePoses(outer ? this.#local(outer, blend) : ORIGIN, pose);
    }
    return pose;
  }

  #local(track: Track, blend: number): Pose {
    const { x, y, rotation, scale, fromRotation } = track;
    if (track.movedAt !== this.#ticks) return { x, y, rotation, scale };
    const turn = rotation === fromRotation ? 0 : turnBetween(fromRotation, rotation);
    return {
      x: lerp(track.fromX, x, blend),
      y: lerp(track.fromY, y, blend),
      rotation: fromRotation + turn * blend,
      scale: lerp(track.fromScale, scale, blend),
    };
  }

  #note(
    count: number,
    { x, y, rotation, scale }: ColumnsOf<typeof Transform>,
    ids: readonly Id[],
    parents?: readonly Id[],
  ): void {
    const { restores } = this.#world.core;
    for (let row = 0; row < count; row++) {
      let track = this.#tracks.get(ids[row]);
      // Poses under two parents, or on two sides of a restore, cannot be blended.
      if (!track || track.parent !== parents?.[row] || track.restores !== restores) {
        track = new Track(ids[row], parents?.[row], restores);
        this.#tracks.add(track);
      } else {
        const stands = track.x === x[row] && track.y === y[row];
        if (stands && track.rotation === rotation[row] && track.scale === scale[row]) continue;
        track.movedAt = this.#ticks;
      }
      track.fromX = track.x;
      track.fromY = track.y;
      track.fromRotation = track.rotation;
      track.fromScale = track.scale;
      track.x = x[row];
      track.y = y[row];
      track.rotation = rotation[row];
      track.scale = scale[row];
      this.changed.push(ids[row]);
    }
  }
}
