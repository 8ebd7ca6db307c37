// Cuts a text into lines, and those into the pieces that are painted apart.
import type { TextValue } from "../../engine/looks/text.ts";

/** Each of these is a piece by itself, so that a number which changes needs nothing painted. */
export const FIGURES = "0123456789";
/** Text is measured at this size, and scaled. */
const MEASURED = 100;
const LINE_HEIGHT = 1.25;
/** No more of a text than this is shown. */
const MOST_CHARACTERS = 10_000;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** A word with the spaces and marks that cannot begin a line, or one sign of a script that has no spaces. */
const WORDS =
  /(?:[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+)[、。，．！？」』）ー]*\s*|\s+/gu;

export interface Piece {
  readonly text: string;
  /** Its left end and its middle, from the top left of the whole. */
  readonly x: number;
  readonly y: number;
}

export interface TextLayout {
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly height: number;
}

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? "");
}

/** As a canvas takes it. One name alone may have any characters in it. */
export function fontOf({ font, bold }: TextValue, pixels: number): string {
  const families = /[,"']|^[a-z-]+$/.test(font) ? font : JSON.stringify(font);
  return `${bold ? "bold " : ""}${pixels}px ${families}, sans-serif`;
}

function wrap(line: string, most: number, widthOf: (text: string) => number): string[] {
  if (most === 0 || widthOf(line) <= most) return [line];
  const lines = [""];
  const put = (part: string): void => {
    const last = lines[lines.length - 1];
    if (last === "" || widthOf((last + part).trimEnd()) <= most) lines[lines.length - 1] += part;
    else lines.push(part);
  };
  for (const word of line.match(WORDS) ?? []) {
    if (widthOf(word.trimEnd()) <= most) put(word);
    else for (const part of partsOf(word, most, widthOf)) put(part);
  }
  return lines.map((each) => each.trimEnd());
}

/** A run that is too long for a line: its words if the browser can tell them, as in Thai, and else its letters. */
function partsOf(run: string, most: number, widthOf: (text: string) => number): string[] {
  const words = Intl.Segmenter
    ? Array.from(
        new Intl.Segmenter(undefined, { granularity: "word" }).segment(run),
        ({ segment }) => segment,
      )
    : [run];
  return words.flatMap((word) =>
    widthOf(word) <= most ? word : (word.match(/\P{M}\p{M}*/gu) ?? []),
  );
}

export function layOut(text: TextValue, context: CanvasRenderingContext2D): TextLayout {
  const { size, align } = text;
  context.font = fontOf(text, MEASURED);
  const widthOf = (words: string): number => (context.measureText(words).width * size) / MEASURED;
  const lines = text.text
    .slice(0, MOST_CHARACTERS)
    .split(/\r\n|\r|\n/)
    .flatMap((line) => wrap(line, text.width, widthOf))
    // The order of mixed directions is the browser's to work out, so such a line stays whole.
    .map((line) => (RIGHT_TO_LEFT.test(line) ? [line] : (line.match(/\d(?!\p{M})|\d?\D+/gu) ?? [])))
    .map((words) => words.map((each) => ({ text: each, width: widthOf(each) })));
  const widths = lines.map((line) => line.reduce((sum, each) => sum + each.width, 0));
  const width = Math.max(...widths);
  const pieces = lines.flatMap((line, row) => {
    let x = (width - widths[row]) * { left: 0, center: 0.5, right: 1 }[align];
    return line.map((each) => {
      x += each.width;
      return { text: each.text, x: x - each.width, y: (row + 0.5) * size * LINE_HEIGHT };
    });
  });
  return { pieces, width, height: lines.length * size * LINE_HEIGHT };
}
