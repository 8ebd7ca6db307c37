import { FileError } from "./file-error.ts";

/** Awaits the import of code that only some files need, so that a game without such files never fetches it. */
export function loadCode<T>(file: string, purpose: string, imported: Promise<T>): Promise<T> {
  return imported.catch((cause: unknown) => {
    const problem = `the script that ${purpose} could not be loaded. Check the connection, and reload the page`;
    throw new FileError(file, undefined, problem, { cause });
  });
}
