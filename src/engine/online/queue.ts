import { LIMITS, type Packed } from "./protocol.ts";

/** One seat's input, and the tick from which it will count. */
export interface Queued {
  readonly tick: number;
  readonly packed: Packed;
  readonly firm: boolean;
  /** The tick that its sender asked for, or 0. */
  readonly stamp: number;
}

/**
 * Adds an input to those of its seat that are not yet settled. One that is late goes to the first tick
 * that is still open, so a tap is delayed and not lost. The relay decides so, and a peer foresees it so.
 */
export function enqueue(queue: Queued[], settled: number, input: Queued): void {
  const last = queue.at(-1);
  const tick = Math.max(input.tick, settled + 1);
  if (!last || last.tick < tick) queue.push({ ...input, tick });
  else if (last.firm && last.tick < settled + LIMITS.ticksAhead)
    queue.push({ ...input, tick: last.tick + 1 });
  else queue[queue.length - 1] = { ...input, tick: last.tick };
}
