import { event, field } from "byvalue";

const place = { x: 0, y: 0 };
/** `what` is an enemy's kind, or "player", "crate", "barrel" or "target". */
const harm = {
  victim: field.id(),
  what: "",
  ...place,
  cause: field.oneOf("shot", "blast", "melee"),
};

export const Hurt = event("hurt", harm);
export const Killed = event("killed", harm);
export const Exploded = event("exploded", { ...place, radius: 0 });

export const Switched = event("switched");
export const Thrown = event("thrown");
export const Healed = event("healed", { points: 0 });
export const Dashed = event("dashed");
export const Swung = event("swung", { ...place, angle: 0 });

export const Warned = event("warned", { ...place, attack: "" });
export const Attacked = event("attacked", { ...place, attack: "" });
export const Arrived = event("arrived", { ...place, kind: "" });
export const Unmasked = event("unmasked", place);

export const WaveBegan = event("waveBegan", { wave: 0 });
export const WaveCleared = event("waveCleared", { wave: 0 });
export const Landed = event("landed", place);

const REFUSALS = ["nothing-near", "none-left", "full", "unhurt", "wrong-place"] as const;
export type Refusal = (typeof REFUSALS)[number];
/** The player tried something that cannot be done. `kind` is the item kind that it was about. */
export const Refused = event("refused", { reason: field.oneOf(...REFUSALS), kind: "" });
