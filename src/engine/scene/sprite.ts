import { warnOfUnknownKeys } from "../values/slips.ts";
import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { lineageOf } from "./hierarchy.ts";

/** How an entity with a Transform is drawn. */
export const Sprite = component("byvalue.sprite", {
  /** A frame or an animation of the game's sheets. */
  name: required(""),
  /** The world tick at which the animation began. The frame follows from it, so none is stored. */
  since: field.number(0),
  /** Higher is drawn later. A child's order is added to its parent's. */
  order: field.number(0),
  tint: field.color(0xffffff),
  opacity: field.number(1),
  /** Stretch the picture alone, not the children. A negative value mirrors it. */
  scaleX: field.number(1),
  scaleY: field.number(1),
  visible: true,
});

/** Shows an animation from its first frame. One that is showing already goes on, unless restarted. */
export function animate(
  world: World,
  id: Id,
  name: string,
  options: { readonly restart?: boolean } = {},
): void {
  warnOfUnknownKeys("animate", options, ["restart"]);
  if (options.restart || world.read(id, Sprite, "name") !== name)
    world.set(id, Sprite, { name, since: world.tick });
}

/** What decides when an entity is drawn. */
export interface Rank {
  readonly order: number;
  readonly lineage: readonly Id[];
}

export function rankOf(world: World, id: Id): Rank {
  const lineage = lineageOf(world, id);
  const order = lineage.reduce((sum, each) => sum + (world.read(each, Sprite, "order") ?? 0), 0);
  return { order, lineage };
}

/** Back to front: by order, then each parent before its children, then by ID. */
export function compareRanks(a: Rank, b: Rank): number {
  if (a.order !== b.order) return a.order - b.order;
  for (let depth = 0; depth < a.lineage.length && depth < b.lineage.length; depth++) {
    if (a.lineage[depth] !== b.lineage[depth]) return a.lineage[depth] - b.lineage[depth];
  }
  return a.lineage.length - b.lineage.length;
}
