import { lasting } from "./packing.ts";
import type { Batch, Packed } from "./protocol.ts";
import { enqueue, type Queued } from "./queue.ts";

/** What every seat does in one tick. */
export interface Line {
  readonly seats: readonly Packed[];
  /** Whether the rewind's ring is emptied after it. */
  readonly seals: boolean;
}

export function isSameLine(a: Line, b: Line): boolean {
  return a.seals === b.seals && a.seats.every((each, seat) => each === b.seats[seat]);
}

/** A peer's knowledge of everyone's input: what the relay has settled, and after that a guess. */
export class Script {
  /** The last tick that the relay has settled. */
  through: number;
  /** The peer's own, or null. */
  seat: number | null = null;
  /** The settled lines that are still wanted, the last of which is that of `through`. */
  #lines: Line[] = [];
  #held: readonly Packed[];
  /** Own input that the relay has yet to settle, as it was sent, and as it will be placed. */
  #sent: Queued[] = [];
  #placed: Queued[] = [];

  constructor(through: number, held: readonly Packed[]) {
    this.through = through;
    this.#held = held.map(lasting);
  }

  /** What the own seat will go on doing if nothing more is sent. */
  get ownLast(): Packed {
    return lasting(this.#sent.at(-1)?.packed ?? this.#held[this.seat ?? -1] ?? null);
  }

  settle([, through, changes, seals]: Batch): void {
    while (this.through < through) {
      const tick = ++this.through;
      const seats = [...this.#held];
      for (const [at, seat, packed, stamp] of changes) {
        if (at !== tick) continue;
        seats[seat] = packed;
        if (seat === this.seat) this.#sent = this.#sent.filter((each) => each.stamp > stamp);
      }
      this.#lines.push({ seats, seals: seals === 1 && tick === through });
      this.#held = seats.map(lasting);
    }
    this.#placed = [];
    for (const each of this.#sent) enqueue(this.#placed, this.through, each);
  }

  addOwn(input: Queued): void {
    this.#sent.push(input);
    enqueue(this.#placed, this.through, input);
  }

  /** Call when own input may have been lost on its way. */
  forgetOwn(): void {
    this.#sent = [];
    this.#placed = [];
  }

  /** The others are guessed to go on as they last did. */
  lineAt(tick: number): Line {
    if (tick <= this.through) return this.#lines[this.#lines.length - 1 - (this.through - tick)];
    const own = this.#placed.findLast((each) => each.tick <= tick);
    if (!own || this.seat === null) return { seats: this.#held, seals: false };
    const packed = own.tick === tick ? own.packed : lasting(own.packed);
    return { seats: this.#held.with(this.seat, packed), seals: false };
  }

  /** Lets go of the lines up to this tick. */
  forgetThrough(tick: number): void {
    this.#lines.splice(0, this.#lines.length - (this.through - tick));
  }
}
