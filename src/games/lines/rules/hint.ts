import { type BallColor, type Board, flowField, type Vec } from "byvalue";
import { LINE_LENGTH, type Position, runsThrough } from "./lines.ts";

export interface Hint {
  readonly from: Vec;
  readonly to: Vec;
}

/** How much a ball of this colour at this cell does towards lines. A finished line outweighs all else. */
function worthAt(board: Board, at: Vec, color: BallColor): number {
  return runsThrough(board, at, color).reduce(
    (sum, { length }) => sum + (length >= LINE_LENGTH ? 1000 * length : length * length * length),
    0,
  );
}

/** A legal move that completes the longest line if any does, and else builds the most; undefined if there is no move. */
export function hint({ board }: Position): Hint | undefined {
  let best: (Hint & { readonly gain: number }) | undefined;
  for (const from of board) {
    if (!from.value) continue;
    const { color } = from.value;
    const lifted = board.with(from.x, from.y, null);
    const lost = worthAt(lifted, from, color);
    for (const to of flowField(board, from, (cell) => cell === null)) {
      const gain =
        to.value > 0 && to.value < Infinity ? worthAt(lifted, to, color) - lost : -Infinity;
      if (gain > (best?.gain ?? -Infinity))
        best = { from: { x: from.x, y: from.y }, to: { x: to.x, y: to.y }, gain };
    }
  }
  return best && { from: best.from, to: best.to };
}
