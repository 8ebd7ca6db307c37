import { component } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { lineageOf } from "./hierarchy.ts";
import { Transform } from "./transform.ts";

/** How an entity with a Transform is drawn. */
export const Sprite = component("byvalue.sprite", {
  /** A frame or an animation of the game's sheets. */
  name: required(""),
  /** The world tick at which the animation began. The frame follows from it, so none is stored. */
  since: field.number(0),
  /** Higher is drawn later. A child's order is added to its parent's. */
  order: field.number(0),
  tint: field.number(0xffffff, { min: 0, max: 0xffffff, whole: true }),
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
  if (options.restart || world.read(id, Sprite, "name") !== name)
    world.set(id, Sprite, { name, since: world.tick });
}

function compareLineages(a: readonly Id[], b: readonly Id[]): number {
  for (let depth = 0; depth < a.length && depth < b.length; depth++) {
    if (a[depth] !== b[depth]) return a[depth] - b[depth];
  }
  return a.length - b.length;
}

/** The entities that have a picture, back to front: by order, then each parent before its children, then by ID. */
export function drawOrder(world: World): Id[] {
  return Array.from(world.query(Sprite, Transform), (id) => {
    const lineage = lineageOf(world, id);
    const order = lineage.reduce((sum, each) => sum + (world.read(each, Sprite, "order") ?? 0), 0);
    return { id, lineage, order };
  })
    .sort((a, b) => a.order - b.order || compareLineages(a.lineage, b.lineage))
    .map(({ id }) => id);
}
