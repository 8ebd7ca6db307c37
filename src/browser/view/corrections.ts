import type { Glide } from "../../engine/scene/glides.ts";
import type { Id } from "../../engine/world/id.ts";

/** The share of an error that is left after each tick, and the least that is worth showing. */
const KEPT_SHARE = 0.8;
const LEAST = { pixels: 0.05, turn: 0.005 };
/** Further than this, in pixels, it is a jump and no slip. */
const LONGEST = 240;
const NONE: Glide = { x: 0, y: 0, rotation: 0 };

const shows = ({ x, y, rotation }: Glide): boolean =>
  Math.abs(x) + Math.abs(y) > LEAST.pixels || Math.abs(rotation) > LEAST.turn;

/** How far entities are drawn from where they are, since a rollback has moved them. It dies away. */
export class Corrections {
  /** Those that a rollback has written to since the last tick. */
  readonly touched = new Set<Id>();
  readonly #errors = new Map<Id, Glide>();

  of(id: Id): Glide {
    return (this.#errors.size > 0 && this.#errors.get(id)) || NONE;
  }

  touch(id: Id): void {
    this.touched.add(id);
  }

  forget(id: Id): void {
    this.touched.add(id);
    this.#errors.delete(id);
  }

  begin(id: Id, error: Glide): void {
    if (shows(error) && Math.hypot(error.x, error.y) < LONGEST) this.#errors.set(id, error);
    else this.#errors.delete(id);
  }

  /** Ends every glide at once. */
  stop(): void {
    for (const id of this.#errors.keys()) this.forget(id);
  }

  /** Moves on by a tick, and gives the entities whose poses must be read anew. */
  advance(): Id[] {
    for (const [id, { x, y, rotation }] of this.#errors) {
      this.touched.add(id);
      this.begin(id, { x: x * KEPT_SHARE, y: y * KEPT_SHARE, rotation: rotation * KEPT_SHARE });
    }
    const ids = [...this.touched];
    this.touched.clear();
    return ids;
  }
}
