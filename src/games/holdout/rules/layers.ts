/** Who collides with whom. */
export const LAYER = { wall: "wall", crate: "crate", player: "player", foe: "foe" } as const;

/** What is drawn over what. */
export const ORDER = {
  floor: -20,
  mark: -10,
  item: 0,
  crate: 10,
  foe: 20,
  player: 30,
  wall: 40,
  shot: 50,
  effect: 60,
} as const;

/** The side of a map cell in the world. */
export const CELL = 40;
