import type { JsonFrame } from "../json-frames.ts";
import { inWords } from "./export.ts";

/** Frames in a row whose names differ only by a rising number: one sprite, layer or tag. */
export interface Run {
  /** The name without its number and its extension. */
  readonly key: string;
  /** The index of its first frame in the sheet. */
  readonly start: number;
  /** One for each frame: as in the names, or from 0 if they have none. */
  readonly numbers: number[];
  readonly numbered: boolean;
}

export interface LayerRun extends Run {
  readonly layer: string;
  /** The key without the layer. */
  readonly title: string;
}

const EXTENSION = /\.(aseprite|ase|png|gif)$/i;
const LONGEST_NAME = 512;

/** What stands before and after a number, with any letter as "a" and either end as "". */
function settingOf(parts: readonly string[], at: number): string {
  return `${parts[at - 1].slice(-1)}|${parts[at + 1].slice(0, 1)}`.replace(/\p{L}/gu, "a");
}

/** Titles and tags hold numbers too. The frame's is the one that most often goes up by one. */
function counterSetting(names: readonly string[][]): string {
  const votes = new Map<string, number>();
  for (const [index, parts] of names.entries()) {
    const before = names[index - 1];
    if (before?.length !== parts.length) continue;
    if (parts.some((part, at) => at % 2 === 0 && part !== before[at])) continue;
    for (let at = parts.length - 2; at > 0; at -= 2) {
      const rise = Number(parts[at]) - Number(before[at]);
      const setting = settingOf(parts, at);
      const weight = rise === 1 ? (Number(before[at]) === 0 ? 4 : 2) : 1;
      if (rise > 0) votes.set(setting, (votes.get(setting) ?? 0) + weight);
    }
  }
  const [best] = [...votes].sort((a, b) => b[1] - a[1]);
  if (best) return best[0];
  const zero = names.find((parts) => parts.at(-2)?.endsWith("0"));
  return zero ? settingOf(zero, zero.length - 2) : " |";
}

/** Whether the frames are named as Aseprite does by default, "hero 2.aseprite", and so count from 0. */
export function hasDefaultNames(frames: readonly JsonFrame[]): boolean {
  return frames.some(({ written }) => / (0|[1-9]\d{0,4})\.ase(prite)?$/i.test(written));
}

export function runsOf(frames: readonly JsonFrame[]): Run[] {
  const names = frames.map(({ written }) =>
    written.slice(-LONGEST_NAME).replace(EXTENSION, "").split(/(\d+)/),
  );
  const voted = counterSetting(names);
  // By default a sprite of one frame has no number, so "orc1.aseprite" is no frame of "orc".
  const stills =
    frames.every(({ written }) => /\.ase(prite)?$/i.test(written)) &&
    !names.some((parts) => Number(parts.at(-2)) === 0) &&
    voted === "a|";
  // Nor is it a frame's number if the whole name comes twice in a row, as "attack1" does for {tag}.
  const repeats = names.some(
    (parts, index) =>
      parts.length > 1 &&
      frames[index].written === frames[index + 1]?.written &&
      !parts.at(-2)?.endsWith("0") &&
      voted === "a|",
  );
  const setting = stills || repeats || hasDefaultNames(frames) ? " |" : voted;
  // With nothing between a name and its number, the name may end in anything.
  const glued = setting.startsWith("a");
  const runs: Run[] = [];
  /** Digits that end the name of the run in hand, as the 2 in "attack20" and "attack21". */
  let lead = "";
  const leads = new Map<string, string>();
  for (const [index, parts] of names.entries()) {
    const at = parts.findLastIndex((_, place) => {
      const own = place % 2 === 1 ? settingOf(parts, place) : undefined;
      return own === setting || (glued && own?.endsWith(setting.slice(1)));
    });
    const read = (kept: string): { key: string; number: number } => ({
      key: parts.map((part, place) => (place === at ? kept : part)).join(""),
      number: at < 0 ? Number.NaN : Number(parts[at].slice(kept.length)),
    });
    const digits = parts[at] ?? "";
    const run = runs.at(-1);
    const last = run?.numbers.at(-1) ?? 0;
    const known = glued ? leads.get(read("").key) : undefined;
    const fresh =
      (glued && /^([1-9]\d*?)(0+|0*1)$/.exec(digits)?.[1]) ||
      (known && digits.startsWith(known) && digits !== known ? known : "");
    const { key, number } = read(digits.startsWith(lead) ? lead : "");
    const rises = at < 0 || number === last + 1 || (number > last && fresh === "");
    if (run?.key === key && run.numbered === at >= 0 && rises && !resized(frames, index))
      run.numbers.push(at < 0 ? last + 1 : number);
    else {
      lead = fresh;
      leads.set(read("").key, lead);
      const first = read(lead);
      runs.push({ key: first.key, start: index, numbers: [first.number || 0], numbered: at >= 0 });
    }
  }
  return runs;
}

/** All the frames of one sprite have one size before they are trimmed. */
function resized(frames: readonly JsonFrame[], index: number): boolean {
  const [before, { frame, doc }] = [frames[index - 1].frame, frames[index]];
  return doc.has("sourceSize") && (before.width !== frame.width || before.height !== frame.height);
}

/** A key without the separators that were round its number. */
export function tidy(key: string): string {
  return key.replace(/^[\s_:#./-]+|[\s_:#./-]+$/g, "").replace(/ {2,}/g, " ");
}

export function withoutLayers(runs: readonly Run[]): LayerRun[] {
  return runs.map((run) => ({ ...run, layer: "", title: tidy(run.key) }));
}

/** Finds the layers of --split-layers: "hero (head)" by default, or else by the list of layers. */
export function withLayers(runs: readonly Run[], listed: readonly string[]): LayerRun[] {
  const known = [...new Set(listed)]
    .sort((a, b) => b.length - a.length)
    .map((name) => ({ name, words: inWords(name) }));
  const found = runs.map((run): LayerRun => {
    const words = inWords(run.key);
    const layer =
      / \((.+)\)( #.*)? ?$/s.exec(run.key)?.[1] ??
      known.find((each) => run.key.includes(each.name) && words.includes(each.words))?.name ??
      "";
    const at = run.key.lastIndexOf(layer);
    const rest = run.key.slice(0, at) + run.key.slice(at + layer.length);
    return { ...run, layer, title: tidy(rest.replace(" ()", "")) };
  });
  // A layer may be named like its sprite. Only a sprite that comes in two layers shows a split.
  const firstLayers = new Map(found.toReversed().map(({ title, layer }) => [title, layer]));
  const split = found.some(
    ({ title, layer }) => layer && (firstLayers.get(title) || layer) !== layer,
  );
  return split ? found : withoutLayers(runs);
}

/** The lowest number that any name has, or 0. */
export function leastNumber(runs: readonly Run[]): number {
  const firsts = runs.filter(({ numbered }) => numbered).map(({ numbers }) => numbers[0]);
  return firsts.reduce((least, first) => Math.min(least, first), firsts[0] ?? 0);
}
