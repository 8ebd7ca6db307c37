import { shareSnapshot } from "../world/share-snapshot.ts";
import type { Snapshot } from "../world/snapshot.ts";

/**
 * The most that a ring holds beyond its oldest state. Each later one counts as far as its values
 * differ from those before, so a ring reaches equally far back in a run and in its replay.
 */
const RING_BYTES = 64 * 1024 * 1024;

interface Kept {
  readonly snapshot: Snapshot;
  readonly bytes: number;
}

/** A ring as it was at one moment. */
export interface RingMark {
  readonly states: readonly Kept[];
  readonly bytes: number;
  readonly dropped: number;
  readonly depth: number;
  readonly taken: Snapshot | undefined;
}

/** The same moment, with nothing left to go back to. */
export function emptied({ depth }: RingMark): RingMark {
  return { states: [], bytes: 0, dropped: depth, depth, taken: undefined };
}

/** The recent states of a world, which a rewind can reach. */
export class Ring {
  /** How many states have fallen off its far end. */
  dropped = 0;
  readonly #most: number;
  #states: Kept[] = [];
  /** Of all states, the oldest too. */
  #bytes = 0;
  /** The newest state as the world gave it, with which the next will share most. */
  #taken: Snapshot | undefined;

  constructor(most: number) {
    this.#most = most;
  }

  /** How many states lie behind the present, counting those that have fallen off. */
  get depth(): number {
    return this.dropped + this.#states.length;
  }

  get empty(): boolean {
    return this.#states.length === 0;
  }

  push(taken: Snapshot): void {
    const states = this.#states;
    const newest = states.at(-1)?.snapshot;
    const { kept, bytes } = newest
      ? shareSnapshot(taken, { taken: this.#taken ?? newest, kept: newest })
      : { kept: taken, bytes: 0 };
    states.push({ snapshot: kept, bytes });
    this.#taken = taken;
    this.#bytes += bytes;
    while (states.length > this.#most || this.#bytes - (states[0]?.bytes ?? 0) > RING_BYTES) {
      this.#bytes -= states.shift()?.bytes ?? 0;
      this.dropped++;
    }
  }

  pop(): Snapshot | undefined {
    const last = this.#states.pop();
    this.#bytes -= last?.bytes ?? 0;
    this.#taken = undefined;
    return last?.snapshot;
  }

  mark(): RingMark {
    const { dropped, depth } = this;
    return { states: [...this.#states], bytes: this.#bytes, dropped, depth, taken: this.#taken };
  }

  returnTo({ states, bytes, dropped, taken }: RingMark): void {
    this.#states = [...states];
    this.#bytes = bytes;
    this.dropped = dropped;
    this.#taken = taken;
  }

  clear(): void {
    this.dropped = this.depth;
    this.#states = [];
    this.#taken = undefined;
    this.#bytes = 0;
  }
}
