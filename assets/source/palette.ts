/** Cyan is the player's, warm reds are the enemy's, and white with amber is what can be picked up. */
export const INK = "#0a0c12";
export const PLAYER = { light: "#b8f4ff", main: "#4de1ff", dark: "#1c93b8" };
export const FOE = { light: "#ffb3c0", main: "#ff5470", dark: "#a8234a" };
export const STEEL = { light: "#f4f7fc", main: "#c3ccdd", dark: "#76829c" };
export const AMBER = { light: "#fff1c2", main: "#ffc94d", dark: "#c2841c" };
export const WOOD = { light: "#c99558", main: "#a06f3a", dark: "#66431f" };
export const ORANGE = { light: "#ffd0a8", main: "#ff8a3d", dark: "#b04d12" };
export const GREEN = { light: "#d2ffe4", main: "#5cf2a0", dark: "#1f9c5c" };
export const VIOLET = { light: "#e5ccff", main: "#b477ff", dark: "#6a35b5" };

export type Shades = typeof PLAYER;
