import type { FileContent } from "../../engine/history/envelope.ts";
import type { Playback } from "../../engine/history/playback.ts";
import {
  type Settled,
  startRecording,
  type TimelineRecorder,
} from "../../engine/history/recorder.ts";
import type { Actions, Input } from "../../engine/input/actions.ts";
import { completeInput } from "../../engine/input/input.ts";
import type { Inputs } from "../../engine/input/players.ts";
import type { PeerCore } from "../../engine/online/peer.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { equal } from "../../engine/values/data.ts";

export const REPLAY_WINDOW = "byvalue.replay";
export const SAVES_WINDOW = "byvalue.saves";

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
  /** A peer while the game is in a room, which plays it too. */
  #keeper: { readonly peer: PeerCore<A> } | { readonly recorder: TimelineRecorder<A> };

  constructor(timeline: Timeline<A>, peer: PeerCore<A> | undefined) {
    this.#live = timeline;
    this.#keeper = peer ? { peer } : { recorder: startRecording(timeline) };
  }

  get peer(): PeerCore<A> | undefined {
    return "peer" in this.#keeper ? this.#keeper.peer : undefined;
  }

  get #recorder(): TimelineRecorder<A> {
    return "peer" in this.#keeper ? this.#keeper.peer.rollback.recorder : this.#keeper.recorder;
  }

  get settled(): Settled {
    return this.#recorder.settled;
  }

  get live(): Timeline<A> {
    return this.#live;
  }

  get shown(): Timeline<A> {
    return this.watching?.playback.timeline ?? this.#live;
  }

  play(timeline: Timeline<A>): void {
    this.peer?.leave();
    this.#live = timeline;
    this.goOnAlone();
    this.watching = undefined;
    this.touched = false;
  }

  /** Shows the game that a peer has now. */
  follow(peer: PeerCore<A>): void {
    this.#keeper = { peer };
    this.#live = peer.timeline;
  }

  goOnAlone(): void {
    this.#keeper = { recorder: startRecording(this.#live) };
  }

  step(inputs: Inputs<A>): void {
    const { actions } = this.#live.game;
    this.touched ||= inputs.some((input) => input && isDoingSomething(actions, input));
    if (this.aroundStep) this.aroundStep(() => this.#live.step(inputs));
    else this.#live.step(inputs);
  }

  recording(): string {
    return this.#recorder.text();
  }
}
