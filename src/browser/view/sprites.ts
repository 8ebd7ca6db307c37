import type { Container } from "pixi.js";
import { childrenOf, Parent } from "../../engine/scene/hierarchy.ts";
import { compareRanks, rankOf, Sprite } from "../../engine/scene/sprite.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Id } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import type { ColumnsOf } from "../../engine/world/query.ts";
import type { World } from "../../engine/world/world.ts";
import type { Restyle } from "../effects/effects.ts";
import type { Atlas, Look } from "./atlas.ts";
import { type Batch, type Batched, Batches } from "./batches.ts";
import { IdTable } from "./id-table.ts";
import type { Poses } from "./poses.ts";
import type { Quads } from "./quads.ts";

/** An entity's Sprite, as last seen. */
interface Shown extends Batched<Shown> {
  readonly id: Id;
  name: string;
  look: Look;
  since: number;
  order: number;
  tint: number;
  opacity: number;
  scaleX: number;
  scaleY: number;
}

/** Draws the entities that have a Sprite and a Transform. Those that stand still cost next to nothing. */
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
  #ticks = 0;

  constructor(world: World, poses: Poses, atlas: Atlas, createQuads: () => Quads) {
    this.#world = world;
    this.#poses = poses;
    this.#atlas = atlas;
    this.#batches = new Batches(createQuads);
    const syncLooks = mirror(world, {
      components: [Sprite],
      update: (count, sprite, ids) => {
        for (let row = 0; row < count; row++) this.#note(ids[row], sprite, row);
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
      update: (count, parent, ids) => {
        for (let row = 0; row < count; row++) {
          if (this.#parents.get(ids[row]) !== parent.id[row]) this.#unranked.push(ids[row]);
          this.#parents.set(ids[row], parent.id[row]);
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
    const now = ++this.#ticks;
    for (const sync of this.#mirrors) sync();
    this.#visitTrees(this.#unranked.splice(0), (shown) => {
      const rank = rankOf(this.#world, shown.id);
      if (shown.batch && compareRanks(rank, shown.rank) === 0) return;
      this.#batches.remove(shown);
      shown.rank = rank;
      this.#batches.add(shown);
    });
    this.#visitTrees(this.#poses.changed, ({ batch }) => {
      if (!batch) return;
      batch.movedAt = now;
      batch.stale = true;
    });
  }

  draw(blend: number, restyled: ReadonlyMap<Id, Restyle>): void {
    const touched = new Set(Array.from(restyled.keys(), (id) => this.#shown.get(id)?.batch));
    for (const batch of this.#batches.all) {
      const styled = touched.has(batch);
      if (!batch.stale && !styled) continue;
      const animated = this.#list(batch, blend, styled ? restyled : undefined);
      batch.stale = animated || styled || batch.movedAt === this.#ticks;
    }
  }

  /** Gives whether any of the batch is animated. */
  #list({ items, quads }: Batch<Shown>, blend: number, styles?: ReadonlyMap<Id, Restyle>): boolean {
    let animated = false;
    const { tick } = this.#world;
    for (const { id, look, since, tint, opacity, scaleX, scaleY } of items) {
      const pose = opacity > 0 ? this.#poses.at(id, blend) : undefined;
      if (!pose) continue;
      const style = styles?.get(id);
      const scale = pose.scale * (style?.scale ?? 1);
      const drawn = style?.name ? this.#atlas.look(style.name) : look;
      animated ||= look.animated;
      quads.add(
        drawn.textureAt((tick - since) * TICK_MS),
        pose.x + (style?.offset?.x ?? 0),
        pose.y + (style?.offset?.y ?? 0),
        pose.rotation,
        scale * scaleX,
        scale * scaleY,
        tint,
        opacity,
      );
    }
    quads.finish();
    return animated;
  }

  #note(id: Id, sprite: ColumnsOf<typeof Sprite>, row: number): void {
    const old = this.#shown.get(id);
    const name = sprite.name[row];
    const seen = {
      id,
      rank: old?.rank ?? { order: 0, lineage: [] },
      batch: old?.batch,
      name,
      look: old?.name === name ? old.look : this.#atlas.look(name),
      since: sprite.since[row],
      order: sprite.order[row],
      tint: sprite.tint[row],
      opacity: sprite.visible[row] ? sprite.opacity[row] : 0,
      scaleX: sprite.scaleX[row],
      scaleY: sprite.scaleY[row],
    };
    if (old?.order !== seen.order) this.#unranked.push(id);
    if (old?.batch) old.batch.stale = true;
    if (old) Object.assign(old, seen);
    else this.#shown.add(seen);
  }

  /** Visits what is shown of these entities and of all below them. */
  #visitTrees(roots: readonly Id[], visit: (shown: Shown) => void): void {
    for (let index = 0; index < roots.length; index++) {
      const shown = this.#shown.get(roots[index]);
      if (shown) visit(shown);
    }
    if (this.#parents.size === 0) return;
    const ids = new Set(roots);
    for (const id of ids) {
      for (const child of childrenOf(this.#world, id)) {
        const shown = ids.has(child) ? undefined : this.#shown.get(child);
        if (shown) visit(shown);
        ids.add(child);
      }
    }
  }
}
