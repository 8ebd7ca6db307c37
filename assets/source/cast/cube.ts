// The player and its echo.
import {
  type Cast,
  faded,
  film,
  inked,
  lean,
  move,
  type Picture,
  recolor,
  rimmed,
  solid,
  squash,
  stack,
} from "./pixels.ts";
import { AMBER, CYAN, GHOST, GREEN, INK, LILAC, WHITE } from "./ramps.ts";
import { box, pen, shadow } from "./shapes.ts";

const draw = pen(CYAN);

export const CUBE = draw(
  -7,
  -9,
  `
  .444444444444.
  4www4w44444444
  4w444444444443
  44444444444433
  w3333333333322
  43333333333332
  43333333333332
  33333333333332
  33333333333332
  33333333333332
  33333333333322
  33333333333222
  23333333322221
  22222222222211
  .111111111111.`,
);

const EYES = draw(-4, -1, "w#....w# ##....## ##....## ##....##");
const foot = (x: number, y: number): Picture => inked(draw(x, y, "232 121"));
const standing = (body: Picture): Picture => stack(foot(-5, 6), foot(2, 6), inked(body));

function walking(frame: number): Picture {
  const stride = [2, 1, -1, -2, -1, 1][frame];
  const body = frame % 3 ? move(CUBE, 0, -(frame % 3)) : squash(CUBE, 1.12, 0.94, 6);
  const [left, right] = [frame > 3 ? 5 : 6, frame === 1 || frame === 2 ? 5 : 6];
  return stack(foot(-5 + stride, left), foot(2 - stride, right), inked(body));
}

function ghost(frame: number): Picture {
  const hem = [0, 1, 2, 3].map((tatter) =>
    box(-7 + tatter * 4, 5, 2, 1 + ((tatter + frame) % 3), GHOST[0]),
  );
  const body = rimmed(stack(recolor(CUBE, CYAN, GHOST), ...hem), CYAN[0]);
  return body.map(([x, y, color]) => [x, y, color, (y + frame * 2 + 12) % 6 ? 0.9 : 0.7]);
}

export const PORTRAIT = inked(move(CUBE, 0, 1), move(EYES, 1, -1));

const FIRST: Cast = {
  player: film(2, [520, 380], (frame) =>
    stack(shadow(7, 9), standing(frame ? squash(CUBE, 1, 0.94, 6) : CUBE)),
  ),
  "player-walk": film(6, 60, (frame) => stack(shadow(7, 9), walking(frame))),
  "player-dash": film(2, 80, (frame) =>
    stack(shadow(7, 8), rimmed(move(squash(CUBE, 1.25 - frame * 0.1, 0.8), 0, -1), WHITE)),
  ),
  "player-wreck": stack(
    shadow(6, 13, 4),
    inked(
      draw(
        -12,
        -4,
        `
      ...44444...
      .44ww4443..
      4444444332.
      w33333332..
      43#3#33321.
      333#3332...
      33#3#33221.
      333333222..
      2222222211.
      .1111111...`,
      ),
    ),
    inked(lean(draw(2, -1, ".44443 ..3332 3#3#32 .3#322 2#2#21 .11111"), 0.3, 5)),
    inked(draw(-2, 8, "43 21"), draw(11, 6, "32"), draw(-14, 8, "3")),
  ),
};

/** The same cube for the other seats, as "player2" and so on. */
const FRIENDS: Cast = Object.fromEntries(
  [GREEN, AMBER, LILAC].flatMap((ramp, index) =>
    Object.entries(FIRST).map(([name, drawn]) => [
      name.replace("player", `player${index + 2}`),
      "frames" in drawn
        ? { ...drawn, frames: drawn.frames.map((each) => recolor(each, CYAN, ramp)) }
        : recolor(drawn, CYAN, ramp),
    ]),
  ),
);

export const CUBES: Cast = {
  ...FIRST,
  ...FRIENDS,
  "player-flash": solid(standing(CUBE)),
  eyes: film(4, [2300, 50, 70, 50], (frame) =>
    frame ? draw(-4, frame === 2 ? 2 : 1, frame === 2 ? "##....##" : "##....## ##....##") : EYES,
  ),
  "eyes-hurt": draw(-4, -1, "##....## .##..##. ..#..#.. ##....##"),
  "eyes-glad": draw(-5, -1, ".##....##. #..#..#..# .......... ...#..#... ....##...."),
  echo: film(3, 90, ghost),
  "echo-eyes": faded(recolor(EYES, [INK], [CYAN[0]]), 0.9),
};
