import { BALL_COLORS, ball, boardFromJson, boardFromText, boardToText, createBoard } from "byvalue";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll } from "../../property.ts";

const writes = fc.array(
  fc.tuple(fc.nat(4), fc.nat(2), fc.option(fc.constantFrom(...BALL_COLORS).map(ball))),
  { size: "medium" },
);
const filled = (list) =>
  list.reduce((board, [x, y, cell]) => board.with(x, y, cell), createBoard(5, 3));

describe("a ball", () => {
  test("has one of seven colours, and cannot be changed", () => {
    expect(BALL_COLORS).toHaveLength(7);
    expect(ball("pink")).toEqual({ color: "pink" });
    expect(() => Object.assign(ball("pink"), { color: "red" })).toThrow(TypeError);
  });

  test.each(["mauve", "", "Pink", undefined, null, 3])(
    "of colour %j is refused by name",
    (color) => {
      expect(() => ball(color)).toThrow(
        `color is ${JSON.stringify(color)}, but must be one of "red"`,
      );
    },
  );
});

describe("a board", () => {
  test("is null where empty and undefined off its edges", () => {
    const board = createBoard(9, 4);
    expect([board.at(0, 0), board.at(8, 3)]).toEqual([null, null]);
    for (const [x, y] of [
      [9, 0],
      [0, 4],
      [-1, 1],
      [0.5, 0],
      [Number.NaN, 0],
    ])
      expect(board.at(x, y)).toBeUndefined();
  });

  test("gives a new board for a write, with one cell changed and no row shared", () => {
    const empty = createBoard(9, 9);
    const next = empty.with(4, 5, ball("pink"));
    expect([...next].filter(({ value }) => value)).toEqual([
      { x: 4, y: 5, value: { color: "pink" } },
    ]);
    expect(empty.at(4, 5)).toBeNull();
    expect(next.equals(empty)).toBe(false);
    expect(next.with(4, 5, null).equals(empty)).toBe(true);
  });

  test("never changes, whatever is written after it", () => {
    forAll([writes, writes], (first, second) => {
      const board = filled(first);
      const text = boardToText(board);
      for (const [x, y, cell] of second) expect(board.with(x, y, cell).at(x, y)).toEqual(cell);
      board.toJSON().rows[0].fill(ball("red"));
      expect(boardToText(board)).toBe(text);
    });
  });

  test("names the value in a bad size, place or cell", () => {
    const board = createBoard(3, 2);
    expect(() => createBoard(0, 2)).toThrow("width is 0");
    expect(() => createBoard(2, 2.5)).toThrow("height is 2.5");
    expect(() => createBoard(1e6, 1e6)).toThrow("[1000000, 1000000]");
    expect(() => board.with(3, 0, null)).toThrow("(3, 0)");
    expect(() => board.with(0, 1, { color: "mauve" })).toThrow('cell (0, 1).color is "mauve"');
    expect(() => board.with(0, 0, undefined)).toThrow("is undefined");
  });

  test("keeps its balls when resized, and stays a board", () => {
    const board = boardFromText("RG\nBY");
    expect(boardToText(board.resize(3, 1))).toBe("RG.");
    expect(boardToText(board.resize(1, 3, ball("pink")))).toBe("R\nB\nP");
    expect(() => board.resize(3, 3).with(2, 2, "red")).toThrow("a ball");
  });

  test("differs from one of another shape", () => {
    expect(createBoard(2, 3).equals(createBoard(3, 2))).toBe(false);
  });

  test("survives text and JSON", () => {
    forAll([writes], (list) => {
      const board = filled(list);
      expect(boardFromText(boardToText(board)).equals(board)).toBe(true);
      expect(boardFromJson(JSON.parse(JSON.stringify(board))).equals(board)).toBe(true);
    });
  });

  test("reads text with a byte-order mark, CRLF, spaces and small letters", () => {
    expect(boardToText(boardFromText("\uFEFF\r\n  r . Y \r\n\t.P.\r\n\r\n"))).toBe("R.Y\n.P.");
  });

  test("says where text or JSON is wrong", () => {
    expect(() => boardFromText("..\n.X")).toThrow('Line 2, column 2 is "X"');
    expect(() => boardFromText("..\n...")).toThrow("Line 2 has 3 cells, but the first row has 2");
    expect(() => boardFromText(" ")).toThrow("holds no cells");
    expect(() => boardFromJson({ width: 2, height: 1, rows: [[null]] })).toThrow("Row 0 is [null]");
    expect(() => boardFromJson({ width: 1, height: 1, rows: [[{ color: "tan" }]] })).toThrow(
      '"tan"',
    );
  });
});
