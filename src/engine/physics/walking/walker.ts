import { component, event } from "../../world/definitions.ts";
import { field } from "../../world/field.ts";

const ticks = (initial: number): ReturnType<typeof field.number> =>
  field.number(initial, { min: 0, whole: true });

/** Makes a dynamic body a character that runs and jumps. Set `run`, `jump` and `drop` from the input. */
export const Walker = component("byvalue.walker", {
  /** Its speed to the right, in pixels per second, on top of that of whatever it stands on. */
  run: field.number(0),
  /** Asks for one jump. The step takes the request and sets this back. */
  jump: false,
  /** Asks to fall through the one-way platform that it stands on. The step sets this back too. */
  drop: false,
  jumpSpeed: field.number(600, { min: 0 }),
  /** The highest ledge that it walks up, and keeps to the ground going down. */
  stepHeight: field.number(8, { min: 0 }),
  /** For how long after leaving a ledge it may still jump. */
  graceTicks: ticks(6),
  /** For how long a jump that is asked for too early waits for the ground. */
  bufferTicks: ticks(6),
  /** What it stands on. This and the rest are the step's to write. */
  ground: field.optional(field.id()),
  graceLeft: ticks(0),
  bufferLeft: ticks(0),
  /** The speed to the right that it keeps in the air, from the platform that it left. */
  carried: field.number(0),
  /** Its upward speed after the last step. More than that is a launch, which takes it off the ground. */
  rise: field.number(0),
});

/** A walker has left the ground by a jump. */
export const Jumped = event("byvalue.jumped", { id: field.id() });
