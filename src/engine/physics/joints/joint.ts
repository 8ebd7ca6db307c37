import { component, event } from "../../world/definitions.ts";
import { field } from "../../world/field.ts";
import { numberField } from "../../world/field-type.ts";

const vec = { x: field.number(0), y: field.number(0) };
const upToInfinity = numberField(Infinity, "a number, at least 0", {
  min: 0,
  max: Infinity,
  whole: false,
  color: false,
});

/** Ties two bodies together, and despawns with either. `join` makes one, and `world.set` changes it. */
export const Joint = component("byvalue.joint", {
  kind: field.oneOf("rod", "rope", "spring", "hinge", "slider", "weld", "wheel", "pull"),
  a: field.owner(),
  /** For a pull, the same as `a`. */
  b: field.owner(),
  /** Where it holds each body: from that body's place, as if it were upright. */
  anchorA: vec,
  anchorB: vec,
  /** The way along which a slider or a wheel travels, as if `a` were upright. */
  axis: { x: field.number(1), y: field.number(0) },
  /** The rotation of `b` less that of `a`, from which a hinge is measured and at which a slider or a weld holds. */
  angle: field.number(0),
  /** Of a rod, a rope or a spring. */
  length: field.number(0, { min: 0 }),
  /** Where a pull leads, in the world. */
  to: vec,
  /** How far a hinge may turn, in radians, or a slider or a wheel may travel, in pixels. */
  min: -Infinity,
  max: Infinity,
  /** How often a second its spring would swing. At 0 it has none. */
  hertz: field.number(0, { min: 0 }),
  /** At 0 the spring swings on, and at 1 it just fails to overshoot. */
  damping: field.number(0.7, { min: 0 }),
  /** The speed that a motor drives `b` at, beside `a`. With null, there is no motor. */
  motorSpeed: field.optional(field.number(0)),
  /** The most force or torque that the motor or the pull uses. */
  maxForce: upToInfinity,
  /** It breaks in a tick whose mean force is more than this. */
  breakForce: upToInfinity,
  /** Whether its two bodies still collide. */
  collides: false,
});

export type JointValue = NonNullable<typeof Joint.value>;

/** A joint bore more than its `breakForce`, and has despawned. */
export const JointBroke = event("byvalue.jointBroke", {
  joint: field.id(),
  a: field.id(),
  b: field.id(),
  force: 0,
});
