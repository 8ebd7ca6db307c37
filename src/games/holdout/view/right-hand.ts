// The share of the keyboard that a second player at it gets.

export const RIGHT_HAND = {
  joinsBy: ["Slash"],
  keys: {
    "move.up": ["ArrowUp"],
    "move.down": ["ArrowDown"],
    "move.left": ["ArrowLeft"],
    "move.right": ["ArrowRight"],
    fire: ["Slash"],
    take: ["Period"],
    dash: ["ShiftRight"],
    switch: ["Comma"],
    heal: ["Quote"],
    grenade: ["Semicolon"],
    rewind: ["BracketRight"],
    inventory: ["Backslash"],
  },
};

/** The cap and the meaning of each. Nobody has these keys yet when they are shown, so no prompt can name them. */
export const RIGHT_HAND_HELP: Record<
  Exclude<keyof typeof RIGHT_HAND.keys, `move.${string}`> | "move",
  readonly [cap: string, text: string]
> = {
  move: ["Arrows", "Move"],
  fire: ["/", "Join, fire"],
  take: [".", "Take"],
  dash: ["Right Shift", "Dash"],
  switch: [",", "Switch"],
  heal: ["'", "Heal"],
  grenade: [";", "Throw"],
  rewind: ["]", "Rewind"],
  inventory: ["\\", "Inventory"],
};
