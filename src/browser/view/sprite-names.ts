import { isNameless, withoutQuery } from "../../engine/formats/paths.ts";
import { numberedRuns } from "../../engine/formats/sheets/frames.ts";
import { warnOnce } from "../../engine/values/slips.ts";
import { adviceOn } from "../page/advice.ts";

interface Entry<T> {
  readonly value: T;
  /** The names that say which sheet it is from, shortest first. */
  readonly fullNames: readonly string[];
}

/** "art/hero.json" is "hero" and "art/hero". */
function prefixesOf(file: string): string[] {
  if (isNameless(file)) return [];
  const parts = withoutQuery(file)
    .replace(/\.\w+$/, "")
    .split(/[\\/]/);
  return parts.map((_, count) => parts.slice(-count - 1).join("/"));
}

/** What each sprite name stands for: "idle" is the last sheet's that has one, and "hero/idle" is hero.json's. */
export class SpriteNames<T> {
  readonly #bare = new Map<string, Entry<T>[]>();
  readonly #full = new Map<string, Entry<T>[]>();
  readonly #found = new Map<string, T>();
  readonly #join: (frames: readonly T[]) => T;
  #runs: Map<string, string[]> | undefined;

  /** `join` makes an animation of numbered frames, for a name that no sheet has. */
  constructor(join: (frames: readonly T[]) => T) {
    this.#join = join;
  }

  add(file: string, values: ReadonlyMap<string, T>): void {
    const prefixes = prefixesOf(file);
    for (const [name, value] of values) {
      const entry = { value, fullNames: prefixes.map((prefix) => `${prefix}/${name}`) };
      this.#bare.set(name, [...(this.#bare.get(name) ?? []), entry]);
      for (const full of entry.fullNames)
        this.#full.set(full, [...(this.#full.get(full) ?? []), entry]);
    }
    this.#found.clear();
    this.#runs = undefined;
  }

  has(name: string): boolean {
    return this.#bare.has(name) || this.#full.has(name);
  }

  get(name: string): T {
    return this.#found.get(name) ?? this.#find(name);
  }

  clear(): void {
    for (const map of [this.#bare, this.#full, this.#found]) map.clear();
  }

  #find(name: string): T {
    // A frame may have a slash in its own name, which then comes first.
    const entries = this.#bare.get(name) ?? this.#full.get(name);
    if (!entries) {
      this.#runs ??= numberedRuns([...this.#bare.keys(), ...this.#full.keys()]);
      const run = this.#runs.get(name);
      if (run) {
        this.#found.set(name, this.#join([...new Set(run)].map((each) => this.get(each))));
        return this.get(name);
      }
      const names = [...this.#bare.keys(), ...(/\//.test(name) ? this.#full.keys() : [])];
      throw new Error(
        `No sheet has a frame or animation named "${name}". ${adviceOn(name, names)}`,
      );
    }
    if (entries.length > 1) {
      const choices = entries.flatMap(
        ({ fullNames }) => fullNames.find((full) => this.#full.get(full)?.length === 1) ?? [],
      );
      const advice =
        choices.length > 1 ? `Write "${choices.join('" or "')}".` : "Rename one of them.";
      warnOnce(
        `${entries.length} sheets have a sprite "${name}", and the last one's is used. ${advice}`,
      );
    }
    const { value } = entries[entries.length - 1];
    this.#found.set(name, value);
    return value;
  }
}
