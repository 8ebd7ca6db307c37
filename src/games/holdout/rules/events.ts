import { event, field } from "byvalue";

const place = { x: 0, y: 0 };

export const Hurt = event("hurt", { victim: field.id(), ...place });
export const Killed = event("killed", { victim: field.id(), ...place });
export const Switched = event("switched");
export const Clicked = event("clicked");
export const WaveBegan = event("waveBegan", { wave: 0 });
