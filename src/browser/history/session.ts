import type { FileContent } from "../../engine/history/envelope.ts";
import type { Playback } from "../../engine/history/playback.ts";
import { type Recorder, record } from "../../engine/history/recorder.ts";
import type { Actions, Input } from "../../engine/input/actions.ts";
import { completeInput } from "../../engine/input/input.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { equal } from "../../engine/values/data.ts";

export const REPLAY_WINDOW = "byvalue.replay";

/** A recording that is being watched. */
export interface Watching<A extends Actions> {
  readonly playback: Playback<A>;
  readonly content: FileContent;
  /** Ticks per tick of the clock. At 0 it stands still. */
  speed: number;
  /** The tick to go to in the next frame. */
  seekTo: number | undefined;
}

/** A mouse is always somewhere, so its place does not count. */
function isDoingSomething<A extends Actions>(actions: A, input: Input<A>): boolean {
  const atRest = completeInput(actions, {});
  return Object.entries(actions).some(
    ([name, { kind }]) => kind !== "pointer" && !equal(input[name], atRest[name]),
  );
}

/** The game that is being played and recorded, and the recording, if any, that shows in its place. */
export class Session<A extends Actions> {
  watching: Watching<A> | undefined;
  /** Whether the player has done anything in the live game. */
  touched = false;
  /** Lets the guards of development look on both sides of each tick. */
  aroundStep: ((step: () => void) => void) | undefined;
  #live: Timeline<A>;
  #recorder: Recorder;

  constructor(timeline: Timeline<A>) {
    this.#live = timeline;
    this.#recorder = record(timeline);
  }

  get live(): Timeline<A> {
    return this.#live;
  }

  get shown(): Timeline<A> {
    return this.watching?.playback.timeline ?? this.#live;
  }

  play(timeline: Timeline<A>): void {
    this.#recorder = record(timeline);
    this.#live = timeline;
    this.watching = undefined;
    this.touched = false;
  }

  step(input: Input<A>): void {
    this.touched ||= isDoingSomething(this.#live.game.actions, input);
    if (this.aroundStep) this.aroundStep(() => this.#live.step(input));
    else this.#live.step(input);
  }

  recording(): string {
    return this.#recorder.text();
  }
}
