import { show } from "../../../values/bad-value.ts";
import { Doc } from "../../doc.ts";
import { LIMITS } from "../../limits.ts";
import type { Note } from "../frames.ts";
import type { JsonFrame } from "../json-frames.ts";
import { byTagNames } from "./by-tag-names.ts";
import {
  ADVICE,
  expectFewMatches,
  type Layout,
  lastTagged,
  lengthOf,
  type Sprite,
  startsOver,
  type Tag,
} from "./export.ts";
import {
  hasDefaultNames,
  type LayerRun,
  leastNumber,
  runsOf,
  withLayers,
  withoutLayers,
} from "./runs.ts";
import { shareTags } from "./share-tags.ts";

/** These versions renumbered the tags for --ignore-empty. Later ones leave them as they are. */
const RENUMBERING = /^1\.(2\.([12]\d|3[0-4])|3-beta(\d|1[0-4]))(?!\d)/;

function readTag(doc: Doc): Tag {
  const from = doc.whole("from");
  return { doc, name: doc.text("name"), from, to: doc.whole("to", undefined, { min: from }) };
}

/**
 * Joins the layers of a sprite, runs whose numbers go on from one name to the next, and the pieces
 * that are left when a tool sorts the names: "a 1", "a 10", "a 2".
 */
function spritesOf(runs: readonly LayerRun[], base: number, mayGoOn: boolean): Sprite[] {
  const sprites: { title: string; layers: Map<string, Map<number, number>> }[] = [];
  for (const [index, { title, layer, start, numbers, numbered }] of runs.entries()) {
    const before = runs[index - 1];
    const goesOn =
      mayGoOn &&
      before?.numbered &&
      before.layer === layer &&
      numbers[0] - 1 === before.numbers.at(-1);
    const last = sprites.at(-1);
    const taken = last?.layers.get(layer);
    const isPart =
      last?.title === title &&
      (taken
        ? numbered && title !== "" && !numbers.some((number) => taken.has(number - base))
        : layer !== "");
    if (!goesOn && !isPart) sprites.push({ title, layers: new Map() });
    const { layers } = sprites[sprites.length - 1];
    const track = layers.get(layer) ?? new Map<number, number>();
    for (const [step, number] of numbers.entries())
      track.set(numbered ? number - base : number, start + step);
    layers.set(layer, track);
  }
  return sprites;
}

/** The number that names give a sprite's first frame: 1 for {frame1}, but 0 if frame 0 was empty. */
function baseOf(
  runs: readonly LayerRun[],
  tags: readonly Tag[],
  isDefault: boolean,
  note: Note,
): number {
  const least = leastNumber(runs);
  const starts = runs.filter(({ numbers }) => numbers[0] === least);
  if (least === 0 || tags.length === 0 || (least === 1 && starts.length > 1)) return least;
  const numbers = runs.flatMap((run) => (run.numbered ? run.numbers : []));
  const top = numbers.reduce((a, b) => Math.max(a, b));
  // Tags that end with the last frame show what the names count from.
  const shown = top - lastTagged(tags);
  if (shown === 1 || shown === least || (shown === 0 && isDefault)) return shown;
  const isUnbroken = least === 1 && top <= numbers.length;
  if (isUnbroken && shown > 0 && !isDefault) return 1;
  if (!isUnbroken && !isDefault && shown !== 0)
    throw tags[0].doc.error(
      "",
      `cannot be placed: frames were left out, and their names may count from 0 or from 1. ${ADVICE}`,
    );
  const base = isUnbroken && shown > 0 ? 1 : 0;
  note(`the numbers in the frames' names begin at ${least}, and are taken to count from ${base}`);
  return base;
}

/** Whether tags that no one sprite could hold were counted through the sheet, by a script or by hand. */
function countsThrough(
  runs: readonly LayerRun[],
  tags: readonly Tag[],
  isDefault: boolean,
): boolean {
  if (tags.some((_, index) => startsOver(tags, index))) {
    const sorted = tags.toSorted((a, b) => a.from - b.from);
    return sorted.every(({ from }, index) => from === (sorted[index - 1]?.to ?? -1) + 1);
  }
  const areSprites =
    isDefault ||
    runs.every(({ numbered, numbers }) => numbered && numbers[0] === runs[0].numbers[0]);
  return (
    !areSprites ||
    !tags.some(({ from, to }) => runs.some(({ start }) => from < start && start <= to))
  );
}

function inOneSprite(sprite: Sprite, tags: readonly Tag[]): Layout {
  return { sprites: [sprite], tags: tags.map((tag) => ({ tag, sprite })) };
}

function pastTheEnd(tags: readonly Tag[], length: number): Error {
  const { doc, from } = tags.find(({ to }) => to >= length) ?? tags[0];
  return doc.mustBe(
    from >= length ? "from" : "to",
    `at most ${length - 1}. If frames were left out, as --frame-range, --tag and --ignore-empty do, their names do not tell which: export them all, or use --split-tags`,
  );
}

function startsOverUnplaced({ doc, name }: Tag): Error {
  return doc.error(
    "",
    `(${show(name)}) starts over as if for another sprite, and the names of the frames do not tell where that begins. ${ADVICE}`,
  );
}

/** Throws where a single sprite does not account for the tags. */
function expectOneSprite(
  sprite: Sprite,
  runs: readonly LayerRun[],
  tags: readonly Tag[],
  note: Note,
): void {
  const length = lengthOf(sprite);
  const last = lastTagged(tags);
  const again = tags.find((_, index) => startsOver(tags, index));
  if (again && !runs[0].numbered && last < length - 1) throw startsOverUnplaced(again);
  const hasGaps = [...sprite.layers.values()].some(({ size }) => size < length);
  if (last < length || hasGaps) return;
  // Empty frames at the very end leave no gap. A tag as long as the sheet is the mark of --tag.
  const endsEmpty = tags.every(
    ({ from, to }) => from < length && (from === 0 || to - from + 1 !== length),
  );
  if (!runs[0].numbered || !endsEmpty) throw pastTheEnd(tags, length);
  note(
    `the tags run to frame ${last} and the sheet to ${length - 1}; the rest are taken to be empty, which is wrong if it was exported with --frame-range`,
  );
}

/** Works out which frames each tag counts. What cannot be told is refused. */
export function layOut(meta: Doc | undefined, frames: readonly JsonFrame[], note: Note): Layout {
  const tags = (meta?.children("frameTags") ?? []).map(readTag);
  const track = new Map(frames.map((_, index) => [index, index]));
  const inOrder = inOneSprite({ title: "", layers: new Map([["", track]]) }, tags);
  const last = lastTagged(tags);
  const fits = last < frames.length;
  const again = tags.find((_, index) => startsOver(tags, index));
  const restarts = again !== undefined;
  const isDefault = hasDefaultNames(frames);
  const isAseprite =
    /aseprite|libresprite/i.test(String(meta?.get("app"))) ||
    frames.some(({ written }) => /\.ase(prite)?$/i.test(written));
  // Other tools write this format too, and count through the whole sheet.
  if (!isAseprite && fits && (!restarts || last === frames.length - 1)) return inOrder;

  const plain = runsOf(frames);
  if (tags.length > 0) expectFewMatches(tags[0], plain.length * tags.length * 2);
  const layers = meta?.get("layers");
  const listed = (Array.isArray(layers) ? layers.slice(0, LIMITS.files) : []).flatMap((layer) =>
    layer instanceof Doc ? layer.text("name", "") || [] : [],
  );
  let runs = withLayers(plain, listed);
  const named = tags.length > 0 ? byTagNames(runs, tags, fits) : undefined;
  if (named) return named;

  const isTagOnly = ({ numbered, title }: LayerRun): boolean =>
    !numbered && (title === "" || tags.some(({ name }) => name.endsWith(title)));
  if (again && isAseprite && runs.length > 1 && runs.every(isTagOnly))
    throw startsOverUnplaced(again);
  // Tags that start over belong to several sprites, even if their titles look like layers.
  if (restarts && runs.every(({ title }) => title === runs[0].title)) runs = withoutLayers(plain);
  const longest = runs.reduce((most, { numbers }) => Math.max(most, numbers.length), 0);
  if (RENUMBERING.test(String(meta?.get("version"))) && last < longest && !runs[0].layer)
    runs = runs.map((run) => ({ ...run, numbers: run.numbers.map((_, step) => step) }));
  const sprites = spritesOf(runs, baseOf(runs, tags, isDefault, note), !isDefault);
  if (tags.length === 0) return { sprites, tags: [] };
  if (sprites.length === 1) {
    if (!isAseprite && fits && runs[0].numbered) return inOrder;
    expectOneSprite(sprites[0], runs, tags, note);
    return inOneSprite(sprites[0], tags);
  }
  const isBeyondAll = sprites.every((sprite) => last >= lengthOf(sprite));
  if (isBeyondAll && fits && (!isAseprite || countsThrough(runs, tags, isDefault))) return inOrder;
  if (isBeyondAll && !fits && !restarts && runs.every(({ numbered }) => !numbered))
    throw pastTheEnd(tags, frames.length);
  const owners = shareTags(tags, sprites);
  return { sprites, tags: tags.map((tag, index) => ({ tag, sprite: owners[index] })) };
}
