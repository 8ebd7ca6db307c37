import { contentsOf, type Snapshot } from "../world/snapshot.ts";

/** The most that a ring's rows may take, counted as if no block were shared between its states. */
const RING_BYTES = 64 * 1024 * 1024;

/** It depends on the state alone, so a ring reaches equally far back in a run and in its replay. */
function weigh(snapshot: Snapshot): number {
  let cells = 0;
  for (const { ids, values } of contentsOf(snapshot).blocks)
    cells += ids.length * values.reduce((sum, fields) => sum + fields.length, 1);
  return cells * 8;
}

/** The recent states of a world, which a rewind can reach. */
export class Ring {
  /** How many states have fallen off its far end. */
  dropped = 0;
  readonly #most: number;
  #states: { readonly snapshot: Snapshot; readonly bytes: number }[] = [];
  #bytes = 0;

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

  /** The oldest first. */
  get snapshots(): Snapshot[] {
    return this.#states.map(({ snapshot }) => snapshot);
  }

  push(snapshot: Snapshot): void {
    const bytes = weigh(snapshot);
    this.#states.push({ snapshot, bytes });
    this.#bytes += bytes;
    while (this.#states.length > this.#most || this.#bytes > RING_BYTES) {
      this.#bytes -= this.#states.shift()?.bytes ?? 0;
      this.dropped++;
    }
  }

  pop(): Snapshot | undefined {
    const last = this.#states.pop();
    this.#bytes -= last?.bytes ?? 0;
    return last?.snapshot;
  }

  clear(): void {
    this.dropped = this.depth;
    this.#states = [];
    this.#bytes = 0;
  }
}
