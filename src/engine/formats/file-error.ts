/** A file that cannot be used. The message names the file, the place in it and the cause. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly file: string;
  /** From 1, where the fault has a line. */
  readonly line: number | undefined;

  constructor(file: string, line: number | undefined, problem: string, options?: ErrorOptions) {
    super(`${file}${line === undefined ? "" : `, line ${line}`}: ${problem}`, options);
    this.file = file;
    this.line = line;
  }
}
