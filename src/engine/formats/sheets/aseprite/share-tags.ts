// For several sprites whose frames are not named for their tags. The tags come sprite by sprite.
import { show } from "../../../values/bad-value.ts";
import { baseName } from "../../paths.ts";
import {
  ADVICE,
  expectFewMatches,
  inWords,
  lengthOf,
  type Sprite,
  startsOver,
  type Tag,
} from "./export.ts";

/** What counts against a reading: an untagged sprite, start or end, or tags that overlap. */
const ODD = 2;
/** A tag past its sprite's end, as --ignore-empty leaves it, or one that names another sprite. */
const VERY_ODD = 3;

/** One way to share out the tags so far: `sprite` has those from `from` on. */
interface Reading {
  readonly cost: number;
  readonly sprite: number;
  readonly from: number;
  readonly before: Reading | undefined;
}

/** For each tag, the sprite whose title its name holds, as --tagname-format writes it; or -1. */
function namedSprites(tags: readonly Tag[], sprites: readonly Sprite[]): number[] {
  const titles = sprites.map(({ title }) => (/\p{L}/u.test(title) ? inWords(baseName(title)) : ""));
  return tags.map(({ name }) => {
    const words = inWords(name);
    const scores = titles.map((title) =>
      title !== "" && words.includes(title)
        ? title.length + (words.startsWith(title) ? 2000 : words.endsWith(title) ? 1000 : 0)
        : 0,
    );
    const most = scores.reduce((a, b) => Math.max(a, b));
    const best = scores.indexOf(most);
    return most > 0 && best === scores.lastIndexOf(most) ? best : -1;
  });
}

/** The two readings of all the tags that are least odd, the better first. */
function bestReadings(
  tags: readonly Tag[],
  lengths: readonly number[],
  named: readonly number[],
): Reading[] {
  const blank = (): Reading[][] => Array.from({ length: tags.length + 1 }, () => []);
  // By how many tags have been shared out.
  let readings = blank();
  readings[0].push({ cost: 0, sprite: -1, from: 0, before: undefined });
  let steps = 0;
  for (const [sprite, length] of lengths.entries()) {
    const next = blank();
    for (const [from, befores] of readings.entries()) {
      const offer = (end: number, cost: number): void => {
        steps += 4;
        expectFewMatches(tags[0], steps);
        const offered = befores.map((before) => ({
          cost: before.cost + cost,
          sprite,
          from,
          before,
        }));
        next[end] = [...next[end], ...offered].sort((a, b) => a.cost - b.cost).slice(0, 2);
      };
      if (befores.length === 0) continue;
      offer(from, ODD);
      let cost = tags[from]?.from > 0 ? ODD : 0;
      let reached = -1;
      for (let at = from; at < tags.length && tags[at].from < length; at++) {
        const tag = tags[at];
        if (at > from && tag.from < tags[at - 1].from) break;
        if (tag.from <= reached) cost += startsOver(tags, at) ? VERY_ODD : ODD;
        if (tag.to >= length) cost += VERY_ODD;
        if (named[at] >= 0 && named[at] !== sprite) cost += VERY_ODD;
        reached = Math.max(reached, tag.to);
        offer(at + 1, cost + (reached < length - 1 ? ODD : 0));
      }
    }
    readings = next;
  }
  return readings[tags.length];
}

function ownersIn(reading: Reading, count: number): number[] {
  const owners = new Array<number>(count);
  let end = count;
  for (let at: Reading | undefined = reading; at; end = at.from, at = at.before)
    owners.fill(at.sprite, at.from, end);
  return owners;
}

/** The sprite of each tag. It throws unless one reading is clearly better than any other. */
export function shareTags(tags: readonly Tag[], sprites: readonly Sprite[]): Sprite[] {
  const lengths = sprites.map(lengthOf);
  const named = namedSprites(tags, sprites);
  if (named.every((at) => at >= 0) && named.every((at, tag) => tags[tag].from < lengths[at]))
    return named.map((at) => sprites[at]);
  const [best, second] = bestReadings(tags, lengths, named);
  if (!best) {
    const longest = lengths.reduce((a, b) => Math.max(a, b));
    const tag = tags.find(({ from }) => from >= longest) ?? tags[tags.length - 1];
    throw tag.doc.error(
      "",
      `(${show(tag.name)}) fits none of the ${sprites.length} sprites that the names of the frames show. ${ADVICE}`,
    );
  }
  const owners = ownersIn(best, tags.length);
  if (!second || second.cost > best.cost + ODD) return owners.map((at) => sprites[at]);
  const others = ownersIn(second, tags.length);
  const at = owners.findIndex((owner, tag) => owner !== others[tag]);
  const [one, other] = [owners[at], others[at]]
    .sort((a, b) => a - b)
    .map((sprite) =>
      sprites[sprite].title ? show(sprites[sprite].title) : `sprite ${sprite + 1}`,
    );
  throw tags[at].doc.error(
    "",
    `(${show(tags[at].name)}) may count the frames of ${one} or of ${other}, and the file does not tell which. ${ADVICE}`,
  );
}
