import {
  CORNER_ORDER,
  CORNER_TWIST,
  type Coordinate,
  EDGE_FLIP,
  EDGE_ORDER,
  MIDDLE_ORDER,
  MIDDLE_PLACES,
} from "./coordinates.ts";
import { MOVES, type Pieces, product, SOLVED } from "./cube.ts";

export const ALL_MOVES = MOVES.map((_, move) => move);
/** The moves that keep the first phase's work: any turn of U or D, and half turns of the rest. */
export const CALM_MOVES = ALL_MOVES.filter((move) => move % 3 === 1 || move % 9 < 3);

/** By `value * 18 + move`: the coordinate after that move. */
type MoveTable = Uint16Array;

/**
 * Finds every value by making moves from the solved cube, so a coordinate needs no inverse. Only one
 * move of each face is made on a cube. Its others are that one repeated, which the table itself knows.
 */
function moveTable(coordinate: Coordinate, moves: readonly number[]): MoveTable {
  const table = new Uint16Array(coordinate.size * 18);
  const met = new Uint8Array(coordinate.size).fill(1, 0, 1);
  const basic = moves.filter((move) => move % 3 === 0 || !moves.includes(move - (move % 3)));
  const moved = [...SOLVED];
  const queue: Pieces[] = [SOLVED];
  for (const pieces of queue) {
    const value = coordinate.of(pieces);
    for (const move of basic) {
      const next = coordinate.of(product(pieces, MOVES[move], moved));
      table[value * 18 + move] = next;
      if (!met[next]) queue.push(moved.slice());
      met[next] = 1;
    }
  }
  for (const move of moves.filter((each) => !basic.includes(each))) {
    for (let at = move; at < table.length; at += 18)
      table[at] = table[table[at - 1] * 18 + move - (move % 3)];
  }
  return table;
}

const UNKNOWN = 255;

/** Gives `depth + 1` to the unknown entries that are a move from one at `depth`, and counts them. */
function spread(
  table: Uint8Array,
  a: MoveTable,
  b: MoveTable,
  moves: readonly number[],
  depth: number,
): number {
  const sizeB = b.length / 18;
  let count = 0;
  for (let row = 0; row < a.length / 18; row++) {
    const values: number[] = [];
    for (let value = 0; value < sizeB; value++)
      if (table[row * sizeB + value] === depth) values.push(value * 18);
    // Move by move, so that the writes stay within one row and the cache.
    for (const move of moves) {
      const nextRow = a[row * 18 + move] * sizeB;
      for (let each = 0; each < values.length; each++) {
        const next = nextRow + b[values[each] + move];
        if (table[next] !== UNKNOWN) continue;
        table[next] = depth + 1;
        count++;
      }
    }
  }
  return count;
}

/** The same from the other side, which is quicker once few entries are unknown. */
function gather(
  table: Uint8Array,
  a: MoveTable,
  b: MoveTable,
  moves: readonly number[],
  depth: number,
): number {
  const sizeB = b.length / 18;
  let count = 0;
  for (let row = 0, index = 0; row < a.length / 18; row++) {
    for (let value = 0; value < sizeB; value++, index++) {
      for (let each = 0; table[index] === UNKNOWN && each < moves.length; each++) {
        if (table[a[row * 18 + moves[each]] * sizeB + b[value * 18 + moves[each]]] !== depth)
          continue;
        table[index] = depth + 1;
        count++;
      }
    }
  }
  return count;
}

/** By `a * size of b + b`: the fewest moves that bring both coordinates to 0. */
function distanceTable(a: MoveTable, b: MoveTable, moves: readonly number[]): Uint8Array {
  const table = new Uint8Array((a.length / 18) * (b.length / 18)).fill(UNKNOWN, 1);
  for (let depth = 0, known = 1; known < table.length; depth++)
    known += (known * 3 > table.length ? gather : spread)(table, a, b, moves, depth);
  return table;
}

export type Tables = Readonly<
  Record<"twist" | "flip" | "places" | "corners" | "edges" | "middle", MoveTable> &
    Record<"twistDistance" | "flipDistance" | "cornerDistance" | "edgeDistance", Uint8Array>
>;

let built: Tables | undefined;

/** The solver's tables, 7 MB, which are built at the first call. `onProgress` gets the share that is done. */
export function tables(onProgress?: (share: number) => void): Tables {
  if (built) return built;
  let done = 0;
  const step = <T>(table: T): T => {
    onProgress?.(++done / 10);
    return table;
  };
  const [twist, flip, places] = [CORNER_TWIST, EDGE_FLIP, MIDDLE_PLACES].map((each) =>
    step(moveTable(each, ALL_MOVES)),
  );
  const [corners, edges, middle] = [CORNER_ORDER, EDGE_ORDER, MIDDLE_ORDER].map((each) =>
    step(moveTable(each, CALM_MOVES)),
  );
  const [twistDistance, flipDistance] = [twist, flip].map((each) =>
    step(distanceTable(each, places, ALL_MOVES)),
  );
  const [cornerDistance, edgeDistance] = [corners, edges].map((each) =>
    step(distanceTable(middle, each, CALM_MOVES)),
  );
  built = {
    twist,
    flip,
    places,
    corners,
    edges,
    middle,
    twistDistance,
    flipDistance,
    cornerDistance,
    edgeDistance,
  };
  return built;
}
