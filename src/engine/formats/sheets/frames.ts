import type { Size } from "../../math/rect.ts";
import type { Vec } from "../../math/vec.ts";
import type { Animation, Frame } from "../../scene/sheet.ts";
import { show } from "../../values/bad-value.ts";
import type { Doc } from "../doc.ts";
import { stemOf } from "../paths.ts";

export const DEFAULT_FRAME_MS = 100;
export const CENTRE: Vec = { x: 0.5, y: 0.5 };
export const SCALES = { min: 0.001, max: 1000 };

export interface NamedFrame {
  readonly name: string;
  readonly frame: Frame;
  /** Where the file describes it. */
  readonly doc: Doc;
  /** Undefined where the file gives none. */
  readonly durationMs?: number;
}

/** One image of a sheet, as its file declares it. */
export interface Page {
  readonly file: string;
  /** As written, or "". */
  readonly image: string;
  readonly size?: Size;
}

/** What the reader of a format makes of a file, before its images have been looked at. */
export interface Atlas {
  readonly pages: readonly Page[];
  readonly scale: number;
  readonly frames: readonly NamedFrame[];
  readonly animations: ReadonlyMap<string, Animation>;
}

/** Takes what was mended or left out in reading a file. */
export type Note = (text: string) => void;

/** Gives out names, adding "#2", "#3" and so on to one that is taken. */
export function uniqueNames(): (wanted: string) => string {
  const uses = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (uses.has(name)) {
      const use = (uses.get(wanted) ?? 1) + 1;
      uses.set(wanted, use);
      name = `${wanted}#${use}`;
    }
    uses.set(name, 1);
    return name;
  };
}

/** A frame that is neither trimmed nor rotated, on the first image. */
export function plainFrame(x: number, y: number, { width, height }: Size): Frame {
  return {
    image: 0,
    source: { x, y, width, height },
    rotated: false,
    width,
    height,
    offset: { x: 0, y: 0 },
    pivot: CENTRE,
  };
}

export function animationOf(frames: readonly NamedFrame[], loops: boolean): Animation {
  return {
    steps: frames.map(({ name, durationMs = DEFAULT_FRAME_MS }) => ({ frame: name, durationMs })),
    loops,
  };
}

/** A frame that its format counts as a step of the animation `name`. */
export interface Numbered {
  readonly name: string;
  readonly number: number;
  readonly frame: NamedFrame;
}

/** A looping animation for each name, in the order of the numbers. A frame's name is never taken. */
export function animationsByNumber(
  steps: readonly Numbered[],
  unique: (name: string) => string,
): Map<string, Animation> {
  const lists = new Map<string, NamedFrame[]>();
  for (const { name, frame } of steps.toSorted((a, b) => a.number - b.number))
    if (!lists.get(name)?.push(frame)) lists.set(name, [frame]);
  return new Map(Array.from(lists, ([name, list]) => [unique(name), animationOf(list, true)]));
}

/** The runs of two or more names that differ only in a number at their end, such as "walk.000" and "walk_1.png". */
export function numberedRuns(names: Iterable<string>): Map<string, string[]> {
  const runs = new Map<string, [number, string][]>();
  for (const name of names) {
    const bare = name.replace(/\.[a-z]{3,4}$/i, "");
    let start = bare.length;
    while (/\d/.test(bare.charAt(start - 1))) start--;
    const stem = bare.slice(0, start).replace(/[._\-/ ]$/, "");
    const step: [number, string] = [Number(bare.slice(start)), name];
    if (start < bare.length && stem !== "" && !runs.get(stem)?.push(step)) runs.set(stem, [step]);
  }
  const long = [...runs].filter(([, steps]) => steps.length > 1);
  return new Map(
    long.map(([stem, steps]) => [stem, steps.sort((a, b) => a[0] - b[0]).map(([, name]) => name)]),
  );
}

/** The first few names in quotes, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return (
    names
      .slice(0, 5)
      .map((name) => show(name))
      .join(", ") + more
  );
}

/** The name of a picture or an animation that only its file names. */
export function sheetName(path: string): string {
  return stemOf(path) || "image";
}
