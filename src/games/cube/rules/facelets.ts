import { type Cube, type Pieces, toCube, toPieces } from "./cube.ts";
import { CORNERS, FACES, PLACE_STICKERS, PLACES } from "./geometry.ts";

/** The 54 stickers, face by face in the order URFDLB, each as the letter of the face that it belongs on. */
export function facelets(cube: Cube): string {
  const letters = [...FACES].flatMap((face) => Array<string>(9).fill(face));
  for (const [place, piece] of toPieces(cube).entries()) {
    const stickers = PLACE_STICKERS[place];
    for (const [side, letter] of [...PLACES[piece >> 2]].entries())
      letters[stickers[(side + (piece & 3)) % stickers.length]] = letter;
  }
  return letters.join("");
}

/** Any six letters will do for the colours. The centres say which is which. */
export function readStickers(text: string): string {
  const symbols = [
    ...text
      .slice(0, 10_000)
      .replace(/[\s,;|]/g, "")
      .toUpperCase(),
  ];
  if (symbols.length !== 54)
    throw new Error(`A cube has 54 stickers, and this has ${symbols.length}`);
  const counts = new Map<string, number>();
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const wrong = [...counts]
    .filter(([, count]) => count !== 9)
    .map(([symbol, count]) => `${count} of ${symbol}`);
  if (wrong.length > 0)
    throw new Error(
      `The colour counts are wrong: there must be 9 of each, and there are ${wrong.join(", ")}`,
    );
  const centres = [...FACES].map((_, face) => symbols[face * 9 + 4]);
  if (new Set(centres).size < 6)
    throw new Error(`The six centres must all differ, and they are ${centres.join(" ")}`);
  return symbols.map((symbol) => FACES[centres.indexOf(symbol)]).join("");
}

function pieceAt(letters: string, place: number): number {
  const seen = PLACE_STICKERS[place].map((sticker) => letters[sticker]).join("");
  for (let twist = 0; twist < seen.length; twist++) {
    const piece = PLACES.indexOf(seen.slice(twist) + seen.slice(0, twist));
    if (piece >= 0) return piece * 4 + twist;
  }
  throw new Error(
    `There is an unknown piece at ${PLACES[place]}: no ${place < CORNERS ? "corner" : "edge"} has the colours of ${[...seen].join(", ")} in that order`,
  );
}

const twistOf = (pieces: Pieces): number => pieces.reduce((sum, piece) => sum + (piece & 3), 0);

/** Reads 54 stickers. A cube that no turning could solve is refused with the cause. */
export function parseFacelets(text: string): Cube {
  const letters = readStickers(text);
  const pieces = PLACES.map((_, place) => pieceAt(letters, place));
  const order = pieces.map((piece) => piece >> 2);
  const twice = order.find((piece, place) => order.indexOf(piece) !== place);
  if (twice !== undefined)
    throw new Error(
      `There is an unknown piece: ${PLACES[twice]} is there twice, and a cube has only one`,
    );
  if (twistOf(pieces.slice(0, CORNERS)) % 3 !== 0)
    throw new Error("There is a twisted corner: one has been turned in its place");
  if (twistOf(pieces.slice(CORNERS)) % 2 !== 0)
    throw new Error("There is a flipped edge: one has been turned over in its place");
  const inversions = order.reduce(
    (sum, piece, place) => sum + order.slice(place).filter((later) => later < piece).length,
    0,
  );
  if (inversions % 2 !== 0) throw new Error("There are swapped pieces: two have changed places");
  return toCube(pieces);
}
