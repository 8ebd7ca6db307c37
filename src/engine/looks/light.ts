import { component, resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";

/** The light that falls everywhere. At white, which is the default, lights add nothing. */
export const Ambient = resource("byvalue.ambient", { color: field.color(0xffffff) });

/** Light from an entity's Transform, which fades to nothing at `radius`. */
export const Light = component("byvalue.light", {
  color: field.color(0xffffff),
  radius: field.number(200, { min: 0 }),
  strength: field.number(1, { min: 0, max: 1 }),
  /** The angle that it covers, about the entity's rotation. */
  cone: field.number(2 * Math.PI, { min: 0, max: 2 * Math.PI }),
  /** Whether static bodies stop it. */
  shadows: true,
});

export type LightValue = NonNullable<typeof Light.value>;
