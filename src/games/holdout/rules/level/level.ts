import { createGrid, field, resource } from "byvalue";

const place = { x: 0, y: 0 };

export const Level = resource("level", {
  arena: 0,
  origin: place,
  blocked: createGrid(1, 1, false),
  gates: field.list(place),
  /** Where supplies land. */
  drops: field.list(place),
});
