import { event, field } from "byvalue";

const place = { x: 0, y: 0 };

export const Hurt = event("hurt", { victim: field.id(), ...place });
export const Killed = event("killed", { victim: field.id(), ...place });
export const Switched = event("switched");
export const Thrown = event("thrown");
export const Healed = event("healed", { points: 0 });
export const Exploded = event("exploded", { ...place, radius: 0 });

const REFUSALS = ["nothing-near", "none-left", "full", "unhurt", "wrong-place"] as const;
export type Refusal = (typeof REFUSALS)[number];
/** The player tried something that cannot be done. `kind` is the item kind that it was about. */
export const Refused = event("refused", { reason: field.oneOf(...REFUSALS), kind: "" });
export const WaveBegan = event("waveBegan", { wave: 0 });
