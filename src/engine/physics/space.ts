import { type Box, grown, SpatialIndex } from "../math/spatial-index.ts";
import type { Glide } from "../scene/glides.ts";
import { lineageOf, Parent, withDescendants } from "../scene/hierarchy.ts";
import { composePoses, type Pose, Transform } from "../scene/transform.ts";
import type { Block } from "../world/block.ts";
import { type Id, SLOT_MASK } from "../world/id.ts";
import { mirror, perWorld } from "../world/mirror.ts";
import { type ColumnsOf, columnsOf } from "../world/query.ts";
import type { World } from "../world/world.ts";
import { Body, type BodyValue, Velocity } from "./body.ts";
import { Collider, inIdOrder, MOST_SLOP, NEAR } from "./collider.ts";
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
  readonly #awake = new SpatialIndex<Collider>(CELL_SIZE);
  readonly asleep = new SpatialIndex<Collider>(CELL_SIZE);
  readonly static = new SpatialIndex<Collider>(CELL_SIZE);
  readonly sensor = new SpatialIndex<Collider>(CELL_SIZE);
  /** Those that have a Parent. */
  readonly children = new Set<Collider>();
  /** Of those, the ones that have a Velocity, or an ancestor that has. */
  readonly riders = new Set<Collider>();
  /** The sensors that see more than dynamic bodies. */
  readonly seekers = new Set<Collider>();
  /** The dynamic bodies that have no Velocity yet. */
  readonly unlaunched = new Set<Collider>();
  /** The static bodies and sensors that have a Velocity. */
  readonly driven = new Set<Collider>();
  /** The sleeping islands in or beside which something has changed. */
  readonly disturbed = new Set<Island>();
  /** Whether a joint, or a body at the end of one, has changed. */
  jointsChanged = false;
  /** Every layer that a dynamic body has been on. A search for walls alone need not go through a crowd. */
  readonly #dynamicLayers = new Set<string>();
  /** Awake bodies whose boxes have changed. They are filed when someone looks, which in many steps nobody does. */
  readonly #unfiled: Collider[] = [];
  #awakeInOrder: readonly Collider[] | undefined;
  readonly #bySlot: (Collider | undefined)[] = [];
  readonly #world: World;
  readonly #syncBodies: () => void;
  readonly #syncPlaces: () => void;
  #syncLineages: (() => void) | undefined;
  /** The entities under which children may have moved. */
  #roots: Id[] = [];

  constructor(world: World) {
    this.#world = world;
    this.#syncBodies = mirror(world, {
      components: [Transform, Body],
      watched: [Body],
      update: (block, start, end) => this.#renew(block, start, end),
      remove: (id) => this.#forget(id),
    });
    this.#syncPlaces = mirror(world, {
      components: [Transform, Body],
      without: [Parent],
      update: (block, start, end) => this.#place(block, start, end),
    });
  }

  get awake(): SpatialIndex<Collider> {
    for (let each = this.#unfiled.pop(); each; each = this.#unfiled.pop()) {
      if (each.unfiled) this.#awake.place(each);
      each.unfiled = false;
    }
    return this.#awake;
  }

  get awakeInOrder(): readonly Collider[] {
    this.#awakeInOrder ??= this.awake.all().sort(inIdOrder);
    return this.#awakeInOrder;
  }

  get(id: number): Collider | undefined {
    const collider = this.#bySlot[id & SLOT_MASK];
    return collider?.id === id ? collider : undefined;
  }

  sync(): this {
    this.#syncBodies();
    this.#syncPlaces();
    if (this.children.size > 0) this.#placeChildren();
    return this;
  }

  /** The bodies that stop things, whose boxes touch this one. They are added to `found`. Some that are on none of `layers` may be left out. */
  solids(box: Box, found: Collider[] = [], layers?: readonly string[] | null): Collider[] {
    if (this.static.size > 0) this.static.within(box, found);
    if (layers?.every((layer) => !this.#dynamicLayers.has(layer))) return found;
    if (this.asleep.size > 0) this.asleep.within(box, found);
    return this.awake.within(box, found);
  }

  /** Marks the island that a dynamic body sleeps in, or that it is awake. */
  lodge(collider: Collider, island: Island | undefined): void {
    if (collider.island === island || collider.body.kind !== "dynamic") return;
    this.#unfile(collider);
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
    const index = this.#indexOf(collider);
    if (index !== this.#awake) index.place(collider);
    else if (!collider.filed) {
      index.place(collider);
      this.#awakeInOrder = undefined;
    } else if (!collider.unfiled) {
      collider.unfiled = true;
      this.#unfiled.push(collider);
    }
  }

  #unfile(collider: Collider): void {
    const index = this.#indexOf(collider);
    if (index === this.#awake) this.#awakeInOrder = undefined;
    collider.unfiled = false;
    index.remove(collider);
  }

  #indexOf({ body: { kind }, island }: Collider): SpatialIndex<Collider> {
    if (kind === "dynamic") return island ? this.asleep : this.#awake;
    return kind === "static" ? this.static : this.sensor;
  }

  #disturb(collider: Collider): void {
    if (this.asleep.size === 0) return;
    this.jointsChanged ||= collider.jointed;
    for (const { island } of this.asleep.within(grown(collider, BEDSIDE)))
      if (island) this.disturbed.add(island);
  }

  #renew(block: Block, start: number, end: number): void {
    const { table, ids } = block;
    const bodies = columnsOf(block, Body);
    const moves = table.has(Velocity);
    for (let row = start; row < end; row++) {
      let collider = this.get(ids[row]);
      if (!collider || collider.scope !== table.scope || !isSame(collider.body, bodies, row))
        collider = this.#replace(ids[row], table.scope);
      const isDynamic = collider.body.kind === "dynamic";
      enlist(this.children, collider, table.has(Parent));
      if (!table.has(Parent)) enlist(this.riders, collider, false);
      enlist(this.unlaunched, collider, isDynamic && !moves);
      enlist(this.driven, collider, !isDynamic && moves);
    }
  }

  #place(block: Block, start: number, end: number): void {
    const { x, y, rotation, scale } = columnsOf(block, Transform);
    for (let row = start; row < end; row++) {
      const collider = this.#bySlot[block.ids[row] & SLOT_MASK] as Collider;
      if (!collider.isAt(x[row], y[row], rotation[row], scale[row]))
        this.move(collider, { x: x[row], y: y[row], rotation: rotation[row], scale: scale[row] });
    }
  }

  /** A child moves when any of its ancestors does. */
  #placeChildren(): void {
    const world = this.#world;
    this.#syncLineages ??= mirror(world, {
      components: [],
      watched: [Transform, Parent, Body],
      update: ({ ids }, start, end) => {
        for (let row = start; row < end; row++) this.#roots.push(ids[row]);
      },
    });
    this.#syncLineages();
    if (this.#roots.length === 0) return;
    const place = (child: Collider): void => {
      if (child.body.kind === "dynamic")
        throw new Error(`Entity ${child.id} has a Parent, so its Body must be static or a sensor`);
      this.move(child, poseOf(world, child.id));
      enlist(
        this.riders,
        child,
        lineageOf(world, child.id).some((id) => world.has(id, Velocity)),
      );
    };
    if (this.#roots.length >= this.children.size) this.children.forEach(place);
    else {
      for (const id of withDescendants(world, this.#roots)) {
        const collider = this.get(id);
        if (collider && this.children.has(collider)) place(collider);
      }
    }
    this.#roots = [];
  }

  #replace(id: Id, scope: number): Collider {
    const slot = id & SLOT_MASK;
    const old = this.#bySlot[slot];
    if (old) this.#forget(old.id);
    const collider = new Collider(id, this.#world.get(id, Body) as BodyValue);
    const { kind, sees, layer } = collider.body;
    if (kind === "dynamic") this.#dynamicLayers.add(layer);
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
    this.#unfile(collider);
    for (const list of [this.children, this.riders, this.seekers, this.unlaunched, this.driven])
      list.delete(collider);
    this.#bySlot[id & SLOT_MASK] = undefined;
  }
}

function enlist(list: Set<Collider>, collider: Collider, belongs: boolean): void {
  if (belongs) list.add(collider);
  else if (list.size > 0) list.delete(collider);
}

export const spaces = perWorld((world) => new Space(world));

/** The world's colliders, up to date. */
export function spaceOf(world: World): Space {
  return spaces(world).sync();
}
