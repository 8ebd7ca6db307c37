import { shortName } from "./paths.ts";

/** Why a save or a recording cannot be opened. */
export type FileErrorReason =
  "damaged" | "wrong-kind" | "other-game" | "newer" | "does-not-fit" | "too-large";

/** A file that cannot be used. The message names the file, the place in it and the cause. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly file: string;
  /** From 1, where the fault has a line. */
  readonly line: number | undefined;
  /** Set for a save or a recording. */
  readonly reason: FileErrorReason | undefined;

  constructor(file: string, line: number | undefined, problem: string, options?: ErrorOptions) {
    super(`${shortName(file)}${line === undefined ? "" : `, line ${line}`}: ${problem}`, options);
    this.file = file;
    this.line = line;
  }
}
