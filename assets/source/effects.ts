import { AMBER, FOE } from "./palette.ts";
import { type Art, animated, drawing, faded, group, line, poly, rect, ring, star } from "./svg.ts";

function rays(count: number, from: number, to: number, color: string, width: number): string {
  return Array.from({ length: count }, (_, ray) =>
    group(
      `transform="rotate(${(ray * 360) / count + 15})"`,
      line(`M${from} 0 H${to}`, color, width),
    ),
  ).join("");
}

export const EFFECTS: Art = {
  shot: {
    ...drawing(
      28,
      8,
      faded(0.55, poly("-24,0 -3,-2.4 -3,2.4", AMBER.main)),
      rect(-8, -1.8, 10, 3.6, AMBER.light, 1.8),
    ),
    pivot: [0.88, 0.5],
  },
  flash: {
    ...drawing(
      28,
      24,
      poly("0,0 8,-10 9,-3.5 25,0 9,3.5 8,10", AMBER.main),
      poly("1,0 7,-4 16,0 7,4", "#fff"),
    ),
    pivot: [0.05, 0.5],
  },
  spark: {
    ...animated(4, 35, (phase) =>
      drawing(
        32,
        32,
        faded(1 - phase * 0.7, rays(6, 2 + phase * 10, 7 + phase * 9, AMBER.light, 2 - phase)),
      ),
    ),
    once: true,
  },
  burst: {
    ...animated(6, 40, (phase) =>
      drawing(
        76,
        76,
        faded(
          1 - phase,
          ring(12 + phase * 24, FOE.light, 4 - phase * 3),
          rays(8, 8 + phase * 26, 16 + phase * 23, FOE.main, 3.5),
          poly(star(8, 18 * (1 - phase), 9 * (1 - phase)), "#fff"),
        ),
      ),
    ),
    once: true,
  },
};
