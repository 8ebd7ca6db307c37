export const COLOR = {
  player: 0x4de1ff,
  echo: 0xb0f4ff,
  foe: 0xff4a50,
  /** Only for what an enemy shoots. */
  hostile: 0xff3df0,
  amber: 0xffc94d,
  fire: 0xff7a24,
  green: 0x5cf2a0,
  dust: 0x9a98a8,
  smoke: 0x4a5266,
  ink: 0x0a0c12,
  white: 0xffffff,
} as const;

export const SEAT_COLORS = [COLOR.player, COLOR.green, COLOR.amber, 0xb9b4ff];
