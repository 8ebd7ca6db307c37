// Makes the text of docs/reference.md from the source's types and comments.
import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as engine from "../src/engine/index.ts";
import type { Definition } from "../src/engine/world/definitions.ts";
import { type Declaration, declarationsOf, ENTRIES } from "./declarations.ts";

/** Each has the declarations whose files match it, and no earlier one. */
const SECTIONS: readonly (readonly [title: string, page: string, files: RegExp])[] = [
  ["The world", "world.md", /^engine\/(world|values)\//],
  [
    "Drawing",
    "drawing.md",
    /^engine\/(looks\/|scene\/(sprite|animation|camera)|physics\/figure|maps\/edit)/,
  ],
  [
    "Games and scenes",
    "games.md",
    /^engine\/(scene\/(game|timeline|ticks)|input\/actions|exactness\/)/,
  ],
  ["The scene graph", "scene-graph.md", /^engine\/scene\/(?!sheet)/],
  ["Maths", "games.md#exact-ticks", /^engine\/math\//],
  ["Physics", "physics.md", /^engine\/physics\//],
  ["Items", "items.md", /^engine\/items\//],
  ["Grids", "grids.md", /^engine\/grid\//],
  ["Controls", "controls.md", /^engine\/(controls|input)\//],
  ["Files", "files.md", /^engine\/(formats\/|maps\/|scene\/sheet)/],
  ["Saves and recordings", "history.md", /^engine\/history\//],
  ["Playing together", "together.md", /^engine\/online\//],
  ["byvalue/browser", "games.md#in-the-browser", /^browser\//],
  ["byvalue/server", "together.md#the-server", /^server\//],
];

const INTRODUCTION = `# Reference

Every export, with its signature and meaning. \`npm run reference\` writes this page from the source.

All is imported from \`"byvalue"\`, but for the last two sections. \`byvalue/standalone\` is
[one file](drawing.md#one-html-file) with that and \`byvalue/browser\`. A component, resource or event is
called with any of its fields, as in \`Transform({ x: 1 })\`, and the rest take their defaults. Fields are
read-only, except where they are [lent](world.md#reading-and-changing). The [commands](commands.md) have their own page.
`;

const COMMENT = /\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\n/;
const oneLine = (text: string): string => text.replace(/\s*\n\s*(\*\s)?/g, " ").trim();
const cell = (text: string): string => text.replaceAll("|", "\\|");

/** A small record type goes on one line. */
function tidy(text: string): string {
  return text
    .replace(/(?<!-)\breadonly (?=\[?\w+\??(:| in))|^ *#private;\n/gm, "")
    .replaceAll("    ", "  ")
    .replace(/(?<!^(?:interface|class|const) .*)\{\n([^{}/]*?);\n\s*\}/gm, (all, fields: string) =>
      oneLine(fields).length < 90 ? `{ ${oneLine(fields)} }` : all,
    );
}

const blockOf = (text: string): string => `\`\`\`typescript\n${tidy(text).trim()}\n\`\`\`\n`;

/** The compiler drops the comments on a definition's fields, and never knew their defaults. */
function fieldsOf({ name, file, text }: Declaration, { type }: Definition): string {
  const whole = readFileSync(`src/${file}`, "utf8");
  const source = whole.slice(whole.indexOf(`export const ${name} =`)).split(/\);\n(?!\s+\S)/)[0];
  const rows = Array.from(text.matchAll(/^ {4}readonly (\w+):/gm), ([, field]) => {
    const written = new RegExp(`^ {4}readonly ${field}: ([^]*?);\\n(?= {4}readonly |\\}>)`, "m");
    const kind = oneLine(tidy(written.exec(text)?.[1] ?? ""));
    const meaning = new RegExp(`${COMMENT.source} {2}${field}[:,]`).exec(source)?.[1] ?? "";
    const { initial } = type.fields[type.find(field)];
    const isColor = /color|tint/.test(field) && typeof initial === "number";
    const value = isColor
      ? `0x${initial.toString(16).padStart(6, "0")}`
      : typeof initial === "number"
        ? String(initial)
        : JSON.stringify(initial)
            ?.replace(/"(\w+)":/g, "$1: ")
            .replaceAll(",", ", ");
    return `| \`${field}\` | \`${cell(kind)}\` | ${value ? `\`${value}\`` : "none"} | ${cell(oneLine(meaning))} |\n`;
  });
  return `| Field | Type | Default | Is |\n| --- | --- | --- | --- |\n${rows.join("")}`;
}

function entryOf(declaration: Declaration): string {
  const { name, file, text } = declaration;
  const [comment = "", meaning] = new RegExp(`^${COMMENT.source}`).exec(text) ?? [];
  if (!meaning)
    throw new Error(`src/${file}: the export ${name} needs a comment that says what it is`);
  const kind = /^const \w+: (Component|Resource|EventType)</m.exec(text)?.[1];
  if (!kind) return `### ${name}\n\n${oneLine(meaning)}\n\n${blockOf(text.slice(comment.length))}`;
  const fields = fieldsOf(declaration, Reflect.get(engine, name));
  return `### ${name}\n\n${kind.replace("Type", "")}. ${oneLine(meaning)}\n\n${fields}`;
}

function readAll(): Declaration[] {
  const folder = mkdtempSync(join(tmpdir(), "byvalue-types-"));
  try {
    execSync(`npx tsc -p tsconfig.build.json --emitDeclarationOnly --outDir "${folder}"`);
    return ENTRIES.flatMap((entry) => declarationsOf(entry, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function referenceText(): string {
  const all = readAll().sort((a, b) => a.name.localeCompare(b.name, "en"));
  const placeOf = ({ name, file }: Declaration): number => {
    const place = SECTIONS.findIndex(([, , files]) => files.test(file));
    if (place < 0) throw new Error(`src/${file}: no section of the reference takes ${name}`);
    return place;
  };
  const sections = SECTIONS.map(([title, page], place) => {
    const own = all.filter((each) => placeOf(each) === place);
    const exported = own.filter(({ isExported }) => isExported);
    const others = own.filter(({ isExported }) => !isExported).map(({ text }) => text);
    const anchor = title.toLowerCase().replaceAll(" ", "-").replace("/", "");
    return {
      row: `| [${title}](#${anchor}) | ${exported.map(({ name }) => `\`${name}\``).join(" ")} |\n`,
      text: [
        `## ${title}\n\n[The manual](${page}) explains these.\n`,
        ...exported.map(entryOf),
        ...(others.length > 0
          ? [`### Named above, and not exported\n\n${blockOf(others.join(""))}`]
          : []),
      ].join("\n"),
    };
  });
  const index = `| Section | Exports |\n| --- | --- |\n${sections.map(({ row }) => row).join("")}`;
  const input = [INTRODUCTION, index, ...sections.map(({ text }) => text)].join("\n");
  return execSync("npx biome format --stdin-file-path docs/reference.md", {
    input,
    encoding: "utf8",
  });
}
