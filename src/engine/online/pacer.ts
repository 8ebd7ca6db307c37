import { clamp } from "../math/vec.ts";
import { TICK_MS } from "../scene/ticks.ts";
import { BATCH_TICKS } from "./protocol.ts";

/** The latest so many answers count, and the slowest quarter of them is taken for chance. */
const ANSWERS = 12;
/** Input is to come this early, beyond the wait for its message to be sent. */
const MARGIN_TICKS = 1;
/** The most by which play is faster or slower while it makes up a difference, and the most that it makes up so. */
const MOST_SKEW = 0.1;
const LEAP_TICKS = 12;

function usualOf(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * 0.75)];
}

/** Keeps a peer so far ahead of the room's clock that its input comes just before its tick is settled. */
export class Pacer {
  readonly #delayTicks: number;
  /** For each answer: the room's tick when the ping came, less the own clock's when it went; and its round trip. */
  #answers: (readonly [offset: number, tripMs: number])[] = [];
  #last: { readonly tick: number; readonly nowMs: number } | undefined;

  constructor(delayTicks: number) {
    this.#delayTicks = delayTicks;
  }

  get tripMs(): number {
    return Math.ceil(usualOf(this.#answers.map(([, tripMs]) => tripMs)) ?? 0);
  }

  answered(sentMs: number, roomTick: number, nowMs: number): void {
    this.#answers = [
      ...this.#answers.slice(1 - ANSWERS),
      [roomTick - sentMs / TICK_MS, nowMs - sentMs],
    ];
  }

  /** Call when the room's clock may be another. */
  reset(): void {
    this.#answers = [];
    this.#last = undefined;
  }

  /** The tick that play should have reached, with its fraction; undefined until the room has answered. */
  tickAt(nowMs: number): number | undefined {
    if (this.#answers.length === 0) return undefined;
    const lead = BATCH_TICKS + MARGIN_TICKS - this.#delayTicks;
    const goal = nowMs / TICK_MS + usualOf(this.#answers.map(([offset]) => offset)) + lead;
    const passed = (nowMs - (this.#last?.nowMs ?? nowMs)) / TICK_MS;
    const steady = (this.#last?.tick ?? goal) + passed;
    const behind = goal - steady;
    const skew = clamp(behind / 30, -MOST_SKEW, MOST_SKEW);
    const tick = Math.abs(behind) > LEAP_TICKS ? goal : steady + skew * Math.min(passed, 30);
    this.#last = { tick, nowMs };
    return tick;
  }
}
