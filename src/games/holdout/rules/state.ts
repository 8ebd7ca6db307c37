import { component, createGrid, field, resource } from "byvalue";
import { ITEM_KINDS } from "./arsenal.ts";

export const Player = component("player", {
  /** Children that show the aim. */
  arm: field.optional(field.id()),
  gun: field.optional(field.id()),
  eyes: field.optional(field.id()),
  aim: 0,
  /** The weapon that the prompt is over, which is the one that E takes. */
  prompt: field.optional(field.id()),
});

export const Health = component("health", {
  points: 100,
  most: 100,
  /** Ticks for which it still shows a hit. The player cannot be hurt again meanwhile. */
  hurtTicks: 0,
});

/** Something to shoot for points. `look` is its sprite when unhurt. */
export const Foe = component("foe", { look: "", score: 0 });
export const Chaser = component("chaser", { speed: 120, damage: 10 });
/** Stands up again where it began, a while after it is shot down. */
export const Target = component("target", { x: 0, y: 0, stride: 0 });
export const Crate = component("crate", {
  contents: field.list({ kind: field.oneOf(...ITEM_KINDS), count: 1 }),
});
/** Warns of the chaser that is about to come through it. */
export const Portal = component("portal");
/** Supplies that the player stands on, and has dropped or been told that there is no room for. */
export const Underfoot = component("underfoot", { dropped: false });
/** The ring under a weapon on the floor. */
export const Halo = component("halo");

const places = field.list({ x: 0, y: 0 });

export const Level = resource("level", {
  origin: { x: 0, y: 0 },
  blocked: createGrid(1, 1, false),
  gates: places,
});
export const Run = resource("run", { score: 0, wave: 0, toSpawn: 0, waitTicks: 0 });

/** The ticks of rewind that are left, and those still to run without the key. It is on the timeline, so a rewind does not refill it. */
export const Meter = resource("meter", { ticks: 300, owed: 0 });
