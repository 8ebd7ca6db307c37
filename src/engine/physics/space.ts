import { type Box, grown, SpatialIndex } from "../math/spatial-index.ts";
import type { Glide } from "../scene/glides.ts";
import { lineageOf, Parent } from "../scene/hierarchy.ts";
import { scopeOf } from "../scene/scope.ts";
import { composePoses, type Pose, Transform } from "../scene/transform.ts";
import { type Id, SLOT_MASK } from "../world/id.ts";
import { mirror, perWorld } from "../world/mirror.ts";
import type { ColumnsOf } from "../world/query.ts";
import type { World } from "../world/world.ts";
import { Body, type BodyValue, Velocity } from "./body.ts";
import { Collider, MOST_SLOP, NEAR } from "./collider.ts";
import type { Island } from "./state.ts";

const CELL_SIZE = 64;
/** How near, in pixels, something must be to a sleeping body to have a say in its sleep. */
export const BEDSIDE = 2 * NEAR * MOST_SLOP;

function isSame(body: BodyValue, columns: ColumnsOf<typeof Body>, row: number): boolean {
  return (
    body.shape === columns.shape[row] &&
    body.kind === columns.kind[row] &&
    body.layer === columns.layer[row] &&
    body.ignores === columns.ignores[row] &&
    body.sees === columns.sees[row] &&
    body.rotates === columns.rotates[row] &&
    body.oneWay === columns.oneWay[row] &&
    body.mass === columns.mass[row] &&
    Object.is(body.drag, columns.drag[row]) &&
    Object.is(body.friction, columns.friction[row]) &&
    Object.is(body.bounce, columns.bounce[row]) &&
    Object.is(body.gravityScale, columns.gravityScale[row])
  );
}

/** An entity's pose in the world; given `glides`, as it was before them. */
export function poseOf(world: World, id: Id, glides?: ReadonlyMap<Id, Glide>): Pose {
  return lineageOf(world, id)
    .map((each): Pose => {
      const glide = glides?.get(each);
      return {
        x: (world.read(each, Transform, "x") ?? 0) - (glide?.x ?? 0),
        y: (world.read(each, Transform, "y") ?? 0) - (glide?.y ?? 0),
        rotation: (world.read(each, Transform, "rotation") ?? 0) - (glide?.rotation ?? 0),
        scale: world.read(each, Transform, "scale") ?? 1,
      };
    })
    .reduce(composePoses);
}

/** The colliders of a world, by ID and by place. Bodies that stand still cost nothing to keep. */
export class Space {
  /** The dynamic bodies are in these two. */
  readonly awake = new SpatialIndex<Collider>(CELL_SIZE);
  readonly asleep = new SpatialIndex<Collider>(CELL_SIZE);
  readonly static = new SpatialIndex<Collider>(CELL_SIZE);
  readonly sensor = new SpatialIndex<Collider>(CELL_SIZE);
  /** Those that have a Parent. */
  readonly children = new Set<Collider>();
  /** The sensors that see more than dynamic bodies. */
  readonly seekers = new Set<Collider>();
  /** The dynamic bodies that have no Velocity yet. */
  readonly unlaunched = new Set<Collider>();
  /** The sleeping islands in or beside which something has changed. */
  readonly disturbed = new Set<Island>();
  /** Whether a joint, or a body at the end of one, has changed. */
  jointsChanged = false;
  readonly #bySlot: (Collider | undefined)[] = [];
  readonly #world: World;
  readonly #mirrors: readonly (() => void)[];
  #syncedAt = -1;

  constructor(world: World) {
    this.#world = world;
    const remove = (id: Id): void => this.#forget(id);
    const syncBodies = mirror(world, {
      components: [Body],
      update: (count, bodies, ids) => this.#renew(count, bodies, ids),
      remove,
    });
    const syncPlaces = mirror(world, {
      components: [Transform, Body],
      update: (count, { x, y, rotation, scale }, _, ids) => {
        if (world.has(ids[0], Parent)) return;
        for (let row = 0; row < count; row++) {
          const collider = this.#bySlot[ids[row] & SLOT_MASK] as Collider;
          if (!collider.isAt(x[row], y[row], rotation[row], scale[row]))
            this.move(collider, {
              x: x[row],
              y: y[row],
              rotation: rotation[row],
              scale: scale[row],
            });
        }
      },
      remove,
    });
    this.#mirrors = [syncBodies, syncPlaces];
  }

  get(id: number): Collider | undefined {
    const collider = this.#bySlot[id & SLOT_MASK];
    return collider?.id === id ? collider : undefined;
  }

  sync(): this {
    const { clock } = this.#world.core.store;
    if (clock === this.#syncedAt) return this;
    for (const sync of this.#mirrors) sync();
    // A child moves when any ancestor does, which no stamp of its own shows.
    for (const child of this.children) {
      if (child.body.kind === "dynamic")
        throw new Error(`Entity ${child.id} has a Parent, so its Body must be static or a sensor`);
      this.move(child, poseOf(this.#world, child.id));
    }
    this.#syncedAt = clock;
    return this;
  }

  /** The bodies that stop things, whose boxes touch this one. They are added to `found`. */
  solids(box: Box, found: Collider[] = []): Collider[] {
    if (this.static.size > 0) this.static.within(box, found);
    if (this.asleep.size > 0) this.asleep.within(box, found);
    return this.awake.within(box, found);
  }

  /** Marks the island that a dynamic body sleeps in, or that it is awake. */
  lodge(collider: Collider, island: Island | undefined): void {
    if (collider.island === island || collider.body.kind !== "dynamic") return;
    this.#indexOf(collider).remove(collider);
    collider.island = island;
    this.file(collider);
  }

  /** Puts a collider somewhere, for any reason but the solver's. */
  move(collider: Collider, { x, y, rotation, scale }: Pose): void {
    if (collider.isAt(x, y, rotation, scale)) return;
    if (collider.filed) this.#disturb(collider);
    collider.moveTo(x, y, rotation, scale);
    this.file(collider);
    this.#disturb(collider);
  }

  /** Call when a collider's box has changed. */
  file(collider: Collider): void {
    this.#indexOf(collider).place(collider);
  }

  #indexOf({ body: { kind }, island }: Collider): SpatialIndex<Collider> {
    if (kind === "dynamic") return island ? this.asleep : this.awake;
    return kind === "static" ? this.static : this.sensor;
  }

  #disturb(collider: Collider): void {
    if (this.asleep.size === 0) return;
    this.jointsChanged ||= collider.jointed;
    for (const { island } of this.asleep.within(grown(collider, BEDSIDE)))
      if (island) this.disturbed.add(island);
  }

  #renew(count: number, bodies: ColumnsOf<typeof Body>, ids: readonly Id[]): void {
    const world = this.#world;
    if (!world.has(ids[0], Transform)) return;
    // The rows of a block have the same components and the same scene.
    const scope = scopeOf(world, ids[0]);
    const isChild = world.has(ids[0], Parent);
    const isStill = !world.has(ids[0], Velocity);
    for (let row = 0; row < count; row++) {
      let collider = this.get(ids[row]);
      if (!collider || collider.scope !== scope || !isSame(collider.body, bodies, row))
        collider = this.#replace(ids[row], scope);
      enlist(this.children, collider, isChild);
      enlist(this.unlaunched, collider, isStill && collider.body.kind === "dynamic");
    }
  }

  #replace(id: Id, scope: number): Collider {
    const slot = id & SLOT_MASK;
    const old = this.#bySlot[slot];
    if (old) this.#forget(old.id);
    const collider = new Collider(id, this.#world.get(id, Body) as BodyValue);
    const { kind, sees } = collider.body;
    collider.scope = scope;
    while (this.#bySlot.length < slot) this.#bySlot.push(undefined);
    this.#bySlot[slot] = collider;
    enlist(this.seekers, collider, kind === "sensor" && sees.some((each) => each !== "dynamic"));
    return collider;
  }

  #forget(id: Id): void {
    const collider = this.get(id);
    if (!collider) return;
    if (collider.filed) this.#disturb(collider);
    this.#indexOf(collider).remove(collider);
    for (const list of [this.children, this.seekers, this.unlaunched]) list.delete(collider);
    this.#bySlot[id & SLOT_MASK] = undefined;
  }
}

function enlist(list: Set<Collider>, collider: Collider, belongs: boolean): void {
  if (belongs) list.add(collider);
  else if (list.size > 0) list.delete(collider);
}

const spaces = perWorld((world) => new Space(world));

/** The world's colliders, up to date. */
export function spaceOf(world: World): Space {
  return spaces(world).sync();
}
