// A coordinate is one aspect of a cube as a small number. It is 0 where that aspect is solved.
import type { Pieces } from "./cube.ts";
import { CORNERS } from "./geometry.ts";

const MIDDLE_EDGES = 16;

export interface Coordinate {
  readonly size: number;
  of(pieces: Pieces): number;
}

/** The last piece's twist follows from the others'. */
function twists(first: number, count: number, base: number, size: number): Coordinate {
  return {
    size,
    of(pieces) {
      let value = 0;
      for (let place = first; place < first + count - 1; place++)
        value = value * base + (pieces[place] & 3);
      return value;
    },
  };
}

/** The rank of the order of the pieces in some places. */
function order(first: number, count: number, size: number): Coordinate {
  return {
    size,
    of(pieces) {
      let value = 0;
      for (let place = first; place < first + count; place++) {
        value *= first + count - place;
        // The sign bit counts the smaller pieces without a branch that could not be predicted.
        for (let later = place + 1; later < first + count; later++)
          value += (pieces[later] - pieces[place]) >>> 31;
      }
      return value;
    },
  };
}

function choose(from: number, count: number): number {
  return count === 0 ? 1 : from < count ? 0 : (choose(from - 1, count - 1) * from) / count;
}

export const CORNER_TWIST = twists(0, CORNERS, 3, 2187);
export const EDGE_FLIP = twists(CORNERS, 12, 2, 2048);

/** Which four places hold the middle layer's edges. */
export const MIDDLE_PLACES: Coordinate = {
  size: 495,
  of(pieces) {
    let value = 0;
    let met = 0;
    for (let back = 0; back < 12; back++)
      if (pieces[19 - back] >> 2 >= MIDDLE_EDGES) value += choose(back, ++met);
    return value;
  },
};

// These three mean something only once the first three are 0.
export const CORNER_ORDER = order(0, CORNERS, 40_320);
export const EDGE_ORDER = order(CORNERS, 8, 40_320);
export const MIDDLE_ORDER = order(MIDDLE_EDGES, 4, 24);
