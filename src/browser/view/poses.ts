import { turnBetween } from "../../engine/math/trig.ts";
import { lerp } from "../../engine/math/vec.ts";
import { parentOf } from "../../engine/scene/hierarchy.ts";
import { composePoses, ORIGIN, type Pose, Transform } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import type { World } from "../../engine/world/world.ts";

/** An entity's local pose at the last two ticks. */
interface Track {
  from: Pose;
  to: Pose;
  parent: Id | undefined;
}

/**
 * Where entities are between two ticks. Local poses are blended and then composed, so a child swings
 * round its parent on an arc and never comes loose from it.
 */
export class Poses {
  readonly #world: World;
  readonly #tracks = new Map<Id, Track>();
  readonly #sync: () => void;
  #moving: Track[] = [];
  #restores: number;

  constructor(world: World) {
    this.#world = world;
    this.#restores = world.core.restores;
    this.#sync = mirror(world, {
      components: [Transform],
      update: (count, at, ids) => {
        for (let row = 0; row < count; row++) {
          this.#note(ids[row], {
            x: at.x[row],
            y: at.y[row],
            rotation: at.rotation[row],
            scale: at.scale[row],
          });
        }
      },
      remove: (id) => this.#tracks.delete(id),
    });
    this.#sync();
  }

  /** Call after every tick. */
  afterTick(): void {
    for (const track of this.#moving) track.from = track.to;
    this.#moving = [];
    // After a restore an ID may name something else, which must not glide in from the old one's place.
    if (this.#restores !== this.#world.core.restores) this.#tracks.clear();
    this.#restores = this.#world.core.restores;
    this.#sync();
  }

  /** The pose in the world, `blend` of the way from the tick before to the last one. */
  at(id: Id, blend: number): Pose | undefined {
    if (!this.#tracks.has(id)) return undefined;
    let pose = this.#local(id, blend);
    for (
      let above = parentOf(this.#world, id);
      above !== undefined;
      above = parentOf(this.#world, above)
    ) {
      pose = composePoses(this.#local(above, blend), pose);
    }
    return pose;
  }

  #local(id: Id, blend: number): Pose {
    const track = this.#tracks.get(id);
    if (!track) return ORIGIN;
    const { from, to } = track;
    if (from === to) return to;
    return {
      x: lerp(from.x, to.x, blend),
      y: lerp(from.y, to.y, blend),
      rotation: from.rotation + turnBetween(from.rotation, to.rotation) * blend,
      scale: lerp(from.scale, to.scale, blend),
    };
  }

  #note(id: Id, pose: Pose): void {
    const parent = parentOf(this.#world, id);
    const track = this.#tracks.get(id);
    // Poses under two different parents cannot be blended.
    if (!track || track.parent !== parent) this.#tracks.set(id, { from: pose, to: pose, parent });
    else {
      track.to = pose;
      this.#moving.push(track);
    }
  }
}
