import { CORNERS, destinations, FACES, PLACE_STICKERS, PLACES } from "./geometry.ts";

declare const cubeBrand: unique symbol;

/** A cube is twenty characters, one for each place: which piece is there, and how it is turned. So `===` compares cubes. */
export type Cube = string & { readonly [cubeBrand]: true };

/** The same as numbers: by place, `piece * 4 + twist`. */
export type Pieces = readonly number[];

const FIRST_CHARACTER = 40;

export const toCube = (pieces: Pieces): Cube =>
  String.fromCharCode(...pieces.map((piece) => FIRST_CHARACTER + piece)) as Cube;

export function toPieces(cube: Cube): number[] {
  if (typeof cube !== "string" || cube.length !== PLACES.length)
    throw new TypeError("This is not a cube. Get one from solvedCube, turn or parseFacelets");
  return PLACES.map((_, place) => cube.charCodeAt(place) - FIRST_CHARACTER);
}

export const SOLVED: Pieces = PLACES.map((_, piece) => piece * 4);
export const solvedCube: Cube = toCube(SOLVED);

/** A move is the cube that it makes of a solved one, so making a move is this product. It is written to `into`. */
export function product(pieces: Pieces, move: Pieces, into: number[] = [...SOLVED]): number[] {
  const corners = CORNERS;
  for (let place = 0; place < move.length; place++) {
    const piece = pieces[move[place] >> 2];
    const twist = (piece & 3) + (move[place] & 3);
    const whole = place < corners ? 3 : 2;
    into[place] = (piece & ~3) | (twist >= whole ? twist - whole : twist);
  }
  return into;
}

function quarterTurn(face: number): Pieces {
  const goesTo = destinations(face);
  const pieces = [...SOLVED];
  for (const [piece, [first]] of PLACE_STICKERS.entries()) {
    const place = PLACE_STICKERS.findIndex((stickers) => stickers.includes(goesTo[first]));
    pieces[place] = piece * 4 + PLACE_STICKERS[place].indexOf(goesTo[first]);
  }
  return pieces;
}

/** The 18 face turns. Move `face * 3 + n` is n + 1 clockwise quarters. */
export const MOVES: readonly Pieces[] = [...FACES].flatMap((_, face) => {
  const once = quarterTurn(face);
  const twice = product(once, once);
  return [once, twice, product(twice, once)];
});

/** The twelve cubes that are one quarter turn away. */
export function children(cube: Cube): Cube[] {
  const pieces = toPieces(cube);
  return MOVES.filter((_, move) => move % 3 !== 1).map((move) => toCube(product(pieces, move)));
}
