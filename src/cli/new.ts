import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { type Command, print, UsageError } from "./command.ts";
import { packSelf } from "./pack-self.ts";
import { type Files, projectFiles, TARBALL } from "./project.ts";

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
  usage: "byvalue new DIR [--from NAME]",
  summary: "Writes a small game to start from.",
  details: `  --from NAME  Starts from an example of the gallery: pong, platformer, slingshot, car, village,
               dungeon, sokoban or swarm. By default, from a small platformer.

The project gets its own copy of this Byvalue, as ${TARBALL}. If any of its files is
there already, nothing is written.`,

  async run(args) {
    const { values, positionals } = parseArgs({
      args: [...args],
      options: { from: { type: "string" } },
      allowPositionals: true,
    });
    const [folder] = positionals;
    if (positionals.length !== 1 || folder === "") throw new UsageError("name one folder");
    const files = projectFiles(folder, values.from);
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
