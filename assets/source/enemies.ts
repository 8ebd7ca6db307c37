import { AMBER, FOE, INK, ORANGE, type Shades, STEEL, VIOLET } from "./palette.ts";
import { SUPPLY_CRATE } from "./props.ts";
import {
  type Art,
  animated,
  type Drawing,
  disc,
  drawing,
  group,
  line,
  outlined,
  poly,
  rect,
  ring,
  silhouette,
  star,
} from "./svg.ts";

const eye = (x: number, radius: number, color: string): string =>
  disc(x, 0, radius, INK) + disc(x + radius * 0.3, 0, radius * 0.48, color);
const turned = (degrees: number, ...shapes: string[]): string =>
  group(`transform="rotate(${degrees})"`, ...shapes);
const mirrored = (...shapes: string[]): string =>
  shapes.join("") + group('transform="scale(1 -1)"', ...shapes);

/** Each faces right. `beat` swings from 0 to 1 and back as it moves, and `phase` runs from 0 to 1. */
type Figure = (shades: Shades, beat: number, phase: number) => Drawing;

const biter: Figure = (shades, beat) => {
  const jaw = 2 + beat * 4;
  return drawing(
    40,
    36,
    outlined(poly(`16,${-jaw} 3,-13 -13,-13 -8,0 -13,13 3,13 16,${jaw} 5,0`, shades.main)),
    poly(`-8,0 -13,13 3,13 16,${jaw} 5,0`, shades.dark),
    eye(-1, 4.6, shades.light),
  );
};

const spitter: Figure = (shades, beat) =>
  drawing(
    48,
    44,
    outlined(
      ...[-32, 0, 32].map((degrees) =>
        turned(degrees, rect(6, -3, 13 + beat * 2, 6, shades.dark, 1)),
      ),
      poly(star(6, 15), shades.main),
    ),
    poly(star(6, 9.5), shades.dark),
    eye(0, 6, shades.light),
  );

const bomber: Figure = (shades, beat, phase) =>
  drawing(
    42,
    42,
    outlined(
      poly(star(8, 18, 10, (phase * Math.PI) / 4), shades.dark),
      disc(0, 0, 11, shades.main),
    ),
    disc(0, 0, 6.5, INK),
    disc(0, 0, 2.5 + beat * 2.5, AMBER.light),
  );

const ram: Figure = (shades, beat) =>
  drawing(
    58,
    50,
    outlined(
      mirrored(rect(-19 + beat * 2, 11, 24, 9, STEEL.dark, 2)),
      rect(-20, -14, 30, 28, shades.dark, 3),
      poly("4,-21 13,-21 17,-12 26,-15 21,0 26,15 17,12 13,21 4,21", shades.main),
    ),
    mirrored(line("M-15 5 H-3", shades.main, 2.5)),
    rect(9, -8, 5, 16, INK, 2.5),
    rect(10.5, -5, 2.5, 10, shades.light, 1),
  );

const scavenger: Figure = (shades, beat) =>
  drawing(
    48,
    46,
    outlined(
      mirrored(
        poly(
          `-2,7 4,${16 + beat * 2} 17,${15 + beat * 2} 21,${7 + beat * 3} 12,${11 + beat} 7,5`,
          shades.light,
        ),
      ),
      poly("13,0 -3,-13 -18,-8 -12,0 -18,8 -3,13", shades.main),
    ),
    poly("13,0 -12,0 -18,8 -3,13", shades.dark),
    mirrored(disc(1, 4, 3.4, INK), disc(2, 4, 1.5, AMBER.light)),
  );

const mimic: Figure = (shades, beat) =>
  drawing(
    58,
    58,
    outlined(
      mirrored(
        ...[-11, 3].map((x) =>
          poly(`${x},14 ${x + 2 + (x < 0 ? beat : 1 - beat) * 6},26 ${x + 8},14`, shades.main),
        ),
      ),
      rect(-17, -17, 34, 34, shades.dark, 3),
    ),
    rect(-13, -13, 14, 26, "#47704a", 1),
    rect(3, -13, 12, 26, INK, 1),
    ...[-9, 0, 9].map((y) => poly(`3,${y - 4} 11,${y} 3,${y + 4}`, "#fff")),
    eye(-6, 5.5, shades.main),
  );

const warden: Figure = (shades, beat, phase) =>
  drawing(
    104,
    104,
    turned(
      phase * 45,
      outlined(
        ...Array.from({ length: 8 }, (_, arm) =>
          turned(arm * 45, rect(26, -5.5, 18, 11, STEEL.dark, 2)),
        ),
      ),
    ),
    outlined(
      poly(star(8, 37, undefined, Math.PI / 8), shades.dark),
      poly("20,-30 42,-20 49,-26 44,0 49,26 42,20 20,30 28,0", shades.main),
    ),
    poly(star(8, 26, undefined, Math.PI / 8), shades.main),
    ring(18, shades.dark, 3),
    eye(0, 12 + beat * 1.5, shades.light),
  );

const core: Figure = (shades, beat, phase) =>
  drawing(
    112,
    112,
    outlined(poly(star(6, 53, 26, (-phase * Math.PI) / 3), shades.dark)),
    outlined(poly(star(6, 43, 30, (phase * Math.PI) / 3), shades.main), disc(0, 0, 27, INK)),
    ring(21, shades.light, 3, `stroke-dasharray="12 10" stroke-dashoffset="${phase * 22}"`),
    poly(star(4, 14 + beat * 3), FOE.main),
    poly(star(4, 7 + beat * 3), "#fff"),
  );

const ALARM: Shades = { light: "#fff", main: AMBER.light, dark: AMBER.main };
const PINK: Shades = { light: "#ffd6f4", main: "#ff6ad5", dark: "#a82d88" };

function family(name: string, figure: Figure, shades: Shades, frames = 6): Art {
  return {
    [name]: animated(frames, 360 / frames, (phase) =>
      figure(shades, Math.sin(phase * Math.PI), phase),
    ),
    [`${name}-warn`]: animated(2, 170, (phase) =>
      figure(phase === 0 ? ALARM : { ...shades, main: AMBER.main }, 1, 0),
    ),
    [`${name}-flash`]: silhouette(figure(shades, 1, 0)),
  };
}

export const ENEMY_ART: Art = {
  ...family("biter", biter, FOE),
  ...family("spitter", spitter, PINK, 4),
  ...family("bomber", bomber, ORANGE),
  ...family("ram", ram, FOE, 4),
  ...family("scavenger", scavenger, VIOLET, 4),
  ...family("mimic", mimic, FOE, 4),
  ...family("warden", warden, FOE),
  ...family("core", core, VIOLET),
  // It gives itself away with a blink now and then.
  "mimic-crate": {
    frames: [
      SUPPLY_CRATE,
      { ...SUPPLY_CRATE, svg: SUPPLY_CRATE.svg + disc(0, -4, 7, INK) + disc(0, -4, 3, FOE.main) },
    ],
    frameMs: [2600, 200],
  },
  "foe-shot": animated(2, 90, (phase) =>
    drawing(
      26,
      26,
      outlined(poly(star(4, 11, 6.5, phase * Math.PI * 0.5), "#ff3df0")),
      disc(0, 0, 4.2, "#fff"),
    ),
  ),
};
