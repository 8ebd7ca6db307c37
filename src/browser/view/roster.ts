import { Look, Panel } from "../../engine/looks/look.ts";
import { Text } from "../../engine/looks/text.ts";
import { Body } from "../../engine/physics/body.ts";
import { Figure } from "../../engine/physics/figure.ts";
import { Playing } from "../../engine/scene/animation.ts";
import { Parent, withDescendants } from "../../engine/scene/hierarchy.ts";
import { Sprite } from "../../engine/scene/sprite.ts";
import { warnOnce } from "../../engine/values/slips.ts";
import type { Id } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import { type ColumnsOf, columnsOf } from "../../engine/world/query.ts";
import type { AnyComponent } from "../../engine/world/table.ts";
import type { World } from "../../engine/world/world.ts";
import type { Clip } from "./atlas.ts";
import { IdTable } from "./id-table.ts";
import { Shown, type Trimmings } from "./shown.ts";

function figureOf(world: World, id: Id): Trimmings["figure"] {
  const figure = world.get(id, Figure);
  const shape = figure?.shape ?? world.read(id, Body, "shape");
  if (figure && !shape)
    warnOnce("A Figure with no shape shows that of its entity's Body, and one has neither.");
  return figure && shape && { ...figure, shape };
}

/** Keeps what is drawn of each entity in step with a world. */
export class Roster {
  /** The entities under which ranks may have changed. Whoever ranks them empties it. */
  readonly unranked: Id[] = [];
  readonly #world: World;
  readonly #clipOf: (name: string) => Clip;
  readonly #drop: (shown: Shown) => void;
  readonly #shown = new IdTable<Shown>();
  readonly #parents = new Map<Id, Id>();
  readonly #mirrors: readonly (() => void)[];

  /** `heed` is told of entities whose moves matter to others, and `drop` of items that are gone. */
  constructor(
    world: World,
    clipOf: (name: string) => Clip,
    heed: (id: Id) => void,
    drop: (shown: Shown) => void,
  ) {
    this.#world = world;
    this.#clipOf = clipOf;
    this.#drop = drop;
    const trimming = <K extends keyof Trimmings>(
      key: K,
      watched: readonly AnyComponent[],
      read: (id: Id) => Trimmings[K],
    ): (() => void) =>
      mirror(world, {
        components: watched.slice(0, 1),
        watched,
        update: ({ ids }, start, end) => {
          for (let row = start; row < end; row++) this.trim(ids[row], key, read(ids[row]));
        },
        remove: (id) => this.trim(id, key, undefined),
      });
    this.#mirrors = [
      mirror(world, {
        components: [Sprite],
        update: (block, start, end) => {
          const sprite = columnsOf(block, Sprite);
          for (let row = start; row < end; row++) this.#note(block.ids[row], sprite, row);
        },
        remove: (id) => {
          const shown = this.#shown.get(id);
          if (shown) Object.assign(shown, { clip: undefined, order: Number.NaN });
          this.#review(id, shown);
        },
      }),
      mirror(world, {
        components: [Parent],
        update: (block, start, end) => {
          const [parent, { ids }] = [columnsOf(block, Parent), block];
          for (let row = start; row < end; row++) {
            if (this.#parents.get(ids[row]) !== parent.id[row]) this.unranked.push(ids[row]);
            this.#parents.set(ids[row], parent.id[row]);
            heed(parent.id[row]);
          }
        },
        remove: (id) => {
          this.#parents.delete(id);
          this.unranked.push(id);
        },
      }),
      trimming("look", [Look], (id) => world.get(id, Look)),
      trimming("panel", [Panel], (id) => world.get(id, Panel)),
      trimming("playing", [Playing], (id) => world.get(id, Playing)),
      trimming("text", [Text], (id) => world.get(id, Text)),
      trimming("figure", [Figure, Body], (id) => figureOf(world, id)),
    ];
  }

  sync(): void {
    for (const sync of this.#mirrors) sync();
  }

  get(id: Id): Shown | undefined {
    return this.#shown.get(id);
  }

  /** Gives an entity one of its trimmings, or with undefined takes it away. */
  trim<K extends keyof Trimmings>(id: Id, key: K, value: Trimmings[K]): void {
    const shown = value === undefined ? this.#shown.get(id) : this.#enter(id);
    if (shown) shown.more = { ...shown.more, [key]: value };
    if (key === "playing" && value) shown?.markStale();
    else this.#review(id, shown);
  }

  /** Visits what is shown of these entities and of all below them. */
  visitTrees(roots: readonly Id[], visit: (shown: Shown) => void): void {
    for (const id of this.#parents.size === 0 ? roots : withDescendants(this.#world, roots)) {
      const shown = this.#shown.get(id);
      if (shown) visit(shown);
    }
  }

  #enter(id: Id): Shown {
    const known = this.#shown.get(id);
    if (known) return known;
    const shown = new Shown(id);
    // The mirrors take turns, so the slot may still hold an entity that has gone.
    const old = this.#shown.add(shown);
    if (old) this.#drop(old);
    return shown;
  }

  #review(id: Id, shown: Shown | undefined): void {
    this.unranked.push(id);
    shown?.markStale();
    if (!shown || (!shown.isEmpty && this.#world.alive(id))) return;
    this.#drop(shown);
    if (!this.#world.alive(id)) this.#shown.delete(id);
  }

  #note(id: Id, sprite: ColumnsOf<typeof Sprite>, row: number): void {
    const name = sprite.name[row];
    const shown = this.#enter(id);
    if (!shown.clip || shown.name !== name) shown.clip = this.#clipOf(name);
    if (shown.order !== sprite.order[row]) this.unranked.push(id);
    shown.name = name;
    shown.since = sprite.since[row];
    shown.order = sprite.order[row];
    shown.tint = sprite.tint[row];
    shown.opacity = sprite.visible[row] ? sprite.opacity[row] : 0;
    shown.scaleX = sprite.scaleX[row];
    shown.scaleY = sprite.scaleY[row];
    shown.markStale();
  }
}
