export const COLOR = {
  player: 0x4de1ff,
  foe: 0xff5470,
  amber: 0xffc94d,
  green: 0x5cf2a0,
  smoke: 0x4a5266,
  white: 0xffffff,
} as const;

const DEBRIS: Readonly<Record<string, number>> = {
  player: COLOR.player,
  spitter: 0xff6ad5,
  bomber: 0xff8a3d,
  scavenger: 0xb477ff,
  core: 0xb477ff,
  crate: 0xc99558,
  barrel: COLOR.amber,
  target: COLOR.white,
};

/** The colour of the pieces that fly off a thing. */
export function debrisOf(what: string): number {
  return DEBRIS[what] ?? COLOR.foe;
}
