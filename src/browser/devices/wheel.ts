/** Events that are closer than this belong to one turn of a wheel, or to one swipe with its inertia. */
const REST_MS = 200;
/** A notch scrolls at least this many pixels on most systems, and a swipe begins with fewer. */
const USUAL_NOTCH = 50;
/** Smaller notches are told from a swipe by coming more slowly than frames do. */
const SLOW_MS = 40;
/** macOS speeds a wheel up, in whole multiples of this. */
const MAC_NOTCH = 4.000244140625;
/** Less than this is a finger's tremor. */
const TREMOR = 4;

type Scroll = Pick<WheelEvent, "deltaMode" | "deltaY" | "timeStamp">;

function isMultiple(size: number, unit: number): boolean {
  return size >= unit && Math.abs(size / unit - Math.round(size / unit)) < 1e-6;
}

/** Turns wheel events into steps: one for each notch of a wheel, and one for a whole swipe on a trackpad. */
export class WheelSteps {
  #lastMs = -Infinity;
  #sign = 0;
  /** The size of a notch, for as long as the events look like notches. */
  #notch: number | undefined;
  #peak = 0;
  /** The least size since the peak. */
  #low = 0;
  #rises = 0;

  count({ deltaMode, deltaY, timeStamp }: Scroll): number {
    const size = Math.abs(deltaY);
    const gapMs = timeStamp - this.#lastMs;
    this.#lastMs = timeStamp;
    const turned = Math.sign(deltaY) !== this.#sign && size >= TREMOR;
    if (gapMs > REST_MS || turned || deltaMode !== 0 || isMultiple(size, MAC_NOTCH)) {
      this.#sign = Math.sign(deltaY);
      this.#notch = this.#peak = this.#low = size;
      return 1;
    }
    if (this.#notch !== undefined) {
      const unit = Math.min(this.#notch, size);
      // Notches that come within one frame arrive as one event.
      if (unit >= USUAL_NOTCH && isMultiple(Math.max(this.#notch, size), unit)) {
        this.#notch = unit;
        return Math.round(size / unit);
      }
      if (size === this.#notch && size >= TREMOR && gapMs >= SLOW_MS) return 1;
      this.#notch = undefined;
    }
    return this.#swipesAgain(size) ? 1 : 0;
  }

  /** Inertia only dies away, so a rise after it is a new swipe. One large event alone is a slow frame. */
  #swipesAgain(size: number): boolean {
    const rising = this.#low < this.#peak / 4 && size > 3 * this.#low + 2 * TREMOR;
    this.#rises = rising ? this.#rises + 1 : 0;
    if (this.#rises === 1) return false;
    if (rising || size > this.#peak) this.#peak = this.#low = size;
    else this.#low = Math.min(this.#low, size);
    return rising;
  }
}
