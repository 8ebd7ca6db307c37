import type { Container } from "pixi.js";
import type { Rect } from "../../engine/math/rect.ts";
import { childrenOf, Parent, withDescendants } from "../../engine/scene/hierarchy.ts";
import { compareRanks, type Rank, rankOf, Sprite } from "../../engine/scene/sprite.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Pose } from "../../engine/scene/transform.ts";
import { type Id, SLOT_MASK } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import { type ColumnsOf, columnsOf } from "../../engine/world/query.ts";
import type { World } from "../../engine/world/world.ts";
import type { Restyle } from "../effects/effects.ts";
import type { Atlas, Look } from "./atlas.ts";
import { type Batch, type Batched, Batches } from "./batches.ts";
import { Culling } from "./culling.ts";
import { IdTable } from "./id-table.ts";
import type { Poses } from "./poses.ts";
import { Quad, type Quads } from "./quads.ts";

/** An entity's Sprite, as last seen. */
class Shown implements Batched<Shown> {
  readonly id: Id;
  rank: Rank = { order: 0, lineage: [] };
  batch: Batch<Shown> | undefined;
  name: string;
  look: Look;
  since = 0.5;
  order = Number.NaN;
  tint = 0;
  opacity = 0.5;
  scaleX = 0.5;
  scaleY = 0.5;
  /** How it was last listed: to follow the pose table, at a pose of its own, or not, being off screen. */
  listed: "following" | "standing" | "culled" = "standing";

  constructor(id: Id, name: string, look: Look) {
    this.id = id;
    this.name = name;
    this.look = look;
  }

  /** How far from its pivot a picture of it can be, at scale 1. */
  reachOf(look: Look): number {
    return look.reach * Math.max(Math.abs(this.scaleX), Math.abs(this.scaleY));
  }
}

/** One batch is listed anew after so many ticks of movement, to drop what has left the picture. */
const TICKS_PER_SWEEP = 20;

function markStale({ batch }: Shown): void {
  if (batch) batch.stale = true;
}

/** Draws the entities that have a Sprite and a Transform. One that only moves is not listed again. */
export class Sprites {
  readonly #world: World;
  readonly #poses: Poses;
  readonly #atlas: Atlas;
  readonly #batches: Batches<Shown>;
  readonly #shown = new IdTable<Shown>();
  readonly #parents = new Map<Id, Id>();
  /** The entities under which ranks may have changed. */
  readonly #unranked: Id[] = [];
  readonly #mirrors: readonly (() => void)[];
  readonly #culling = new Culling();
  readonly #quad = new Quad();
  /** By slot: 1 where a move may need more than the pose table, as for what is culled or has children. */
  #heeded = new Uint8Array(0);
  #busyTicks = 0;

  constructor(world: World, poses: Poses, atlas: Atlas, createQuads: () => Quads) {
    this.#world = world;
    this.#poses = poses;
    this.#atlas = atlas;
    this.#batches = new Batches(createQuads);
    const syncLooks = mirror(world, {
      components: [Sprite],
      update: (block, start, end) => {
        const sprite = columnsOf(block, Sprite);
        for (let row = start; row < end; row++) this.#note(block.ids[row], sprite, row);
      },
      remove: (id) => {
        const shown = this.#shown.get(id);
        if (shown) this.#batches.remove(shown);
        this.#shown.delete(id);
        this.#unranked.push(id);
      },
    });
    const syncParents = mirror(world, {
      components: [Parent],
      update: (block, start, end) => {
        const [parent, { ids }] = [columnsOf(block, Parent), block];
        for (let row = start; row < end; row++) {
          if (this.#parents.get(ids[row]) !== parent.id[row]) this.#unranked.push(ids[row]);
          this.#parents.set(ids[row], parent.id[row]);
          this.#heeded[parent.id[row] & SLOT_MASK] = 1;
        }
      },
      remove: (id) => {
        this.#parents.delete(id);
        this.#unranked.push(id);
      },
    });
    this.#mirrors = [syncLooks, syncParents];
    this.afterTick();
  }

  get container(): Container {
    return this.#batches.container;
  }

  /** Call after the poses have seen the tick. */
  afterTick(): void {
    const { all } = this.#batches;
    for (const batch of all) batch.stale ||= batch.lively;
    const { slots } = this.#world.core.store;
    if (this.#heeded.length < slots) {
      const heeded = new Uint8Array(2 * slots);
      heeded.set(this.#heeded);
      this.#heeded = heeded;
    }
    for (const sync of this.#mirrors) sync();
    this.#visitTrees(this.#unranked.splice(0), (shown) => {
      const rank = rankOf(this.#world, shown.id);
      if (shown.batch && compareRanks(rank, shown.rank) === 0) return;
      this.#batches.remove(shown);
      shown.rank = rank;
      this.#batches.add(shown);
    });
    this.#followMoves();
    if (this.#poses.changed.length > 0 && ++this.#busyTicks % TICKS_PER_SWEEP === 0)
      all[(this.#busyTicks / TICKS_PER_SWEEP) % all.length].stale = true;
  }

  /** `shown` is the part of the world that the picture shows. */
  draw(blend: number, restyled: ReadonlyMap<Id, Restyle>, shown: Rect): void {
    const touched = new Set(Array.from(restyled.keys(), (id) => this.#shown.get(id)?.batch));
    const panned = this.#culling.follow(shown);
    for (const batch of this.#batches.all) {
      const styled = touched.has(batch);
      if (batch.stale || styled || panned) this.#list(batch, blend, styled ? restyled : undefined);
    }
  }

  #followMoves(): void {
    const [poses, heeded] = [this.#poses, this.#heeded];
    const moved: Id[] = [];
    for (const [ids, start, end] of poses.changed) {
      const lost = !poses.has(ids[start]);
      for (let row = start; row < end; row++)
        if (lost || heeded[ids[row] & SLOT_MASK] === 1) moved.push(ids[row]);
    }
    this.#visitTrees(moved, (shown) => {
      const { id, listed, look } = shown;
      const stays =
        poses.has(id) &&
        (listed === "following" ||
          (listed === "culled" &&
            !this.#culling.keepsSlot(poses.table, id & SLOT_MASK, shown.reachOf(look))));
      if (!stays) markStale(shown);
    });
  }

  /** Leaves the batch stale if what it has listed is right for this frame only. */
  #list(batch: Batch<Shown>, blend: number, styles?: ReadonlyMap<Id, Restyle>): void {
    const { items, quads } = batch;
    const [quad, poses, culling] = [this.#quad, this.#poses, this.#culling];
    const { tick } = this.#world;
    let [stale, lively] = [styles !== undefined, false];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const { id } = item;
      const slot = id & SLOT_MASK;
      const style = styles?.get(id);
      const look = style?.name ? this.#atlas.look(style.name) : item.look;
      const shows = item.opacity > 0 && poses.has(id);
      let kept = false;
      item.listed = "standing";
      if (shows && (style || !quads.follows || poses.isCarried(id))) {
        this.#stand(id, blend, style);
        stale ||= poses.isMoving(id);
        kept = culling.keeps(quad, item.reachOf(look));
      } else if (shows) {
        quad.slot = slot;
        kept = culling.keepsSlot(poses.table, slot, item.reachOf(look));
        item.listed = kept ? "following" : "culled";
      }
      const heeds = item.opacity > 0 && item.listed !== "following";
      if (heeds) this.#heeded[slot] = 1;
      else if (this.#heeded[slot] === 1 && childrenOf(this.#world, id).length === 0)
        this.#heeded[slot] = 0;
      if (!kept) continue;
      lively ||= look.animated;
      quad.texture = look.textureAt(look.animated ? (tick - item.since) * TICK_MS : 0);
      quad.scaleX = item.scaleX;
      quad.scaleY = item.scaleY;
      quad.tint = item.tint;
      quad.opacity = item.opacity;
      quads.add(quad);
    }
    quads.finish();
    batch.stale = stale;
    batch.lively = lively;
  }

  /** Gives the quad the pose that an entity has in this very frame. */
  #stand(id: Id, blend: number, { offset, scale = 1 }: Restyle = {}): void {
    const pose = this.#poses.at(id, blend) as Pose;
    const [x, y] = [pose.x + (offset?.x ?? 0), pose.y + (offset?.y ?? 0)];
    this.#quad.stand(x, y, pose.rotation, pose.scale * scale);
  }

  #note(id: Id, sprite: ColumnsOf<typeof Sprite>, row: number): void {
    const name = sprite.name[row];
    let shown = this.#shown.get(id);
    if (!shown) {
      shown = new Shown(id, name, this.#atlas.look(name));
      this.#shown.add(shown);
    }
    if (shown.name !== name) shown.look = this.#atlas.look(name);
    if (shown.order !== sprite.order[row]) this.#unranked.push(id);
    shown.name = name;
    shown.since = sprite.since[row];
    shown.order = sprite.order[row];
    shown.tint = sprite.tint[row];
    shown.opacity = sprite.visible[row] ? sprite.opacity[row] : 0;
    shown.scaleX = sprite.scaleX[row];
    shown.scaleY = sprite.scaleY[row];
    markStale(shown);
  }

  /** Visits what is shown of these entities and of all below them. */
  #visitTrees(roots: readonly Id[], visit: (shown: Shown) => void): void {
    for (const id of this.#parents.size === 0 ? roots : withDescendants(this.#world, roots)) {
      const shown = this.#shown.get(id);
      if (shown) visit(shown);
    }
  }
}
