import { readFileSync } from "node:fs";

export interface Sample {
  /** The file that its first line names, as in `// src/game.ts`, or else a name by its number. */
  readonly path: string;
  readonly code: string;
}

/** The TypeScript blocks of a Markdown file. */
export function samplesIn(doc: string): Sample[] {
  return Array.from(readFileSync(doc, "utf8").matchAll(/^```ts\n(.*?)^```/gms), ([, code], at) => ({
    path: /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `sample-${at + 1}.ts`,
    code,
  }));
}
