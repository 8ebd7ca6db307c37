import { resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Fields } from "../world/field-type.ts";
import type { World } from "../world/world.ts";

/** A change of scene through black. It takes `ticks` to go dark, while the old scene stands still, and as many to come back. */
export const Fading = resource("byvalue.fading", {
  ticks: field.number(0, { min: 0, whole: true }),
  elapsedTicks: field.number(0, { min: 0, whole: true }),
  /** What starts when all is dark, and its values by resource name. */
  scene: "",
  resources: field.data<Readonly<Record<string, Fields>>>({}),
});

/** From 0 to 1, `blend` of the way from the tick before to the last. */
export function darknessOf(world: World, blend: number): number {
  const { ticks, elapsedTicks } = world.resource(Fading);
  return ticks === 0 ? 0 : Math.max(0, 1 - Math.abs(elapsedTicks - 1 + blend - ticks) / ticks);
}
