import { Look } from "byvalue";

/** Who collides with whom. A dashing player is a ghost, which enemies and their shots pass through. */
export const LAYER = {
  wall: "wall",
  prop: "prop",
  player: "player",
  ghost: "ghost",
  foe: "foe",
} as const;

/** What is drawn over what. */
export const ORDER = {
  mark: -10,
  item: 0,
  /** All that stands on the floor, and is sorted by y. */
  actor: 20,
  shot: 50,
  foeShot: 60,
} as const;

/** The look of what stands on the floor, and of what must be read in the dark. */
export const STANDING = Look({ sortsByY: true });
export const SHINING = Look({ lit: false });

/** The side of a map cell in the world. */
export const CELL = 40;
