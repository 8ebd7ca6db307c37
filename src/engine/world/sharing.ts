import { Grid, type Pages } from "../grid/grid.ts";
import { isRecord } from "../values/bad-value.ts";
import { equal, seal } from "../values/data.ts";

const WORD_BYTES = 8;
const HEADER_BYTES = 48;
/** How far along a list an element is looked for, and after how many misses in a row no longer. */
const SHIFTS = [1, -1, 2, -2, 3, -3, 4, -4];
const MOST_MISSES = 8;

export function listBytes(length: number): number {
  return HEADER_BYTES + WORD_BYTES * length;
}

type List = readonly unknown[];

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/**
 * Makes values share with earlier ones every part that is equal, and adds up what is left. The sum
 * follows from the values alone, whatever they happened to share before.
 *
 * Each method gives a value equal to `now`. `last` is the earlier value, and `kept` is what was given
 * for it: having both, a part that has not been touched is passed over at once.
 */
export class Sharing {
  bytes = 0;

  value(now: unknown, last: unknown, kept: unknown): unknown {
    if (Object.is(now, last)) return kept;
    if (typeof now === "string") this.bytes += now.length;
    if (Array.isArray(now)) {
      const list = Array.isArray(last)
        ? this.#list(now, last, kept as unknown[])
        : this.#list(now, undefined, undefined);
      return list === now || list === kept ? list : seal(list);
    }
    if (now instanceof Grid) return this.#grid(now, last, kept);
    return isRecord(now) ? this.#record(now, last, kept) : now;
  }

  #list(now: List, last: List | undefined, kept: List | undefined): List {
    const [before, held] = [last ?? [], kept ?? []];
    let same = now.length === last?.length;
    let copy: unknown[] | undefined;
    let shift = 0;
    let misses = 0;
    for (let index = 0; index < now.length; index++) {
      const each = now[index];
      // One past the end is most like the last, as in a list of states to undo to.
      let at = Math.max(0, Math.min(index + shift, before.length - 1));
      if (!isObject(each)) {
        if (at === index && Object.is(each, before[at])) continue;
        same = false;
        if (typeof each === "string") this.bytes += each.length;
        continue;
      }
      // Elements that have only moved along, after one was added or removed, are not new.
      if (misses < MOST_MISSES && !equal(each, before[at])) {
        const further = SHIFTS.find((by) => equal(each, before[at + by]));
        misses = further === undefined ? misses + 1 : 0;
        at += further ?? 0;
        shift += further ?? 0;
      } else if (misses < MOST_MISSES) misses = 0;
      const { bytes } = this;
      const part = this.value(each, before[at], held[at]);
      same &&= at === index && this.bytes === bytes;
      if (part === each) continue;
      copy ??= now.slice();
      copy[index] = part;
    }
    if (same) return held;
    this.bytes += listBytes(now.length);
    return copy ?? now;
  }

  #record(now: Readonly<Record<string, unknown>>, last: unknown, kept: unknown): unknown {
    const [before, held] = (isRecord(last) ? [last, kept] : [{}, {}]) as (typeof now)[];
    const keys = Object.keys(now);
    let same = isRecord(last) && keys.length === Object.keys(last).length;
    let changed = false;
    const entries = keys.map((key) => {
      const known = Object.hasOwn(before, key);
      const { bytes } = this;
      const part = this.value(now[key], known ? before[key] : undefined, held[key]);
      same &&= known && (isObject(part) ? this.bytes === bytes : Object.is(part, before[key]));
      changed ||= !Object.is(part, now[key]);
      return [key, part] as const;
    });
    if (same) return kept;
    this.bytes += listBytes(keys.length);
    return changed ? seal(Object.fromEntries(entries)) : now;
  }

  #grid(now: Grid<unknown>, last: unknown, kept: unknown): Grid<unknown> {
    const fits = last instanceof Grid && last.width === now.width && last.height === now.height;
    if (kept instanceof Grid) kept.shrink();
    const [before, held] = fits ? [last.pages, (kept as Grid<unknown>).pages] : [];
    return now.over(this.#branch(now.pages, before, held, 2) as Pages<unknown>);
  }

  /** Part of a grid, with `depth` levels of lists in it. */
  #branch(now: List, last: List | undefined, kept: List | undefined, depth: number): List {
    if (now === last) return kept as List;
    if (depth === 0) return this.#list(now, last, kept);
    const { bytes } = this;
    const parts = now.map((part, index) =>
      this.#branch(part as List, last?.[index] as List, kept?.[index] as List, depth - 1),
    );
    if (kept && this.bytes === bytes) return kept;
    this.bytes += listBytes(now.length);
    return parts.every((part, index) => part === now[index]) ? now : parts;
  }
}
