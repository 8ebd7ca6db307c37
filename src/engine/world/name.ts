import { component } from "./definitions.ts";
import { checked, isText } from "./field-type.ts";

/** A name by which `world.find` looks an entity up. */
export const Name = component(
  "byvalue.name",
  { name: checked("key", undefined, "text", isText) },
  { survivesMorph: true },
);
