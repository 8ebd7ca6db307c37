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
  prop: 10,
  foe: 20,
  player: 30,
  shot: 50,
  foeShot: 60,
} as const;

/** The side of a map cell in the world. */
export const CELL = 40;
