import { Look } from "../../engine/looks/look.ts";
import { Text } from "../../engine/looks/text.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { Figure } from "../../engine/physics/figure.ts";
import { lineageOf, worldTransform } from "../../engine/scene/hierarchy.ts";
import { Sprite } from "../../engine/scene/sprite.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";

/** What decides when and where an entity is drawn. Its ancestors have a say in all of it. */
export interface Rank {
  readonly order: number;
  /** -Infinity unless it is sorted by y. */
  readonly y: number;
  readonly lineage: readonly Id[];
  readonly layer: string;
  readonly behind: boolean;
  readonly lit: boolean;
  readonly fixed: Vec | null;
}

export const NO_RANK: Rank = {
  order: 0,
  y: -Infinity,
  lineage: [],
  layer: "default",
  behind: false,
  lit: true,
  fixed: null,
};

export function rankOf(world: World, id: Id): Rank {
  const lineage = lineageOf(world, id);
  let { order, y, layer, behind, lit, fixed } = NO_RANK;
  for (const each of lineage) {
    order +=
      world.read(each, Sprite, "order") ??
      world.read(each, Figure, "order") ??
      world.read(each, Text, "order") ??
      0;
    if (!world.has(each, Look)) continue;
    const look = world.need(each, Look);
    if (look.sortsByY && y === -Infinity) y = worldTransform(world, each)?.y ?? -Number.MAX_VALUE;
    if (look.layer !== NO_RANK.layer) layer = look.layer;
    behind ||= look.behind;
    lit &&= look.lit;
    fixed ??= look.fixed;
  }
  return { order, y, lineage, layer, behind, lit, fixed };
}

/** Back to front: by order, then by y, then each parent before its children, then by ID. */
export function compareRanks(a: Rank, b: Rank): number {
  if (a.order !== b.order) return a.order - b.order;
  if (a.y !== b.y) return a.y - b.y;
  for (let depth = 0; depth < a.lineage.length && depth < b.lineage.length; depth++) {
    if (a.lineage[depth] !== b.lineage[depth]) return a.lineage[depth] - b.lineage[depth];
  }
  return a.lineage.length - b.lineage.length;
}
