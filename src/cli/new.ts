import { randomBytes } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Command, print, UsageError } from "./command.ts";
import { packSelf } from "./pack-self.ts";
import { inPackage } from "./package-root.ts";

type Files = Record<string, string | Buffer>;

const TARBALL = "vendor/byvalue.tgz";
const INSTALL = "node scripts/install.mjs";
const VITE_CONFIG = `import { defineConfig } from "vite";

// Relative addresses let the built site stand under any path.
export default defineConfig({ base: "./" });
`;

const readJson = <T>(path: string): T => JSON.parse(readFileSync(inPackage(path), "utf8"));
const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** A name that suits npm, and leaves room in a game's ID for its random part. */
function nameFor(folder: string): string {
  const words =
    basename(resolve(folder))
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-").slice(0, 55);
  return name === "" || name === "byvalue" ? "my-game" : name;
}

function projectFiles(name: string): Files {
  const own =
    readJson<Record<"engines" | "devDependencies", Record<string, string>>>("package.json");
  const { typescript, vite, vitest } = own.devDependencies;
  // Hosts such as itch.io put many games on one origin, where only the ID keeps their saves apart.
  const id = `${name}-${randomBytes(4).toString("hex")}`;
  const files: Files = {};
  for (const [path, base64] of Object.entries(
    readJson<Record<string, string>>("dist/starter.json"),
  ))
    files[path] = Buffer.from(base64, "base64");
  return {
    ...files,
    "src/game.ts": String(files["src/game.ts"]).replace('"my-game"', JSON.stringify(id)),
    ".gitignore": "node_modules/\ndist/\n",
    "vite.config.ts": VITE_CONFIG,
    "package.json": asJson({
      name,
      private: true,
      type: "module",
      engines: own.engines,
      scripts: {
        prestart: INSTALL,
        start: "vite",
        pretest: INSTALL,
        test: "vitest run",
        prebuild: INSTALL,
        build: "tsc && vite build",
      },
      dependencies: { byvalue: `file:${TARBALL}` },
      devDependencies: { typescript, vite, vitest },
    }),
    "tsconfig.json": asJson({
      compilerOptions: {
        target: "ES2023",
        module: "preserve",
        types: ["vite/client"],
        strict: true,
        allowImportingTsExtensions: true,
        skipLibCheck: true,
        noEmit: true,
      },
      include: ["src"],
    }),
  };
}

/** What stands where this file, or a folder on the way to it, would go. */
function obstacleTo(file: string): string | undefined {
  const above = dirname(file);
  const blocked = above === file ? undefined : folderObstacle(above);
  return blocked ?? (lstatSync(file, { throwIfNoEntry: false }) ? file : undefined);
}

function folderObstacle(folder: string): string | undefined {
  const found = obstacleTo(folder);
  return found === folder && statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? undefined
    : found;
}

/** Writes all of the files, or takes back those that it has written. */
function writeAll(folder: string, files: Files): void {
  const made: string[] = [];
  try {
    for (const [path, content] of Object.entries(files)) {
      const file = join(folder, path);
      const firstFolder = mkdirSync(dirname(file), { recursive: true });
      if (firstFolder) made.push(firstFolder);
      writeFileSync(file, content, { flag: "wx" });
      made.push(file);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

export const create: Command = {
  usage: "byvalue new DIR",
  summary: "Writes a small game to start from.",
  details: `The project gets its own copy of this Byvalue, as ${TARBALL}. If any of its files is
there already, nothing is written.`,

  async run(args) {
    const { positionals } = parseArgs({ args: [...args], allowPositionals: true });
    const [folder] = positionals;
    if (positionals.length !== 1 || folder === "") throw new UsageError("name one folder");
    const files = projectFiles(nameFor(folder));
    const paths = [...Object.keys(files), TARBALL];
    const obstacles = new Set(paths.flatMap((path) => obstacleTo(join(folder, path)) ?? []));
    if (obstacles.size > 0)
      throw new Error(
        `nothing was written, since these are in the way: ${[...obstacles].join(", ")}`,
      );
    writeAll(folder, { ...files, [TARBALL]: packSelf() });
    const typed = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`;
    print(`Wrote a game to ${folder}. Play it with:`, "", `  cd ${typed}`, "  npm start");
    return 0;
  },
};
