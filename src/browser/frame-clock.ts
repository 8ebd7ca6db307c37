import { TICK_MS } from "../engine/scene/ticks.ts";

/** A gap longer than this is a hidden tab or a debugger. The game takes up where it stood. */
const LONGEST_GAP_MS = 250;
/** A frame that comes this close to a tick's time runs it, so jitter cannot give frames of 0 and 2 ticks. */
const SLACK_MS = 0.5;

/** Turns the times of frames, at any rate, into ticks at a fixed one. */
export class FrameClock {
  #lastMs: number | undefined;
  #owedMs = 0;
  /** The time that the last frame covered. */
  elapsedMs = 0;

  /** How many ticks a frame at this time must run. */
  advance(nowMs: number, speed = 1): number {
    const gap = nowMs - (this.#lastMs ?? nowMs);
    this.#lastMs = nowMs;
    this.elapsedMs = gap > LONGEST_GAP_MS ? TICK_MS : Math.max(0, gap);
    this.#owedMs += this.elapsedMs * speed;
    const ticks = Math.max(0, Math.floor((this.#owedMs + SLACK_MS) / TICK_MS));
    this.#owedMs -= ticks * TICK_MS;
    return ticks;
  }

  /** How far to draw between the last two ticks, from 0 to 1. */
  get blend(): number {
    return Math.max(0, this.#owedMs / TICK_MS);
  }
}
