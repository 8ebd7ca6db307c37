import { INK, PLAYER, STEEL } from "./palette.ts";
import { type Drawing, drawing, group, rect } from "./svg.ts";

/** Each letter is a stroke in a box of 20 by 28. */
const LETTERS: Readonly<Record<string, string>> = {
  H: "M0 -4 V32 M20 -4 V32 M0 14 H20",
  O: "M4 0 H16 L20 4 V24 L16 28 H4 L0 24 V4 Z",
  L: "M0 -4 V28 H22",
  D: "M0 0 H13 L20 7 V21 L13 28 H0 Z",
  U: "M0 -4 V24 L4 28 H16 L20 24 V-4",
  T: "M-4 0 H24 M10 0 V32",
};

const stroke = (path: string, color: string, drop: number): string =>
  `<path d="${path}" transform="translate(0 ${drop})" fill="none" stroke="${color}" stroke-width="8"/>`;

/** The first O is the player. */
const CUBE =
  rect(-5, -4, 30, 40, PLAYER.dark, 4) +
  rect(-5, -4, 30, 31, PLAYER.main, 4) +
  rect(5, 6, 4.5, 10, INK, 2.2) +
  rect(15, 6, 4.5, 10, INK, 2.2);

export const LOGO: Drawing = drawing(
  236,
  44,
  ...[..."HOLDOUT"].map((letter, index) =>
    group(
      `transform="translate(${-112 + index * 34 - (index > 2 ? 2 : 0)} -16)"`,
      index === 1
        ? CUBE
        : stroke(LETTERS[letter], STEEL.dark, 4) + stroke(LETTERS[letter], STEEL.light, 0),
    ),
  ),
);
