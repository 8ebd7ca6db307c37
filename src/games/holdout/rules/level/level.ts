import { createGrid, field, resource, type World } from "byvalue";

const place = { x: 0, y: 0 };

export const Level = resource("level", {
  arena: 0,
  origin: place,
  blocked: createGrid(1, 1, false),
  gates: field.list(place),
  /** Where supplies land. */
  drops: field.list(place),
});

/** Whether it is a place without waves. */
export function isRange(world: World): boolean {
  return world.resource(Level).gates.length === 0;
}
