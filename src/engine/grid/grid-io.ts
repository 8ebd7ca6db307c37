import { expectValue, isRecord, mustBe, oneOfRule, show } from "../values/bad-value.ts";
import { type DeepReadonly, equal } from "../values/data.ts";
import { createGrid, type Grid } from "./grid.ts";

/** The cell that each character stands for. */
export type Legend<T> = Readonly<Record<string, T>>;

/** One line per row and one character per cell. Throws on a cell that the legend lacks. */
export function gridToText<T>(grid: Grid<T>, legend: Legend<T>): string {
  const symbols = Object.keys(legend);
  const symbolOf = (cell: T, x: number, y: number): string => {
    const symbol = symbols.find((each) => equal(legend[each], cell));
    if (symbol === undefined) throw mustBe(cell, "in the legend", `cell (${x}, ${y})`);
    return symbol;
  };
  return grid
    .toJSON()
    .rows.map((row, y) => row.map((cell, x) => symbolOf(cell, x, y)).join(""))
    .join("\n");
}

/**
 * Reads what `gridToText` writes. Empty lines are skipped, and so is white space unless the legend
 * gives it a meaning, so a grid may be indented or spaced out.
 */
export function gridFromText<T>(text: string, legend: Legend<T>): Grid<DeepReadonly<T>> {
  const rows: T[][] = [];
  for (const [index, line] of text.split(/\r\n|\r|\n/).entries()) {
    const row: T[] = [];
    for (const [column, symbol] of [...line].entries()) {
      if (Object.hasOwn(legend, symbol)) row.push(legend[symbol]);
      else if (symbol.trim() !== "") {
        throw mustBe(
          symbol,
          oneOfRule(Object.keys(legend)),
          `Line ${index + 1}, column ${column + 1}`,
        );
      }
    }
    if (row.length === 0) continue;
    if (rows.length > 0 && row.length !== rows[0].length) {
      throw new Error(
        `Line ${index + 1} has ${row.length} cells, but the first row has ${rows[0].length}`,
      );
    }
    rows.push(row);
  }
  if (rows.length === 0) throw new Error(`The text ${show(text)} holds no cells`);
  return createGrid(rows[0].length, rows.length, (x, y) => rows[y][x]);
}

/** Reads the parsed form of `JSON.stringify(grid)`. The cells may be any plain data. */
export function gridFromJson(json: unknown): Grid<unknown> {
  expectValue(isRecord(json), "The grid", json, "an object with width, height and rows");
  const { width, height, rows } = json;
  expectValue(typeof width === "number", "The grid's width", width, "a number");
  expectValue(typeof height === "number", "The grid's height", height, "a number");
  expectValue(
    Array.isArray(rows) && rows.length === height,
    "The grid's rows",
    rows,
    `a list of ${height}`,
  );
  for (const [y, row] of rows.entries()) {
    expectValue(Array.isArray(row) && row.length === width, `Row ${y}`, row, `a list of ${width}`);
  }
  return createGrid<unknown>(width, height, (x: number, y: number) => rows[y][x]);
}
