import { readFile, stat } from "node:fs/promises";
import { LIMITS } from "../engine/formats/limits.ts";

/** Reads a file from the disk. One that is too large, or is no plain file, is refused unread. */
export async function readFromDisk(path: string): Promise<Uint8Array> {
  const info = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new Error("there is no such file") : error;
  });
  if (!info.isFile())
    throw new Error(info.isDirectory() ? "it is a folder" : "it is not a plain file");
  if (info.size > LIMITS.fileBytes)
    throw new Error(`it has ${info.size} bytes, and the limit is ${LIMITS.fileBytes}`);
  return readFile(path);
}
