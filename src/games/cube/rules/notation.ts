import { type Cube, MOVES, product, toCube, toPieces } from "./cube.ts";
import { FACES } from "./geometry.ts";

const LONGEST_TEXT = 1_000_000;

/** Reads moves with or without spaces or commas, with any kind of prime, and with a count before or after it. */
export function parseMoves(text: string): number[] {
  if (text.length > LONGEST_TEXT)
    throw new RangeError(
      `The moves have ${text.length} characters, and the limit is ${LONGEST_TEXT}`,
    );
  const moves: number[] = [];
  const token = /[\s,;()]+(?!\d)|([URFDLB])(['’‘′`´ʼ]?)([123²]?)(['’‘′`´ʼ]?)/y;
  for (let at = 0; at < text.length; at = token.lastIndex) {
    const match = token.exec(text);
    if (!match || (match[2] && match[4])) {
      const rest = text.slice(at).trimStart();
      const why = /^[urfdlb]/.test(rest)
        ? "Write faces as capitals: a small letter means a wide turn, which is not supported"
        : "A move is U, R, F, D, L or B, and then ', 2 or nothing";
      throw new SyntaxError(
        `"${rest.split(/\s/)[0].slice(0, 8)}" at character ${text.length - rest.length + 1} is not a move. ${why}`,
      );
    }
    const [, face, primeBefore, count, primeAfter] = match;
    const quarters = count === "²" ? 2 : Number(count || 1);
    if (face)
      moves.push(
        FACES.indexOf(face) * 3 + (primeBefore || primeAfter ? 4 - quarters : quarters) - 1,
      );
  }
  return moves;
}

export function movesToText(moves: readonly number[]): string {
  return moves.map((move) => FACES[Math.floor(move / 3)] + ["", "2", "'"][move % 3]).join(" ");
}

/** The cube after some moves, such as "R U2 F'". */
export function turn(cube: Cube, moves: string): Cube {
  return toCube(
    parseMoves(moves).reduce((pieces, move) => product(pieces, MOVES[move]), toPieces(cube)),
  );
}
