import { component, resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import { listField } from "../world/field-type.ts";
import { shapeField } from "./shapes/shape.ts";

const share = (initial: number): ReturnType<typeof field.number> =>
  field.number(initial, { min: 0, max: 1 });

const kind = field.oneOf("dynamic", "static", "sensor");

/** Makes an entity with a Transform solid, or a sensor. */
export const Body = component("byvalue.body", {
  /** Dynamic bodies are pushed. Static ones only push. Sensors report others and stop nothing. */
  kind,
  shape: shapeField,
  /** A name, by which other bodies, rays and projectiles pick what they meet. */
  layer: "default",
  /** Two bodies pass through each other if either ignores the other's layer. */
  ignores: field.list(""),
  mass: field.number(1, { above: 0 }),
  /** The share of its speed that it loses each tick. */
  drag: share(0),
  /** The most that it resists sliding, as a share of the load. A pair uses the lower of the two. */
  friction: field.number(0, { min: 0 }),
  /** The share of its speed that it keeps in a bounce. A pair uses the higher of the two. */
  bounce: share(0),
  /** How much of the world's Gravity it feels. */
  gravityScale: field.number(1),
  /** Whether its shape turns with its Transform and collisions set it spinning. Static shapes always turn. */
  rotates: false,
  /** Whether a static body stops only what comes down on its top. */
  oneWay: false,
  /** The kinds of body that a sensor reports. */
  sees: listField(kind, ["dynamic"]),
});

/** In pixels and radians per second. It moves any entity with a Transform, with or without a Body. */
export const Velocity = component("byvalue.velocity", {
  x: field.number(0),
  y: field.number(0),
  spin: field.number(0),
});

/** In pixels per second squared. There is none unless a game sets it. */
export const Gravity = resource("byvalue.gravity", { x: field.number(0), y: field.number(0) });

export type BodyValue = NonNullable<typeof Body.value>;

export function mayTouch(a: BodyValue, b: BodyValue): boolean {
  return (
    (a.ignores.length === 0 || !a.ignores.includes(b.layer)) &&
    (b.ignores.length === 0 || !b.ignores.includes(a.layer))
  );
}
