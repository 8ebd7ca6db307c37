import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { LIMITS } from "../engine/formats/limits.ts";
import { withoutQuery } from "../engine/formats/paths.ts";
import { nearMatch } from "./nearby-files.ts";

/**
 * Reads a file from the disk. One that is too large, or is no plain file, is refused unread. For one
 * that is missing, the error names a near match, which may also lie beside the file `namedBy`.
 */
export async function readFromDisk(given: string, namedBy = given): Promise<Uint8Array> {
  // As a server does, it takes "hero.png?v=2" for hero.png.
  const path = existsSync(given) ? given : withoutQuery(given);
  const info = await stat(path).catch(async (error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    const near = await nearMatch(path, namedBy);
    throw new Error(`there is no such file${near ? `. Did you mean ${near}?` : ""}`);
  });
  if (!info.isFile())
    throw new Error(info.isDirectory() ? "it is a folder" : "it is not a plain file");
  if (info.size > LIMITS.fileBytes)
    throw new Error(`it has ${info.size} bytes, and the limit is ${LIMITS.fileBytes}`);
  return readFile(path);
}
