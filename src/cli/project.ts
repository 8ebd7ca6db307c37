// The files of a new project.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { UsageError } from "./command.ts";
import { inPackage } from "./package-root.ts";

export type Files = Record<string, string | Buffer>;
type Versions = Record<string, string>;

export const TARBALL = "vendor/byvalue.tgz";
const INSTALL = "node scripts/install.mjs";
const SERVER = ["@colyseus/core", "@colyseus/schema", "@colyseus/ws-transport"];

const readJson = <T>(path: string): T => JSON.parse(readFileSync(inPackage(path), "utf8"));
const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function viteConfig(hasRooms: boolean): string {
  return `${hasRooms ? 'import { rooms } from "byvalue/server";\n' : ""}import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built site stand under any path.
  base: "./",
  // pixi.js alone is past the usual limit.
  build: { chunkSizeWarningLimit: 1000 },${hasRooms ? "\n  plugins: [rooms()]," : ""}
});
`;
}

/** A name that suits npm, and leaves room in a game's ID for its random part. */
function nameFor(folder: string): string {
  const words =
    basename(resolve(folder))
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-").slice(0, 55);
  return name === "" || name === "byvalue" ? "my-game" : name;
}

function unpack(name: string): [string, Buffer][] {
  const packed = readJson<Record<string, string>>(`dist/${name}.json`);
  return Object.entries(packed).map(([path, base64]) => [path, Buffer.from(base64, "base64")]);
}

/** What takes the place of the starter's rules, page and pictures. */
function exampleFiles(asked: string): Files {
  const all = unpack("examples");
  const folder = `${asked.trim().toLowerCase()}/`;
  const files: Files = {};
  for (const [path, bytes] of all.filter(([each]) => each.startsWith(folder))) {
    const own = path.slice(folder.length);
    if (own.startsWith("public/")) files[own] = bytes;
    else files[`src/${own}`] = String(bytes).replaceAll("`public/", "`../public/");
  }
  if (files["src/main.ts"])
    return { ...files, "src/main.ts": withHotReload(String(files["src/main.ts"])) };
  const names = all.flatMap(([path]) => /^(\w+)\/main\.ts$/.exec(path)?.[1] ?? []);
  throw new UsageError(`no example is named "${asked}". There are: ${names.join(", ")}`);
}

/** The gallery takes an example's app from its export. A project has no gallery, and is edited while it runs. */
function withHotReload(main: string): string {
  return main.replace(
    "export default startGame({\n",
    "import.meta.hot?.accept();\n\nstartGame({\n  hot: import.meta.hot,\n",
  );
}

export function projectFiles(folder: string, example: string | undefined): Files {
  const name = nameFor(folder);
  const own =
    readJson<Record<"engines" | "dependencies" | "devDependencies", Versions>>("package.json");
  const known = { ...own.dependencies, ...own.devDependencies };
  const versionsOf = (names: readonly string[]): Versions =>
    Object.fromEntries(names.map((each) => [each, known[each]]));
  const files: Files = {
    ...Object.fromEntries(
      unpack("starter").filter(([path]) => example === undefined || path !== "public/sprites.png"),
    ),
    ...(example === undefined ? {} : exampleFiles(example)),
  };
  const main = String(files["src/main.ts"]);
  const hasRooms = main.includes("online: true");
  const imported = Object.keys(known).filter((each) => new RegExp(`from "${each}["/]`).test(main));
  // Hosts such as itch.io put many games on one origin, where only the ID keeps their saves apart.
  const id = `${name}-${randomBytes(4).toString("hex")}`;
  return {
    ...files,
    "src/game.ts": String(files["src/game.ts"]).replace(
      /"(my-game|example-\w+)"/,
      JSON.stringify(id),
    ),
    ".gitignore": "node_modules/\ndist/\n",
    "vite.config.ts": viteConfig(hasRooms),
    "package.json": asJson({
      name,
      private: true,
      type: "module",
      engines: own.engines,
      scripts: {
        prestart: INSTALL,
        start: "vite",
        pretest: INSTALL,
        // A test that plays a whole game takes more than the usual five seconds on a slow machine.
        test: "vitest run --testTimeout 120000",
        prebuild: INSTALL,
        build: "tsc && vite build",
      },
      dependencies: { byvalue: `file:${TARBALL}`, ...versionsOf(imported) },
      devDependencies: versionsOf([
        ...(hasRooms ? SERVER : []),
        "@types/node",
        "typescript",
        "vite",
        "vitest",
      ]),
    }),
    "tsconfig.json": asJson({
      compilerOptions: {
        target: "ES2023",
        module: "preserve",
        types: ["vite/client", "node"],
        strict: true,
        allowImportingTsExtensions: true,
        skipLibCheck: true,
        noEmit: true,
      },
      include: ["src"],
    }),
  };
}
