// What flies, pointing right, and the flashes at each end of its flight.
import {
  type Cast,
  film,
  inked,
  move,
  type Picture,
  recolor,
  rimmed,
  stack,
  TURN,
  times,
  without,
} from "./pixels.ts";
import { AMBER, CYAN, FIRE, GREEN, INK, MAGENTA, type Ramp, STEEL, WHITE } from "./ramps.ts";
import { box, line, oval, pen, polygon, ring, star } from "./shapes.ts";

const amber = pen(AMBER);
const SHOT = amber(-9, -2, ".......2333. 1.22333wwww3 1.22333wwww3 .......2333.");
const HEAVY = amber(
  -15,
  -3,
  `
  ............23333..
  ......1.22334wwww3.
  1.1222333444wwwwww3
  1.1222333444wwwwww3
  ......1.22334wwww3.
  ............23333..`,
);

function muzzle(ramp: Ramp, frame: number): Picture {
  const petals = (color: number, size: number): Picture =>
    polygon(
      color,
      [0, 0, 2, -3, 6, -7, 6, -3, 15, 0, 6, 3, 6, 7, 2, 3].map((side) => side * size),
    );
  if (frame === 0) return stack(oval(4, 0, 6, 5, ramp[3]), oval(4, 0, 5, 4, WHITE));
  const whole = stack(petals(ramp[1], 1.1), petals(ramp[2], 0.85), petals(WHITE, 0.55));
  return frame === 1 ? whole : move(without(whole, oval(2, 0, 7, 4.5, 0)), 2, 0);
}

/** A star that opens into flecks. */
function impact(ramp: Ramp, frame: number): Picture {
  if (frame < 2)
    return stack(
      star(ramp[2], 4, 6 + frame * 2, 2.5, frame * 0.78),
      oval(0, 0, 3 - frame, 3 - frame, WHITE),
    );
  return stack(
    ...times(6, (ray) => {
      const [x, y] = [Math.cos((ray * TURN) / 6), Math.sin((ray * TURN) / 6)];
      return line(ramp[5 - frame], [x * (frame * 3 - 2), y * (frame * 3 - 2), x * 7, y * 7]);
    }),
  );
}

export const SHOTS: Cast = {
  shot: SHOT,
  "shot-heavy": HEAVY,
  "shot-echo": recolor(SHOT, AMBER, CYAN),
  "shot-heavy-echo": recolor(HEAVY, AMBER, CYAN),
  "shot-rail": pen(CYAN)(-6, -2, "..23344443. 234wwwwwww4 234wwwwwww4 ..23344443."),
  "shot-rocket": film(2, 50, (frame) =>
    stack(
      pen(FIRE)(
        -12,
        -2,
        frame ? "....1223 1.22344w 1.22344w ....1223" : "...1.233 ...1234w ...1234w ...1.233",
      ),
      inked(
        pen(STEEL, GREEN)(
          -4,
          -3,
          "cc......... bc44444dc.. .b44444ccdc .b33333bbbb ab22222bb.. aa.........",
        ),
      ),
    ),
  ),
  "shot-disc": film(3, 30, (frame) =>
    rimmed(
      stack(star(CYAN[2], 4, 5.5, 2.6, (frame * TURN) / 12), oval(0, 0, 2, 2, WHITE)),
      CYAN[0],
    ),
  ),
  "foe-shot": film(2, 90, (frame) =>
    inked(
      oval(0, 0, 4.6, 4.6, MAGENTA[1 + frame]),
      oval(0, 0, 3.6, 3.6, MAGENTA[2]),
      oval(0, 0, 2 + frame * 0.7, 2 + frame * 0.7, WHITE),
    ),
  ),
  /** A length of 32 world pixels, to be laid end to end. */
  beam: film(4, 45, (frame) =>
    stack(
      ...times(16, (x) => {
        const swell = Math.round(Math.sin((x / 16 - frame / 4) * TURN) * 1.3);
        const bands = [
          [INK, 6],
          [MAGENTA[1], 5],
          [MAGENTA[2], 4],
          [MAGENTA[3], 3],
          [WHITE, 2],
        ];
        return bands.flatMap(([color, half]) =>
          box(x, -half - swell, 1, 2 * (half + swell), color),
        );
      }),
    ),
  ),
  flash: film(3, 30, (frame) => muzzle(FIRE, frame)),
  "flash-cold": film(3, 30, (frame) => muzzle(CYAN, frame)),
  impact: film(4, 40, (frame) => impact(AMBER, frame)),
  "impact-cold": film(4, 40, (frame) => impact(CYAN, frame)),
  "foe-pop": film(3, 50, (frame) => ring(4 + frame * 1.5, 3 - frame, MAGENTA[2 - frame])),
  swipe: film(4, 35, (frame) => {
    const blade = without(oval(6, 0, 22, 25, WHITE), oval(-6 + frame * 2.5, frame * -2, 25, 26, 0));
    return blade
      .filter(([x, y]) => x > 4 && (frame > 0 || y < 4) && y > frame * 10 - 35)
      .map(([x, y]) => [
        x,
        y,
        Math.hypot((x - 6) / 22, y / 25) > 0.86 ? WHITE : CYAN[3 - (frame >> 1)],
      ]);
  }),
};
