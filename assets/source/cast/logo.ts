import { CUBE } from "./cube.ts";
import {
  inked,
  lookUp,
  move,
  type Picture,
  rimmed,
  solid,
  squash,
  stack,
  times,
  without,
} from "./pixels.ts";
import { CYAN, INK, IRON, STEEL, WHITE } from "./ramps.ts";
import { line, pen, polygon } from "./shapes.ts";

/** The corners of each letter in a box of 16 by 20, and then those of its hole. */
const LETTERS: Readonly<Record<string, string>> = {
  H: "0,0,6,0,6,7,10,7,10,0,16,0,16,20,10,20,10,12,6,12,6,20,0,20",
  L: "0,0,6,0,6,15,14,15,14,20,0,20",
  D: "0,0,12,0,16,4,16,16,12,20,0,20 6,5,10,5,10,15,6,15",
  O: "3,0,13,0,16,3,16,17,13,20,3,20,0,17,0,3 6,5,10,5,10,15,6,15",
  U: "0,0,6,0,6,15,10,15,10,0,16,0,16,17,13,20,3,20,0,17",
  T: "0,0,16,0,16,5,11,5,11,20,5,20,5,5,0,5",
};

function letter(name: string, x: number): Picture {
  const [shape, hole = []] = LETTERS[name]
    .split(" ")
    .map((path) => polygon(0, path.split(",").map(Number)));
  const face = without(shape, hole);
  const at = lookUp(face);
  const lit = face.map(([px, py]): Picture[number] => {
    const band = py + ((px + py) % 2) * 0.6;
    return [
      px,
      py,
      !at(px, py - 1) || !at(px - 1, py) ? WHITE : STEEL[band < 9.5 ? 3 : band < 16.5 ? 2 : 1],
    ];
  });
  return move(
    stack(...times(3, (step) => solid(move(face, 0, 3 - step), IRON[step ? 2 : 1])), lit),
    x,
    -11,
  );
}

const BIG_CUBE = move(squash(CUBE, 1.43, 1.55), -36, 2);
const EYES = pen(CYAN)(
  -41,
  -4,
  "##.......## w###...#### ww#.....ww# ###.....### ###.....### ###.....### .#.......#.",
);
const hole = (x: number, y: number): Picture => pen(STEEL)(x, y, ".11. 1##2 1##w .ww.");

/** The first O is the player. */
export const LOGO: Picture = rimmed(
  inked(
    ...[..."HLDOUT"].map((name, index) => letter(name, [-64, -24, -8, 10, 28, 46][index])),
    BIG_CUBE,
    EYES,
    hole(-7, -7),
    hole(39, 0),
    line(IRON[2], [53, -11, 55, -8, 54, -6]),
  ),
  INK,
);
