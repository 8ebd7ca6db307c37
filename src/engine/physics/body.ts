import { component, resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import { shapeField } from "./shape.ts";

const share = (initial: number): ReturnType<typeof field.number> =>
  field.number(initial, { min: 0, max: 1 });

/** Makes an entity with a Transform solid, or a sensor. */
export const Body = component("byvalue.body", {
  /** Dynamic bodies are pushed. Static ones only push. Sensors report dynamic bodies and stop nothing. */
  kind: field.oneOf("dynamic", "static", "sensor"),
  shape: shapeField,
  layer: "default",
  /** Two bodies pass through each other if either ignores the other's layer. */
  ignores: field.list(""),
  mass: field.number(1, { above: 0 }),
  /** The share of its speed that it loses each tick. */
  drag: share(0),
  /** Against sliding. A pair uses the lower of the two. */
  friction: share(0),
  /** The share of its speed that it keeps in a bounce. A pair uses the higher of the two. */
  bounce: share(0),
  gravityScale: field.number(1),
  /** Whether its shape turns with its Transform and collisions set it spinning. Static shapes always turn. */
  rotates: false,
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
