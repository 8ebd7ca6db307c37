export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly details: string;
  /** Gives the exit code. */
  run(args: readonly string[]): Promise<number>;
}

/** The command was called wrongly, as opposed to having failed. */
export class UsageError extends Error {}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Names come from files, and must not be able to steer the terminal or to forge a line. */
function printable(line: string): string {
  return line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
}

/** Every command writes through this and `printError`, one argument a line. */
export function print(...lines: readonly string[]): void {
  console.log(lines.map(printable).join("\n"));
}

export function printError(...lines: readonly string[]): void {
  console.error(lines.map(printable).join("\n"));
}
