/** Four shades as 0xRRGGBB, darkest first. Shadows lean to blue, and lights to yellow. */
export type Ramp = readonly [number, number, number, number];

export const INK = 0x0a0c12;
export const WHITE = 0xffffff;
export const MAW = 0x3d0a1e;

/** The player, and time. */
export const CYAN: Ramp = [0x17609c, 0x21a6dc, 0x4de1ff, 0xb8f8ff];
export const GHOST: Ramp = [0x4fc3ee, 0x7fe3ff, 0xb0f4ff, 0xe6ffff];
/** The fourth player. */
export const LILAC: Ramp = [0x4f48b8, 0x8580f0, 0xb9b4ff, 0xeeeaff];
/** Hostile shots, and nothing else. */
export const MAGENTA: Ramp = [0x8a0f8f, 0xe01fd0, 0xff3df0, 0xffb0fa];
export const RED: Ramp = [0x701538, 0xb8233f, 0xf2444a, 0xff9478];
export const AMBER: Ramp = [0x96501c, 0xdb922a, 0xffc94d, 0xfff1b0];
export const GREEN: Ramp = [0x14584a, 0x1f9c5c, 0x5cf2a0, 0xd2ffe4];
export const FIRE: Ramp = [0xc22d1e, 0xff7a24, 0xffc53d, 0xfff7c9];
export const RUST: Ramp = [0x6b2a24, 0xb04d22, 0xec8336, 0xffc078];
export const WOOD: Ramp = [0x4a2a24, 0x7d4d2e, 0xb07a42, 0xdcad68];
export const BONE: Ramp = [0x7d6460, 0xb9a088, 0xe8d9b5, 0xfffbe8];
export const STEEL: Ramp = [0x4a5473, 0x8490ad, 0xc3ccdd, 0xf4f7fc];
export const IRON: Ramp = [0x252842, 0x414868, 0x69759a, 0xa3b2cf];
export const SOOT: Ramp = [0x2a1e2c, 0x4d3a42, 0x7d6060, 0xb8968a];
export const VIOLET: Ramp = [0x35205e, 0x5d3aa0, 0x8f68d9, 0xc9adf7];
export const BILE: Ramp = [0x6b6428, 0xa8a034, 0xdcd85a, 0xf8f7b0];
export const OLIVE: Ramp = [0x1f3a32, 0x35623f, 0x5a9455, 0x9ccb7a];
export const FLESH: Ramp = [0x7a3448, 0xbd6468, 0xeb9c8a, 0xffd6bd];
/** For what is tinted where it is used. */
export const GREY: Ramp = [0x6e6e7e, 0xa0a0ac, 0xd4d4da, WHITE];
