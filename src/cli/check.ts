import { parseArgs } from "node:util";
import { FileError } from "../engine/formats/file-error.ts";
import { extensionOf } from "../engine/formats/paths.ts";
import { type Command, print, printError, UsageError } from "./command.ts";
import { describeFile } from "./describe-file.ts";
import { projectFor } from "./nearby-files.ts";

export const check: Command = {
  usage: "byvalue check FILE...",
  summary: "Says what each file holds, or what is wrong with it.",
  details: `It reads Tiled maps, tilesets, templates (XML or JSON) and projects, Aseprite and TexturePacker
sheets, Starling XML and libGDX atlases, images, GameObject text, saves and recordings, with every
file and image that they name. A .tiled-project among the files gives the maps its class defaults.

The exit code is 0 if all are sound, 1 if any has a fault, and 2 for a wrong call.`,

  async run(args) {
    const { positionals } = parseArgs({ args: [...args], allowPositionals: true });
    if (positionals.length === 0) throw new UsageError("name at least one file");
    const projects = positionals.filter((path) => extensionOf(path) === ".tiled-project");
    let faults = 0;
    for (const path of positionals) {
      try {
        const [first, ...rest] = await describeFile(path, projectFor(path, projects));
        print(`${path}: ${first}`);
        for (const line of rest) print(`  ${line}`);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        printError(error.file === path ? error.message : `${path}: ${error.message}`);
        faults++;
      }
    }
    return faults === 0 ? 0 : 1;
  },
};
