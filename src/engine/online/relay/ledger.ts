import { TICK_MS, TICKS_PER_SECOND } from "../../scene/ticks.ts";
import type { Batch, Change, Packed } from "../protocol.ts";
import { enqueue, type Queued } from "../queue.ts";

/** A peer that has been cut off for less than this goes on from where it was, with no snapshot. */
const KEPT_TICKS = 20 * TICKS_PER_SECOND;
/** If the server itself has stood still for longer, that time is not played. */
const LONGEST_GAP_TICKS = TICKS_PER_SECOND;

/** The order of a room's input. Ticks are settled by the clock, so no player can hold up another. */
export class Ledger {
  /** The last tick that is settled. */
  through: number;
  /** By seat, as of that tick. */
  readonly held: Packed[];
  readonly #queues: Queued[][];
  readonly #kept: Batch[] = [];
  #keptFrom: number;
  /** The time at which the room's clock would have shown tick 0. */
  #zeroMs: number;

  constructor(seats: number, through: number, nowMs: number) {
    this.through = this.#keptFrom = through;
    this.held = Array<Packed>(seats).fill(null);
    this.#queues = this.held.map(() => []);
    this.#zeroMs = nowMs - through * TICK_MS;
  }

  tickAt(nowMs: number): number {
    return (nowMs - this.#zeroMs) / TICK_MS;
  }

  add(seat: number, input: Queued): void {
    enqueue(this.#queues[seat], this.through, input);
  }

  /** Has a seat rest or be empty, after all that it has sent. */
  impose(seat: number, packed: Packed): void {
    const last = this.#queues[seat].at(-1);
    const now = last ? last.packed : this.held[seat];
    if (now === null || now === packed) return;
    // It may take the place of the last, whose sender must still hear that it is dealt with.
    this.add(seat, { tick: 0, packed, firm: false, stamp: last?.stamp ?? 0 });
  }

  /** The next ticks that are due, up to a whole second at most, which is sealed if that is wanted. */
  settle(nowMs: number, sealsSecond: boolean): Batch | undefined {
    const late = this.tickAt(nowMs) - this.through - LONGEST_GAP_TICKS;
    if (late > 0) this.#zeroMs += late * TICK_MS;
    const second = this.through - (this.through % TICKS_PER_SECOND) + TICKS_PER_SECOND;
    const through = Math.min(Math.floor(this.tickAt(nowMs)), second);
    if (through <= this.through) return undefined;
    const changes: Change[] = [];
    for (const [seat, queue] of this.#queues.entries()) {
      while (queue.length > 0 && queue[0].tick <= through) {
        const { tick, packed, stamp } = queue.shift() as Queued;
        changes.push([tick, seat, packed, stamp]);
        this.held[seat] = packed;
      }
    }
    const batch: Batch = ["ticks", through, changes, sealsSecond && through === second ? 1 : 0];
    this.through = through;
    this.#kept.push(batch);
    while (this.#kept[0][1] < through - KEPT_TICKS)
      this.#keptFrom = (this.#kept.shift() as Batch)[1];
    return batch;
  }

  /** All that has been settled after a tick, or undefined if that is no longer known. */
  since(tick: number): Batch[] | undefined {
    const isKnown = tick >= this.#keptFrom && tick <= this.through;
    return isKnown ? this.#kept.filter(([, through]) => through > tick) : undefined;
  }
}
