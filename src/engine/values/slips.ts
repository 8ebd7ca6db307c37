// Mistakes that a program can run on with. They are named once on the console and never thrown.
import { oneOfRule } from "./bad-value.ts";

/** Past this many different warnings, a program that makes up names in a loop is told no more. */
const MOST_WARNINGS = 1000;
const LONGEST_NAME = 100;

const warned = new Set<string>();

export function warnOnce(text: string): void {
  if (warned.has(text) || warned.size >= MOST_WARNINGS) return;
  warned.add(text);
  console.warn(`Byvalue: ${text}`);
}

/** How many letters must be added, dropped, changed or swapped to turn one word into another. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= a.length; row++) {
    const [above, edits] = [rows[row - 1], [row]];
    for (let column = 1; column <= b.length; column++) {
      const swapped = row > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      edits[column] = Math.min(
        above[column] + 1,
        edits[column - 1] + 1,
        above[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1),
        swapped ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
    rows.push(edits);
  }
  return rows[a.length][b.length];
}

/** The choice that a word is most likely a misspelling of, if any is close. Case does not count. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let fewest = Math.floor(word.length / 3) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - word.length) >= fewest) continue;
    const edits = editsBetween(word.toLowerCase(), choice.toLowerCase());
    if (edits < fewest) [best, fewest] = [choice, edits];
  }
  return best;
}

/**
 * Names each key of `given` that nothing reads. `habits` has what other engines call things, each
 * with the advice to give, such as `{ create: '"enter"' }`.
 */
export function warnOfUnknownKeys(
  place: string,
  given: object,
  known: readonly string[],
  habits: Readonly<Record<string, string>> = {},
): void {
  for (const key of Object.keys(given)) {
    if (known.includes(key)) continue;
    const near = nearest(key, known);
    const meant = Object.hasOwn(habits, key) ? habits[key] : near && `"${near}"`;
    const advice = meant ? `Did you mean ${meant}?` : `A key here is ${oneOfRule(known)}.`;
    warnOnce(`${place} has "${key}", which is ignored. ${advice}`);
  }
}

/** Names an async or generator function, given itself or what it returned, where nothing will wait for it. */
export function warnIfDeferred(place: string, value: unknown, advice: string): void {
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return;
  const kind = String(Reflect.get(value, Symbol.toStringTag));
  if (kind.includes("Generator"))
    warnOnce(`${place} is a generator, so its body never runs. ${advice}`);
  else if (kind === "AsyncFunction" || kind === "Promise")
    warnOnce(`${place} is async, and nothing waits for it. ${advice}`);
}
