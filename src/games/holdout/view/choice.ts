import type { Difficulty } from "../rules/run/setup.ts";

/** What the next run is to be, as the title screen or the address says. */
export interface Choice {
  /** As typed. Empty for a new one each time. */
  seed: string;
  difficulty: Difficulty;
}

/** A whole number is its own seed, and any other text is made into one, so a word can be shared too. */
export function seedOf(text: string): number {
  const typed = text.trim().toLowerCase();
  if (typed === "") return Math.floor(Math.random() * 1e6);
  if (/^-?\d{1,15}$/.test(typed)) return Number(typed) + 0;
  return [...typed].reduce(
    (sum, letter) => (sum * 131 + (letter.codePointAt(0) ?? 0)) % 999_999_937,
    0,
  );
}
