// Reads the built type declarations, to list an entry's exports and the types that they lead to.
import { readFileSync } from "node:fs";
import { posix } from "node:path";

const LINKS = /^(?:import|export)(?: type)? \{([^}]*)\} from "(\.[^"]*)";/gm;
const DECLARED = /^(?:export )?(?:declare )?(?:const|function|class|interface|type) (\w+)/;

/** The names that a module takes from others, each with its file and its name there. */
export function linksIn(path, text = readFileSync(path, "utf8")) {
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

const typesOf = (file) =>
  readFileSync(file.replace(/\.ts$/, ".d.ts"), "utf8").replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, "");

export function describeApi(entry) {
  const found = new Map();
  const visit = (file, name) => {
    const key = `${name} ${file}`;
    if (found.has(key)) return;
    const text = typesOf(file);
    const link = linksIn(file, text).find((each) => each.name === name);
    if (link) return visit(link.file, link.original);
    const own = text
      .split(/^(?=[a-z])/m)
      .filter((each) => DECLARED.exec(each)?.[1] === name)
      .join("");
    if (entry === "browser" && file.startsWith("dist/engine/")) return;
    found.set(key, own.replace(/^(export )?(declare )?/gm, ""));
    for (const [word] of own.matchAll(/\b[A-Z]\w+/g)) visit(file, word);
    for (const [, from, word] of own.matchAll(/import\("(\.[^"]*)"\)\.(\w+)/g))
      visit(posix.join(posix.dirname(file), from), word);
  };
  const index = `dist/${entry}/index.ts`;
  const names = linksIn(index, typesOf(index)).map(({ name }) => name);
  for (const name of names) visit(index, name);
  const declarations = [...found.keys()].sort().map((key) => found.get(key));
  return `# ${entry}\n\n${names.sort().join("\n")}\n\n${declarations.join("").replace(/import\("[^"]*"\)\./g, "")}`;
}
