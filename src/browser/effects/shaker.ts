import type { Vec } from "../../engine/math/vec.ts";

const HALF_LIFE_MS = 60;

/** The picture's shake. It belongs to the view: neither the rules nor the aim ever see it. */
export class Shaker {
  #strength = 0;
  #timeMs = 0;

  add(strength: number): void {
    this.#strength = Math.max(this.#strength, strength);
  }

  /** The offset for this frame, in world pixels. */
  advance(elapsedMs: number, share = 1): Vec {
    this.#timeMs += elapsedMs;
    const strength = this.#strength * share;
    this.#strength = this.#strength < 0.1 ? 0 : this.#strength * 0.5 ** (elapsedMs / HALF_LIFE_MS);
    // Two unrelated frequencies trace a path that does not visibly repeat.
    return {
      x: strength * Math.sin(this.#timeMs * 0.113),
      y: strength * Math.cos(this.#timeMs * 0.087),
    };
  }
}
