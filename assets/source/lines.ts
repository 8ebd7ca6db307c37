import {
  type Art,
  type Drawing,
  disc,
  drawing,
  faded,
  line,
  poly,
  rect,
  ring,
  star,
} from "./svg.ts";
import type { Voice } from "./synth.ts";

const INK = "#0a0c12";

function ball(light: string, dark: string, mark: string): Drawing {
  const id = `ball${light.slice(1)}`;
  const gloss = `<radialGradient id="${id}" cx="0.35" cy="0.3" r="0.8"><stop stop-color="${light}"/><stop offset="0.45" stop-color="${light}"/><stop offset="1" stop-color="${dark}"/></radialGradient>`;
  return drawing(
    56,
    56,
    gloss,
    faded(0.4, disc(1, 2.5, 24, "#000")),
    disc(0, 0, 24, `url(#${id})`),
    faded(0.55, line("M-17 -7 A18 18 0 0 1 -7 -17", "#fff", 3)),
    faded(0.72, mark),
  );
}

/** Each colour has a mark of its own, so that none has to be told by colour alone. */
export const BALLS: Art = {
  red: ball("#ff5a5f", "#a31930", line("M-7 -7 L7 7 M7 -7 L-7 7", INK, 5)),
  orange: ball("#ff9a3d", "#b3520a", poly(star(3, 12, undefined, -Math.PI / 2), INK)),
  yellow: ball("#ffe14d", "#bf9208", poly(star(5, 13, 5.6, -Math.PI / 2), INK)),
  green: ball("#4fdc82", "#12803f", rect(-8, -8, 16, 16, INK, 1.5)),
  cyan: ball("#62ecff", "#1490ad", ring(8, INK, 4.5)),
  blue: ball("#6485ff", "#2336ad", poly("0,-13 9.5,0 0,13 -9.5,0", INK)),
  pink: ball(
    "#ff9ce0",
    "#c23f9b",
    `<path d="M0 11 C-20 -3 -7 -16 0 -5 C7 -16 20 -3 0 11" fill="${INK}"/>`,
  ),
};

const chime = (gap: number, seconds: number, ...pitches: number[]): Voice[] =>
  pitches.map((pitch, index) => ({ wave: "sine", hertz: [pitch], seconds, delay: index * gap }));

export const LINES_SOUNDS: Readonly<Record<string, readonly Voice[]>> = {
  pick: [{ wave: "sine", hertz: [520, 760], seconds: 0.09 }],
  place: [{ wave: "triangle", hertz: [330, 190], seconds: 0.1 }],
  grow: chime(0.05, 0.08, 392, 440, 494),
  line: chime(0.06, 0.35, 523, 659, 784, 1047, 1319),
  no: [
    { wave: "triangle", hertz: [160, 130], seconds: 0.1 },
    { wave: "triangle", hertz: [130, 100], seconds: 0.16, delay: 0.11 },
  ],
  full: chime(0.18, 0.5, 392, 330, 262, 196),
};
