// The rules of Lines, as pure functions from value to value.
import {
  BALL_COLORS,
  type BallColor,
  type Board,
  ball,
  createBoard,
  createRandom,
  gridPath,
  type Outcome,
  type Random,
  type Vec,
} from "byvalue";

export const LINE_LENGTH = 5;
const NEW_BALLS = 3;
const FIRST_BALLS = 5;

export interface Position {
  readonly board: Board;
  /** The colours that come next. */
  readonly next: readonly BallColor[];
  readonly score: number;
  /** All that chance will do follows from this, so an undo rerolls nothing. */
  readonly seed: number;
}

export interface Turn {
  readonly position: Position;
  readonly path: readonly Vec[];
  /** The balls that came, and the board with them on it, before any line was taken off. */
  readonly added: readonly Vec[];
  readonly beforeClearing: Board;
  readonly cleared: readonly Vec[];
}

const AXES: readonly Vec[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 1 },
  { x: 1, y: -1 },
];

/** For each of the four axes, the unbroken run of one colour through a cell, were a ball of that colour there. */
export function runsThrough(board: Board, at: Vec, color: BallColor): Vec[][] {
  return AXES.map((axis) => {
    const run = [{ x: at.x, y: at.y }];
    for (const sign of [-1, 1]) {
      for (
        let x = at.x + sign * axis.x, y = at.y + sign * axis.y;
        board.at(x, y)?.color === color;
        x += sign * axis.x, y += sign * axis.y
      )
        run.push({ x, y });
    }
    return run;
  });
}

/** The cells of all lines through these cells, each once. */
function linesThrough(board: Board, cells: readonly Vec[]): Vec[] {
  const lined = cells.flatMap((at) => {
    const color = board.at(at.x, at.y)?.color;
    return color
      ? runsThrough(board, at, color)
          .filter((run) => run.length >= LINE_LENGTH)
          .flat()
      : [];
  });
  return [...new Map(lined.map((at) => [at.y * board.width + at.x, at])).values()];
}

/** 10 for five balls, 12 for six, 18 for seven, 28 for eight, and so on. */
function scoreFor(balls: number): number {
  const extra = balls - LINE_LENGTH;
  return balls === 0 ? 0 : 10 + 2 * extra * extra;
}

/** A small board has fewer colours, or no line would ever fit. */
function drawColors(random: Random, board: Board, count: number): BallColor[] {
  const colors =
    board.width * board.height < 64
      ? BALL_COLORS.filter((color) => color !== "orange" && color !== "cyan")
      : BALL_COLORS;
  return Array.from({ length: count }, () => random.pick(colors));
}

/** Puts the coming balls on free cells, as many as there is room for. */
function dropBalls({ board, next, score, seed }: Position): { position: Position; added: Vec[] } {
  const random = createRandom(seed);
  // Drawn first, so that they are the same whichever move was made.
  const coming = { next: drawColors(random, board, NEW_BALLS), seed: random.whole(0, 0xffffffff) };
  const added: Vec[] = [];
  let filled = board;
  for (const color of next) {
    const free = [...filled].filter(({ value }) => value === null);
    if (free.length === 0) break;
    const { x, y } = random.pick(free);
    filled = filled.with(x, y, ball(color));
    added.push({ x, y });
  }
  return { position: { board: filled, score, ...coming }, added };
}

function clear(position: Position, cells: readonly Vec[]): Position {
  return {
    ...position,
    board: cells.reduce((board, { x, y }) => board.with(x, y, null), position.board),
    score: position.score + scoreFor(cells.length),
  };
}

export function newPosition(size: number, seed: number): Position {
  if (!Number.isInteger(size) || size < LINE_LENGTH || size > 15)
    throw new RangeError(
      `The size is ${size}, but must be a whole number from ${LINE_LENGTH} to 15`,
    );
  const board = createBoard(size, size);
  const random = createRandom(seed);
  const { position, added } = dropBalls({
    board,
    next: drawColors(random, board, FIRST_BALLS),
    score: 0,
    seed: random.whole(0, 0xffffffff),
  });
  return linesThrough(position.board, added).length > 0
    ? newPosition(size, position.seed)
    : position;
}

export function isOver({ board }: Position): boolean {
  return !board.cells.includes(null);
}

export function move(
  position: Position,
  from: Vec,
  to: Vec,
): Outcome<"no-ball" | "occupied" | "blocked", Turn> {
  const { board } = position;
  const moved = board.at(from.x, from.y);
  if (!moved) return { ok: false, reason: "no-ball" };
  if (board.at(to.x, to.y) !== null) return { ok: false, reason: "occupied" };
  const path = gridPath(board, from, to, (cell) => cell === null);
  if (!path) return { ok: false, reason: "blocked" };

  const arrived = { ...position, board: board.with(from.x, from.y, null).with(to.x, to.y, moved) };
  const line = linesThrough(arrived.board, [to]);
  const { position: filled, added } =
    line.length > 0 ? { position: arrived, added: [] } : dropBalls(arrived);
  const cleared = line.length > 0 ? line : linesThrough(filled.board, added);
  const after = clear(filled, cleared);
  // With no ball left there could be no move, so the next ones come at once.
  const isEmpty = after.board.cells.every((cell) => cell === null);
  return {
    ok: true,
    position: isEmpty ? dropBalls(after).position : after,
    path,
    added,
    beforeClearing: filled.board,
    cleared,
  };
}
