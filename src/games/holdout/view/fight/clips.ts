import { FULL_METER } from "../../rules/time/meter.ts";

/** `age` is in ticks, and `share` goes from 0 to 1 over the clip's length. */
export type DrawClip = (age: number, share: number) => void;

interface Clip {
  born: number;
  readonly ticks: number;
  readonly draw: DrawClip;
  readonly timeless: boolean;
}

interface Cue {
  readonly born: number;
  readonly due: number;
  readonly act: () => void;
}

/** Past this many endless clips, the oldest go. */
export const MOST_ENDLESS = 150;
const SETTLED_TICKS = 120;
/** What is over is kept for as long as a rewind can go back to it. */
const REACH_TICKS = FULL_METER;

/** Drawings that are a function of their age in the world's time, so that a rewind plays them backwards. */
export class Clips {
  #all: Clip[] = [];
  #cues: Cue[] = [];

  /** One that is `timeless` is not undone by a rewind, and jumps to where it has settled. */
  add(born: number, ticks: number, draw: DrawClip, timeless = false): void {
    this.#all.push({ born, ticks, draw, timeless });
  }

  cue(born: number, ticks: number, act: () => void): void {
    this.#cues.push({ born, due: born + ticks, act });
  }

  /** Runs the cues of a tick that has been played. They are kept, for when a rewind has it played again. */
  runCues(tick: number): void {
    for (const { due, act } of this.#cues) if (due === tick) act();
  }

  /** Forgets those that are long over at this tick, or were begun after it. */
  keepFor(tick: number, rewinding: boolean): void {
    this.#cues = this.#cues.filter(({ born, due }) => tick >= born && tick < due + REACH_TICKS);
    let surplus = this.#all.filter(({ ticks }) => ticks === Infinity).length - MOST_ENDLESS;
    this.#all = this.#all.filter((clip) => {
      if (rewinding && clip.timeless) clip.born = Math.min(clip.born, tick - SETTLED_TICKS);
      if (clip.ticks === Infinity && surplus-- > 0) return false;
      return tick >= clip.born && tick < clip.born + clip.ticks + REACH_TICKS;
    });
  }

  draw(tick: number): void {
    for (const { born, ticks, draw } of this.#all) {
      const age = tick - born;
      if (age < ticks) draw(age, age / ticks);
    }
  }
}
