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
