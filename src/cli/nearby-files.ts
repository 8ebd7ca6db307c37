import { readdir } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { baseName, extensionOf, stemOf } from "../engine/formats/paths.ts";
import { nearest } from "../engine/values/slips.ts";

const IMAGE = /^\.(png|jpe?g|gif|webp|avif|bmp)$/;

const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
const folded = (name: string): string => name.normalize().toLowerCase();

/** The path as the disk spells it, where it differs only in case or in how accents are stored. */
async function respelt(path: string): Promise<string | undefined> {
  const name = basename(path);
  if (dirname(path) === path || name === "..") return path;
  const folder = await respelt(dirname(path));
  const names = folder === undefined ? [] : await namesIn(folder);
  const found = names.includes(name) ? name : names.find((each) => folded(each) === folded(name));
  return folder && found && join(folder, found);
}

function lookalike(name: string, names: readonly string[]): string | undefined {
  const [stem, extension] = [stemOf(name), extensionOf(name)];
  const sameKind = names.filter(
    (each) =>
      extensionOf(each) === extension || (IMAGE.test(extension) && IMAGE.test(extensionOf(each))),
  );
  const near = nearest(stem.normalize(), sameKind.map(stemOf));
  return sameKind.find((each) => stemOf(each) === near);
}

/** A file that a missing one was likely meant to be: in its own folder, or beside the file that names it. */
export async function nearMatch(path: string, namedBy: string): Promise<string | undefined> {
  const name = baseName(path);
  const exact = (await respelt(path)) ?? (await respelt(join(dirname(namedBy), name)));
  if (exact) return exact;
  for (const folder of [dirname(path), dirname(namedBy)]) {
    const near = lookalike(name, await namesIn(folder));
    if (near) return join(folder, near);
  }
  return undefined;
}

/** Of the projects that were named, the one nearest above a file, or else the first. */
export function projectFor(path: string, projects: readonly string[]): string | undefined {
  const above = projects.filter((each) => !relative(dirname(each), path).startsWith(".."));
  return (
    above.sort((a, b) => resolve(dirname(b)).length - resolve(dirname(a)).length)[0] ?? projects[0]
  );
}

/** The Tiled project in a file's folder, or in the nearest one above it. */
export async function projectAbove(path: string): Promise<string | undefined> {
  for (let folder = dirname(path); ; folder = join(folder, "..")) {
    const name = (await namesIn(folder)).find((each) => extensionOf(each) === ".tiled-project");
    if (name) return join(folder, name);
    if (resolve(folder) === resolve(folder, "..")) return undefined;
  }
}
