// Where the 54 stickers are, with x to the right, y up and z to the front. All else is worked out from this.

export const FACES = "URFDLB";

export type Point = readonly [x: number, y: number, z: number];

/** Each face's outward direction, and the directions of its columns and rows as they are read. */
export const FRAMES: readonly (readonly [normal: Point, right: Point, down: Point])[] = [
  [
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, 1],
  ],
  [
    [1, 0, 0],
    [0, 0, -1],
    [0, -1, 0],
  ],
  [
    [0, 0, 1],
    [1, 0, 0],
    [0, -1, 0],
  ],
  [
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, -1],
  ],
  [
    [-1, 0, 0],
    [0, 0, 1],
    [0, -1, 0],
  ],
  [
    [0, 0, -1],
    [-1, 0, 0],
    [0, -1, 0],
  ],
];

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const plus = (a: Point, b: Point, times = 1): Point => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
  a[2] + b[2] * times,
];

/** Turns a point clockwise about an axis, as seen from the axis's tip, by the angle of this cosine and sine. */
export function rotate(point: Point, axis: Point, cosine: number, sine: number): Point {
  const across: Point = [
    axis[1] * point[2] - axis[2] * point[1],
    axis[2] * point[0] - axis[0] * point[2],
    axis[0] * point[1] - axis[1] * point[0],
  ];
  return plus(
    plus(plus([0, 0, 0], point, cosine), across, -sine),
    axis,
    dot(axis, point) * (1 - cosine),
  );
}

export interface Sticker {
  /** The middle of the small cube that it is on. */
  readonly piece: Point;
  readonly normal: Point;
}

export const STICKERS: readonly Sticker[] = FRAMES.flatMap(([normal, right, down]) =>
  Array.from({ length: 9 }, (_, index) => ({
    normal,
    piece: plus(plus(normal, right, (index % 3) - 1), down, Math.floor(index / 3) - 1),
  })),
);

function stickerAt(piece: Point, normal: Point): number {
  return STICKERS.findIndex(
    (each) =>
      dot(each.normal, normal) === 1 && each.piece.every((value, axis) => value === piece[axis]),
  );
}

/** For each sticker, where it goes in a clockwise quarter turn of a face. */
export function destinations(face: number): number[] {
  const [axis] = FRAMES[face];
  return STICKERS.map(({ piece, normal }, index) =>
    dot(piece, axis) === 1
      ? stickerAt(rotate(piece, axis, 0, 1), rotate(normal, axis, 0, 1))
      : index,
  );
}

/** The places, each named by its faces: corners clockwise from the top or bottom, then the edges with the middle layer's last. */
export const PLACES = "URF UFL ULB UBR DFR DLF DBL DRB UR UF UL UB DR DF DL DB FR FL BL BR".split(
  " ",
);
export const CORNERS = 8;

/** The stickers of each place, in the order of its name. */
export const PLACE_STICKERS: readonly (readonly number[])[] = PLACES.map((name) => {
  const normals = [...name].map((letter) => FRAMES[FACES.indexOf(letter)][0]);
  return normals.map((normal) =>
    stickerAt(
      normals.reduce((sum, each) => plus(sum, each)),
      normal,
    ),
  );
});
