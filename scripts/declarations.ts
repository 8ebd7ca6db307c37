// Reads built type declarations, to list an entry's exports and the types that they lead to.
import { readFileSync } from "node:fs";
import { posix } from "node:path";

const LINKS = /^(?:import|export)(?: type)? \{([^}]*)\} from "(\.[^"]*)";/gm;
const DECLARED = /^(?:export )?(?:declare )?(?:const|function|class|interface|type) (\w+)/m;

export const ENTRIES = ["engine", "browser", "server"];

interface Link {
  readonly name: string;
  readonly original: string;
  readonly file: string;
}

export interface Declaration {
  readonly name: string;
  /** Its source, within `src/`. */
  readonly file: string;
  readonly isExported: boolean;
  /** With its comments, and with all of its overloads. */
  readonly text: string;
}

export const withoutComments = (text: string): string =>
  text.replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, "");

/** The names that a module takes from others, each with its file and its name there. */
function linksIn(path: string, text: string): Link[] {
  return [...text.matchAll(LINKS)].flatMap(([, names, from]) =>
    (names.match(/[^,\s][^,]*/g) ?? []).map((each) => {
      const [original, name = original] = each
        .trim()
        .replace(/^type /, "")
        .split(" as ");
      return { name, original, file: posix.join(posix.dirname(path), from) };
    }),
  );
}

/** `folder` is where the compiler has written the declarations. They come in the order of their names. */
export function declarationsOf(entry: string, folder: string): Declaration[] {
  const typesOf = (file: string): string =>
    readFileSync(`${folder}/${file.replace(/\.ts$/, ".d.ts")}`, "utf8");
  const index = `${entry}/index.ts`;
  const exported = linksIn(index, typesOf(index));
  const found = new Map<string, Declaration>();
  const visit = (file: string, name: string): void => {
    const key = `${name} ${file}`;
    if (found.has(key) || (entry !== "engine" && file.startsWith("engine/"))) return;
    const all = typesOf(file);
    const link = linksIn(file, all).find((each) => each.name === name);
    if (link) {
      visit(link.file, link.original);
      return;
    }
    const own = all
      .split(/^(?=\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n[a-z])|(?<!\*\/\n)^(?=[a-z])/m)
      .filter((each) => DECLARED.exec(each)?.[1] === name)
      .join("");
    if (own === "") return;
    const text = own.replace(/^(export )?(declare )?|import\("[^"]*"\)\./gm, "");
    const isExported = exported.some((each) => each.name === name && each.file === file);
    found.set(key, { name, file, isExported, text });
    const code = withoutComments(own);
    for (const [word] of code.matchAll(/\b[A-Z]\w+/g)) visit(file, word);
    for (const [, from, word] of code.matchAll(/import\("(\.[^"]*)"\)\.(\w+)/g))
      visit(posix.join(posix.dirname(file), from), word);
  };
  for (const { name } of exported) visit(index, name);
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, declaration]) => declaration);
}
