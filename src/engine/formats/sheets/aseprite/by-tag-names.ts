// For frames that are named for their tags: --split-tags, --tag, or {tag} in --filename-format.
import {
  expectFewMatches,
  framesIn,
  inWords,
  type Layout,
  type Sprite,
  startsOver,
  type Tag,
} from "./export.ts";
import { type LayerRun, leastNumber, tidy } from "./runs.ts";

interface Match {
  readonly run: LayerRun;
  readonly tag: number;
  /** The run's title without the tag's name. */
  readonly title: string;
}

interface OpenSprite extends Sprite {
  readonly layers: Map<string, Map<number, number>>;
  readonly doubles: [number, number][];
}

/** The tag name that a title holds. Of several, the one after "#", else the longest, else the last. */
function nameFinder(names: readonly string[]): (title: string) => string | undefined {
  const known = names.map((name) => {
    const phrase = inWords(name);
    return { name, phrase, words: phrase.trim().split(" "), letters: phrase.replaceAll(" ", "") };
  });
  return (title) => {
    const phrase = inWords(title);
    const letters = phrase.replaceAll(" ", "");
    let best: string | undefined;
    let most = 0;
    for (const each of known) {
      const at = each.letters === "" ? -1 : letters.lastIndexOf(each.letters);
      const isWhole = at >= 0 && phrase.includes(each.phrase);
      const isApart =
        each.words.length > 1 && each.words.every((word) => phrase.includes(` ${word} `));
      const ends = at >= 0 && at + each.letters.length === letters.length;
      if (!isWhole && !isApart && !(ends && each.letters.length > 2)) continue;
      const marks = [title.endsWith(`#${each.name}`), isWhole || isApart, ends];
      const rank = marks.reduce((sum, mark) => sum * 2 + Number(mark), 1);
      const score = (rank * 1024 + each.letters.length) * 2 + Number(title.includes(each.name));
      if (score > most) [best, most] = [each.name, score];
    }
    return best;
  };
}

/** If --tagname-format has put the sprite's title in the tag's name, the title is what both begin with. */
function titleWithout(name: string, title: string): string {
  const at = title.lastIndexOf(name);
  const rest = at < 0 ? "" : tidy(title.slice(0, at) + title.slice(at + name.length));
  if (rest !== "" || title === name) return rest;
  return title.includes(" #") ? title.slice(0, title.indexOf(" #")) : inWords(title).split(" ")[1];
}

/** The tags under the names that frames have for them, where only tags have the title: "hero_run" and "run0". */
function withShortNames(tags: readonly Tag[], runs: readonly LayerRun[]): Tag[] {
  const titles = [...new Set(runs.map(({ title }) => title))]
    .filter((title) => /\p{L}/u.test(title))
    .sort((a, b) => b.length - a.length);
  return tags.map((tag) => ({
    ...tag,
    name: titles.find((title) => tag.name.endsWith(title)) ?? tag.name,
  }));
}

/** The tag of each run that names one. Tags that share a name are taken in turn. */
function matchRuns(runs: readonly LayerRun[], tags: readonly Tag[]): Match[] | undefined {
  const byName = new Map<string, number[]>();
  for (const [index, { name }] of tags.entries())
    if (!byName.get(name)?.push(index)) byName.set(name, [index]);
  const nameIn = nameFinder([...byName.keys()]);
  const turns = new Map<string, { turn: number; title: string; seen: Set<string> }>();
  const matches: Match[] = [];
  for (const run of runs) {
    const name = nameIn(run.title);
    if (name === undefined) continue;
    const indices = byName.get(name) ?? [];
    let state = turns.get(name);
    // A tag goes on in another layer, or after a tag inside it.
    const places = run.numbers.map((number) => `${number} ${run.layer}`);
    const goesOn = state?.title === run.title && !places.some((place) => state?.seen.has(place));
    if (!state || !goesOn)
      state = { turn: (state?.turn ?? -1) + 1, title: run.title, seen: new Set() };
    for (const place of places) state.seen.add(place);
    turns.set(name, state);
    const tag = indices.at(state.turn);
    if (tag === undefined) return undefined;
    // Frames with no number can only be placed if all of them are there.
    if (!run.numbered && run.numbers.length <= tags[tag].to - tags[tag].from) return undefined;
    matches.push({ run, tag, title: titleWithout(name, run.title) });
  }
  const isEven = [...turns].every(([name, { turn }]) => turn + 1 === byName.get(name)?.length);
  return isEven && matches.length > 0 ? matches : undefined;
}

/** The frame number of each frame of a match. Names count from the tag's start or from the sprite's. */
function numberer(
  matches: readonly Match[],
  tags: readonly Tag[],
  least: number,
): ((match: Match) => number[]) | undefined {
  const ways = [...new Set([0, least])].flatMap((base) => [
    ({ run, tag }: Match) =>
      run.numbers.map((number) => tags[tag].from + number - (run.numbered ? base : 0)),
    ({ run }: Match) => run.numbers.map((number) => number - base),
  ]);
  return ways.find((way) =>
    matches.every((match) =>
      way(match).every((number) => number >= tags[match.tag].from && number <= tags[match.tag].to),
    ),
  );
}

function enter(sprite: OpenSprite, run: LayerRun, numbers: readonly number[]): OpenSprite {
  const track = sprite.layers.get(run.layer) ?? new Map<number, number>();
  for (const [step, number] of numbers.entries()) {
    const earlier = track.get(number);
    if (earlier !== undefined) sprite.doubles.push([number, earlier]);
    track.set(number, run.start + step);
  }
  sprite.layers.set(run.layer, track);
  return sprite;
}

function covers({ layers }: Sprite, tag: Tag): boolean {
  return [...layers.values()].some((track) => framesIn(track, tag).length > tag.to - tag.from);
}

/** Undefined unless the names account for the tags. */
export function byTagNames(
  runs: readonly LayerRun[],
  tags: readonly Tag[],
  fitsInOrder: boolean,
): Layout | undefined {
  const matches = matchRuns(runs, tags) ?? matchRuns(runs, withShortNames(tags, runs));
  const numbersOf = matches && numberer(matches, tags, leastNumber(runs));
  if (!matches || !numbersOf) return undefined;
  let group = 0;
  const groups = tags.map((_, index) => (startsOver(tags, index) ? ++group : group));
  const sprites = new Map<string, OpenSprite>();
  const latest = new Map<string, OpenSprite>();
  /** By tag: the frames that bear its name, and the sprite that they are part of. */
  const named = new Map<number, { own: OpenSprite; whole: OpenSprite }>();
  for (const match of matches) {
    const { run, tag, title } = match;
    const blank = (): OpenSprite => ({ title, layers: new Map(), doubles: [] });
    const key = `${groups[tag]} ${title}`;
    const numbers = numbersOf(match);
    sprites.set(key, enter(sprites.get(key) ?? blank(), run, numbers));
    // A frame that comes again may be another sprite's, if the names have no titles.
    const taken = latest.get(key)?.layers.get(run.layer);
    const isNew = numbers.some((number) => taken?.has(number));
    const whole = enter((!isNew && latest.get(key)) || blank(), run, numbers);
    latest.set(key, whole);
    named.set(tag, { own: enter(named.get(tag)?.own ?? blank(), run, numbers), whole });
  }
  // By default a "#" sets a tag off, and then no title can have been taken for one.
  const isMarked = matches.every(({ run }) => / #/.test(run.key));
  const allNamed = matches.length === runs.length;
  expectFewMatches(tags[0], (tags.length - named.size) * named.size);
  const placed = tags.map((tag, index): Layout["tags"][number] | undefined => {
    const found = named.get(index);
    if (found) return { tag, sprite: covers(found.own, tag) ? found.own : found.whole };
    // A frame bears the name of one tag only, so one that overlaps others may have none.
    const near = [...named].filter(
      ([at]) => groups[at] === groups[index] && tags[at].from <= tag.to && tags[at].to >= tag.from,
    );
    const isSure = isMarked || allNamed;
    const sprite = near.find(([, { whole }]) => covers(whole, tag))?.[1].whole;
    if (sprite && (isSure || near.length > 1)) return { tag, sprite };
    return isMarked || (allNamed && !fitsInOrder) ? { tag, sprite: undefined } : undefined;
  });
  const all = placed.filter((each) => each !== undefined);
  return all.length === tags.length ? { sprites: [...sprites.values()], tags: all } : undefined;
}
