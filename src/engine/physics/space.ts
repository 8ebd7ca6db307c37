import { SpatialIndex } from "../math/spatial-index.ts";
import { Parent, worldTransform } from "../scene/hierarchy.ts";
import { Transform } from "../scene/transform.ts";
import { byId, type Id } from "../world/id.ts";
import { mirror, perWorld } from "../world/mirror.ts";
import type { World } from "../world/world.ts";
import { Body, Velocity } from "./body.ts";
import { Collider } from "./collider.ts";

const CELL_SIZE = 64;

/** The colliders of a world, by ID and by place. Bodies that stand still cost nothing to keep. */
export class Space {
  readonly colliders = new Map<Id, Collider>();
  readonly index = new SpatialIndex<Collider>(CELL_SIZE);
  readonly #dynamic = new Set<Id>();
  readonly #world: World;
  readonly #mirrors: readonly (() => void)[];
  #syncedAt = -1;

  constructor(world: World) {
    this.#world = world;
    const syncBodies = mirror(world, {
      components: [Body],
      update: (count, _, ids) => {
        for (let row = 0; row < count; row++) this.#renew(ids[row]);
      },
      remove: (id) => this.#forget(id),
    });
    const syncPlaces = mirror(world, {
      components: [Transform, Body],
      update: (count, at, _, ids) => {
        if (world.has(ids[0], Parent)) return;
        for (let row = 0; row < count; row++)
          this.move(ids[row], at.x[row], at.y[row], at.rotation[row], at.scale[row]);
      },
      remove: (id) => this.#forget(id),
    });
    this.#mirrors = [syncBodies, syncPlaces];
  }

  sync(): this {
    const { clock } = this.#world.core.store;
    if (clock === this.#syncedAt) return this;
    for (const sync of this.#mirrors) sync();
    // A child moves when any ancestor does, which no stamp of its own shows.
    for (const { id, body } of this.children()) {
      if (body.kind === "dynamic")
        throw new Error(`Entity ${id} has a Parent, so its Body must be static or a sensor`);
      const pose = worldTransform(this.#world, id);
      if (pose) this.move(id, pose.x, pose.y, pose.rotation, pose.scale);
    }
    this.#syncedAt = clock;
    return this;
  }

  /** The colliders of entities that have a parent. */
  children(): Collider[] {
    return [...this.#world.query(Body, Transform, Parent)].flatMap(
      (id) => this.colliders.get(id) ?? [],
    );
  }

  /** The dynamic bodies that have no Velocity yet, by ID. */
  unlaunched(): Id[] {
    return [...this.#dynamic].filter((id) => !this.#world.has(id, Velocity)).sort(byId);
  }

  move(id: Id, x: number, y: number, rotation: number, scale: number): void {
    const collider = this.colliders.get(id);
    if (collider?.moveTo(x, y, rotation, scale)) this.index.place(collider);
  }

  #renew(id: Id): void {
    const body = this.#world.has(id, Transform) ? this.#world.get(id, Body) : undefined;
    const old = this.colliders.get(id)?.body;
    if (
      body &&
      old &&
      Body.type.names.every((name) => Object.is(Reflect.get(body, name), Reflect.get(old, name)))
    )
      return;
    this.#forget(id);
    if (body) this.colliders.set(id, new Collider(id, body));
    if (body?.kind === "dynamic") this.#dynamic.add(id);
  }

  #forget(id: Id): void {
    const collider = this.colliders.get(id);
    if (collider) this.index.remove(collider);
    this.colliders.delete(id);
    this.#dynamic.delete(id);
  }
}

const spaces = perWorld((world) => new Space(world));

/** The world's colliders, up to date. */
export function spaceOf(world: World): Space {
  return spaces(world).sync();
}
