import { declarationsOf, withoutComments } from "../scripts/declarations.ts";

/** An entry's exports as the build has them, and the types that they lead to. */
export function describeApi(entry) {
  const all = declarationsOf(entry, "dist");
  const names = all.filter(({ isExported }) => isExported).map(({ name }) => name);
  return `# ${entry}\n\n${names.sort().join("\n")}\n\n${all.map(({ text }) => withoutComments(text)).join("")}`;
}
