import { isRecord, mustBe } from "../values/bad-value.ts";
import { BALL_COLORS, type Ball, ball, ballOf } from "./ball.ts";
import { Grid } from "./grid.ts";
import { gridFromJson, gridFromText, gridToText, type Legend } from "./grid-io.ts";

/** A grid whose cells hold a ball, or null where they are empty. */
export type Board = Grid<Ball | null>;

function boardCell(value: unknown): Ball | null {
  if (value === null) return null;
  if (!isRecord(value)) throw mustBe(value, "a ball, or null for an empty cell");
  return ballOf(value.color, ".color");
}

function legendOf(letter: (initial: string) => string): Legend<Ball | null> {
  const balls = BALL_COLORS.map((color) => [letter(color[0]), ball(color)]);
  return { ".": null, ...Object.fromEntries(balls) };
}

const WRITTEN = legendOf((initial) => initial.toUpperCase());
const READ = { ...WRITTEN, ...legendOf((initial) => initial) };

/** An empty board. */
export function createBoard(width: number, height: number): Board {
  return Grid.build(width, height, () => null, boardCell);
}

/** One line per row: a colour's initial for a ball, and a dot for an empty cell. */
export function boardToText(board: Board): string {
  return gridToText(board, WRITTEN);
}

/** Reads what `boardToText` writes, in either case and with any spacing. */
export function boardFromText(text: string): Board {
  return createBoard(1, 1).adopt(gridFromText(text, READ));
}

/** Reads the parsed form of `JSON.stringify(board)`. */
export function boardFromJson(json: unknown): Board {
  return createBoard(1, 1).adopt(gridFromJson(json));
}
