// Kociemba's two phases: first orient every piece and bring the middle layer's edges into that layer,
// then finish with the moves that keep this so. Each is a depth-first search, cut by distance tables.
import {
  CORNER_ORDER,
  CORNER_TWIST,
  EDGE_FLIP,
  EDGE_ORDER,
  MIDDLE_ORDER,
  MIDDLE_PLACES,
} from "./coordinates.ts";
import { type Cube, MOVES, type Pieces, product, toPieces } from "./cube.ts";
import { movesToText } from "./notation.ts";
import { ALL_MOVES, CALM_MOVES, type Tables, tables } from "./tables.ts";

const MOST_MOVES = 22;
/** Up to this length, every shorter answer is ruled out first. */
const OPTIMAL_UP_TO = 7;
/** A long second phase costs more than trying other first ones. */
const LONGEST_SECOND_PHASE = 11;
/** First phases up to this length are tried with that limit, before any is tried without it. */
const QUICK_FIRST_PHASE = 12;
const NO_MOVE = 18;
const ORDERS = CORNER_ORDER.size;
const PLACINGS = MIDDLE_PLACES.size;

/** By the last move: those worth trying next. No face turns twice running, and opposite faces go in one order. */
function followers(moves: readonly number[]): (readonly number[])[] {
  const faceOf = (move: number): number => Math.floor(move / 3);
  return [
    ...ALL_MOVES.map((last) =>
      moves.filter((move) => faceOf(move) !== faceOf(last) && faceOf(move) !== faceOf(last) - 3),
    ),
    moves,
  ];
}

const FIRST_PHASE_MOVES = followers(ALL_MOVES);
const SECOND_PHASE_MOVES = followers(CALM_MOVES);

class Search {
  readonly #tables: Tables;
  readonly #path: number[] = [];
  /** The cube after each move of the path, as far as `#known` moves. */
  readonly #cubes: Pieces[];
  #known = 0;
  #most = 0;
  #longestSecond = 0;
  #length = 0;

  constructor(pieces: Pieces, built: Tables) {
    this.#cubes = [pieces];
    this.#tables = built;
  }

  /** An answer of at most so many moves, if there is one. */
  within(most: number): number[] | undefined {
    this.#most = most;
    this.#longestSecond = LONGEST_SECOND_PHASE;
    for (let length = 0; length <= Math.min(most, QUICK_FIRST_PHASE); length++)
      if (this.#tryFirstPhases(length)) return this.#path.slice(0, this.#length);
    // With no limit on the second phase the search is complete, and every cube has an answer of 20 moves.
    this.#longestSecond = Infinity;
    for (let length = 0; most > LONGEST_SECOND_PHASE && length <= most; length++)
      if (this.#tryFirstPhases(length)) return this.#path.slice(0, this.#length);
    return undefined;
  }

  #tryFirstPhases(length: number): boolean {
    const [pieces] = this.#cubes;
    return this.#orient(
      CORNER_TWIST.of(pieces),
      EDGE_FLIP.of(pieces),
      MIDDLE_PLACES.of(pieces),
      0,
      length,
      NO_MOVE,
    );
  }

  #orient(
    twistNow: number,
    flipNow: number,
    placesNow: number,
    depth: number,
    left: number,
    last: number,
  ): boolean {
    // A first phase that ends on a calm move was one already, a move sooner.
    if (left === 0)
      return (
        twistNow + flipNow + placesNow === 0 &&
        !CALM_MOVES.includes(last) &&
        this.#finishFrom(depth, last)
      );
    const { twist, flip, places, twistDistance, flipDistance } = this.#tables;
    const moves = FIRST_PHASE_MOVES[last];
    for (let each = 0; each < moves.length; each++) {
      const move = moves[each];
      const nextPlaces = places[placesNow * 18 + move];
      const nextTwist = twist[twistNow * 18 + move];
      if (twistDistance[nextTwist * PLACINGS + nextPlaces] >= left) continue;
      const nextFlip = flip[flipNow * 18 + move];
      if (flipDistance[nextFlip * PLACINGS + nextPlaces] >= left) continue;
      this.#path[depth] = move;
      if (this.#known > depth) this.#known = depth;
      if (this.#orient(nextTwist, nextFlip, nextPlaces, depth + 1, left - 1, move)) return true;
    }
    return false;
  }

  #finishFrom(depth: number, last: number): boolean {
    for (; this.#known < depth; this.#known++)
      this.#cubes[this.#known + 1] = product(
        this.#cubes[this.#known],
        MOVES[this.#path[this.#known]],
      );
    const pieces = this.#cubes[depth];
    const [corners, edges, middle] = [
      CORNER_ORDER.of(pieces),
      EDGE_ORDER.of(pieces),
      MIDDLE_ORDER.of(pieces),
    ];
    const least = Math.max(
      this.#tables.cornerDistance[middle * ORDERS + corners],
      this.#tables.edgeDistance[middle * ORDERS + edges],
    );
    const most = Math.min(this.#most - depth, this.#longestSecond);
    for (let length = least; length <= most; length++) {
      this.#length = depth + length;
      if (this.#finish(corners, edges, middle, depth, length, last)) return true;
    }
    return false;
  }

  #finish(
    cornersNow: number,
    edgesNow: number,
    middleNow: number,
    depth: number,
    left: number,
    last: number,
  ): boolean {
    if (left === 0) return cornersNow + edgesNow + middleNow === 0;
    const { corners, edges, middle, cornerDistance, edgeDistance } = this.#tables;
    const moves = SECOND_PHASE_MOVES[last];
    for (let each = 0; each < moves.length; each++) {
      const move = moves[each];
      const nextMiddle = middle[middleNow * 18 + move];
      const nextCorners = corners[cornersNow * 18 + move];
      if (cornerDistance[nextMiddle * ORDERS + nextCorners] >= left) continue;
      const nextEdges = edges[edgesNow * 18 + move];
      if (edgeDistance[nextMiddle * ORDERS + nextEdges] >= left) continue;
      this.#path[depth] = move;
      if (this.#finish(nextCorners, nextEdges, nextMiddle, depth + 1, left - 1, move)) return true;
    }
    return false;
  }
}

/** Moves that solve a cube: at most 22, and the fewest possible where that is seven or fewer. */
export function solve(cube: Cube): string {
  const search = new Search(toPieces(cube), tables());
  for (const most of [...Array(OPTIMAL_UP_TO + 1).keys(), MOST_MOVES]) {
    const moves = search.within(most);
    if (moves) return movesToText(moves);
  }
  throw new Error("This cube cannot be solved");
}
