import type { Container } from "pixi.js";
import type { Rect } from "../../engine/math/rect.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { childrenOf } from "../../engine/scene/hierarchy.ts";
import { type Pose, Transform } from "../../engine/scene/transform.ts";
import { type Id, SLOT_MASK } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import type { Clip } from "./atlas.ts";
import { type Batch, Batches } from "./batches.ts";
import { Culling } from "./culling.ts";
import { paint, reachOf, type Setting } from "./paint.ts";
import { POSE, SCALE } from "./pose-table.ts";
import type { Poses } from "./poses.ts";
import { Probe } from "./probe.ts";
import { Quad, type Quads } from "./quads.ts";
import { type Rank, rankOf } from "./ranks.ts";
import type { Restyle } from "./restyle.ts";
import { Roster } from "./roster.ts";
import type { Extras, Shown } from "./shown.ts";

/** What all the cameras of one world draw from. */
export interface Sources {
  readonly world: World;
  readonly poses: Poses;
  readonly clipOf: (name: string) => Clip;
  readonly createQuads: () => Quads;
  /** Has them loaded, and gives undefined until they are. */
  readonly extras: () => Extras | undefined;
}

export interface Frame {
  readonly blend: number;
  readonly restyled: ReadonlyMap<Id, Restyle>;
  /** What the picture shows. Things that are fixed to the window are placed in it. */
  readonly shown: Rect;
  /** Device pixels per world pixel. */
  readonly density: number;
  /** It changes when all is to be listed anew. */
  readonly edition: number;
  /** Whether other cameras draw too, and take away the objects that are tied to entities. */
  readonly shared: boolean;
}

/** One batch is listed anew after so many ticks of movement, to drop what has left the picture. */
const TICKS_PER_SWEEP = 20;

/** Draws entities for one camera. One that only moves is not listed again. */
export class Sprites {
  readonly #sources: Sources;
  readonly #roster: Roster;
  readonly #batches: Batches<Shown>;
  readonly #culling = new Culling();
  readonly #quad = new Quad();
  readonly #setting: Setting;
  #takes: (rank: Rank) => boolean;
  #frame: Frame | undefined;
  /** By slot: 1 where a move may need more than the pose table, as for what is culled or has children. */
  #heeded = new Uint8Array(0);
  #busyTicks = 0;

  /** `takes` chooses what it draws. */
  constructor(sources: Sources, takes: (rank: Rank) => boolean) {
    this.#sources = sources;
    this.#takes = takes;
    this.#setting = { tick: 0, density: 1, extras: sources.extras };
    this.#batches = new Batches(sources.createQuads);
    this.#roster = new Roster(
      sources.world,
      sources.clipOf,
      (id) => {
        this.#heeded[id & SLOT_MASK] = 1;
      },
      (shown) => this.#batches.remove(shown),
    );
    this.afterTick();
  }

  get container(): Container {
    return this.#batches.container;
  }

  choose(takes: (rank: Rank) => boolean): void {
    this.#takes = takes;
    for (const id of this.#sources.world.query()) this.#roster.unranked.push(id);
  }

  /** Has an object drawn just after an entity's own pictures, or with undefined no longer. */
  tie(id: Id, holder: Container | undefined): void {
    this.#roster.trim(id, "holder", holder);
  }

  /** Call after the poses have seen the tick. */
  afterTick(): void {
    const { world, poses } = this.#sources;
    const { all } = this.#batches;
    for (const batch of all) batch.stale ||= batch.lively;
    const { slots } = world.core.store;
    if (this.#heeded.length < slots) {
      const heeded = new Uint8Array(2 * slots);
      heeded.set(this.#heeded);
      this.#heeded = heeded;
    }
    this.#roster.sync();
    this.#followMoves();
    this.#rank();
    if (poses.changed.length > 0 && ++this.#busyTicks % TICKS_PER_SWEEP === 0)
      all[(this.#busyTicks / TICKS_PER_SWEEP) % all.length].stale = true;
  }

  draw(frame: Frame): void {
    const { restyled, shown, edition } = frame;
    const old = this.#frame;
    // In quarters of a doubling, so that text is not painted anew in every frame of a zoom.
    const density = 2 ** (Math.ceil(4 * Math.log2(frame.density) - 1e-3) / 4);
    const changed =
      this.#culling.follow(shown) ||
      density !== this.#setting.density ||
      edition !== old?.edition ||
      frame.shared !== old.shared ||
      (this.#isFixed() && (shown.width !== old.shown.width || shown.height !== old.shown.height));
    this.#frame = frame;
    Object.assign(this.#setting, { density, tick: this.#sources.world.tick });
    this.#rank();
    const touched = new Set(Array.from(restyled.keys(), (id) => this.#roster.get(id)?.batch));
    for (const batch of this.#batches.all) {
      const styled = touched.has(batch);
      if (batch.stale || styled || changed) this.#list(batch, frame, styled);
    }
  }

  /** The entity that was drawn last at a point. */
  entityAt(point: Vec): Id | undefined {
    const frame = this.#frame;
    const probe = new Probe(point);
    for (const { items } of frame ? this.#batches.all.toReversed() : []) {
      const found = items.findLast((item) => {
        if (item.listed === "culled" || !this.#sources.poses.has(item.id)) return false;
        this.#stand(item, frame as Frame);
        const { x, y, scale } = this.#quad;
        if (Math.hypot(x - point.x, y - point.y) <= item.reach * Math.abs(scale))
          paint(item, item.clip, this.#quad, probe, this.#setting);
        return probe.hit;
      });
      if (found) return found.id;
    }
    return undefined;
  }

  destroy(): void {
    this.#batches.destroy();
  }

  #isFixed(): boolean {
    return Boolean(this.#batches.all[0].items[0]?.rank.fixed);
  }

  #rank(): void {
    const { world } = this.#sources;
    if (this.#roster.unranked.length === 0) return;
    this.#roster.visitTrees(this.#roster.unranked.splice(0), (shown) => {
      const rank = rankOf(world, shown.id);
      if (rank.fixed !== shown.rank.fixed) shown.markStale();
      this.#refile(shown, rank, !shown.isEmpty && this.#takes(rank));
    });
  }

  /** A move changes nothing of a rank but its y, which for an entity without a parent is its own. */
  #sortAnew(shown: Shown): void {
    const { world, poses } = this.#sources;
    const y = poses.isCarried(shown.id) ? undefined : world.read(shown.id, Transform, "y");
    if (y === undefined || !shown.batch) this.#roster.unranked.push(shown.id);
    else if (y !== shown.rank.y) this.#refile(shown, { ...shown.rank, y }, true);
  }

  #refile(shown: Shown, rank: Rank, drawn: boolean): void {
    if (!drawn || !this.#batches.fits(shown, rank)) this.#batches.remove(shown);
    shown.rank = rank;
    if (drawn && !shown.batch) this.#batches.add(shown);
  }

  #followMoves(): void {
    const { poses } = this.#sources;
    const heeded = this.#heeded;
    const moved: Id[] = [];
    for (const [ids, start, end] of poses.changed) {
      const lost = !poses.has(ids[start]);
      for (let row = start; row < end; row++)
        if (lost || heeded[ids[row] & SLOT_MASK] === 1) moved.push(ids[row]);
    }
    this.#roster.visitTrees(moved, (shown) => {
      const { id, listed, more } = shown;
      const slot = id & SLOT_MASK;
      if (shown.rank.y !== -Infinity) this.#sortAnew(shown);
      const stays =
        poses.has(id) &&
        (listed === "following"
          ? !more?.text || shown.scale === poses.table.now[slot * POSE + SCALE]
          : listed === "culled" && !this.#culling.keepsSlot(poses.table, slot, shown.reach));
      if (!stays) shown.markStale();
    });
  }

  /** Leaves the batch stale if what it has listed is right for this frame only. */
  #list(batch: Batch<Shown>, frame: Frame, styled: boolean): void {
    const { items, quads } = batch;
    const { world, poses, clipOf } = this.#sources;
    const [quad, culling, setting] = [this.#quad, this.#culling, this.#setting];
    let [stale, lively] = [styled, false];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const { id, more, rank } = item;
      const slot = id & SLOT_MASK;
      const style = styled ? frame.restyled.get(id) : undefined;
      const clip = style?.name ? clipOf(style.name) : item.clip;
      let kept = false;
      item.listed = "standing";
      item.reach = reachOf(item, clip, setting);
      if (
        poses.has(id) &&
        (style || !quads.follows || rank.fixed || more?.holder || poses.isCarried(id))
      ) {
        this.#stand(item, frame, style);
        stale ||= poses.isMoving(id);
        kept = item.reach === Infinity || culling.keeps(quad, item.reach);
      } else if (poses.has(id)) {
        quad.slot = slot;
        item.scale = poses.table.now[slot * POSE + SCALE];
        kept = culling.keepsSlot(poses.table, slot, item.reach);
        item.listed = kept ? "following" : "culled";
      }
      if (item.listed !== "following" || more?.text || rank.y !== -Infinity) this.#heeded[slot] = 1;
      else if (this.#heeded[slot] === 1 && childrenOf(world, id).length === 0)
        this.#heeded[slot] = 0;
      if (!kept) continue;
      lively ||= clip?.animated === true;
      paint(item, clip, quad, quads, setting);
      if (!more?.holder) continue;
      stale ||= frame.shared;
      Object.assign(more.holder, {
        x: quad.x,
        y: quad.y,
        rotation: quad.rotation,
        scale: quad.scale,
      });
      quads.addObject(more.holder);
    }
    quads.finish();
    batch.stale = stale;
    batch.lively = lively;
  }

  /** Gives the quad the pose that an entity has in this very frame. */
  #stand(item: Shown, { blend, shown }: Frame, { offset, scale = 1 }: Restyle = {}): void {
    const pose = this.#sources.poses.at(item.id, blend) as Pose;
    const { fixed } = item.rank;
    const x = pose.x + (offset?.x ?? 0) + (fixed ? fixed.x * shown.width : 0);
    const y = pose.y + (offset?.y ?? 0) + (fixed ? fixed.y * shown.height : 0);
    item.scale = pose.scale * scale;
    this.#quad.stand(x, y, pose.rotation, item.scale);
  }
}
