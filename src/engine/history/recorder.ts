import type { Actions } from "../input/actions.ts";
import type { Inputs } from "../input/players.ts";
import type { Game } from "../scene/game.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import {
  canonicalTimeline,
  type TickObserver,
  type Timeline,
  type TimelineState,
} from "../scene/timeline.ts";
import { expectCountable } from "./draft.ts";
import { encode, type SharedTexts, sharedToText } from "./encoding.ts";
import { InputTrack } from "./input-track.ts";
import { MOST_RECORDED_TICKS, type Packed, pack, writeRecording } from "./recording-file.ts";

const KEY_FRAME_TICKS = 30 * TICKS_PER_SECOND;

/** Notes every tick of a timeline. */
export interface Recorder {
  /** The text of a recording file, up to the last tick. Recording goes on. */
  text(): string;
}

/** A tick count, and the hash that the game had then. */
export interface Settled {
  readonly tick: number;
  readonly hash: string;
}

/** What a recorder reads after each tick: a timeline, or the part of one that can no longer be rolled back. */
export interface Recorded<A extends Actions> {
  readonly game: Game<A>;
  readonly ticks: number;
  readonly rewinding: boolean;
  readonly failed: boolean;
  readonly ring: { readonly depth: number; readonly dropped: number };
  readonly world: { readonly tick: number };
  save(): TimelineState;
  hash(): string;
}

interface KeyFrame {
  readonly state: TimelineState;
  readonly hashes: Record<string, string>;
  readonly input: InputTrack;
}

/**
 * A key frame that a rewind may yet go back beyond. Playback starts from a key frame with an empty
 * ring, so one counts only when every earlier state has left the ring.
 */
interface Candidate<A extends Actions> {
  readonly state: TimelineState;
  readonly depth: number;
  readonly hash: string;
  readonly since: { readonly input: Inputs<A>; hash?: string }[];
}

export class TimelineRecorder<A extends Actions> implements Recorder, TickObserver<A> {
  /** The last whole second, or else the start. */
  settled: Settled;
  readonly #timeline: Recorded<A>;
  readonly #parts: KeyFrame[] = [];
  readonly #packed = new WeakMap<
    KeyFrame,
    { readonly keyFrame: string; readonly shared: SharedTexts }
  >();
  #candidate: Candidate<A> | undefined;

  /** The timeline's ring must be empty. */
  constructor(timeline: Recorded<A>) {
    this.#timeline = timeline;
    this.settled = { tick: timeline.ticks, hash: timeline.hash() };
    this.#open(timeline.save(), this.settled.hash);
  }

  get #last(): KeyFrame {
    return this.#parts[this.#parts.length - 1];
  }

  before(input: Inputs<A>): void {
    if (this.#candidate) this.#candidate.since.push({ input });
    else this.#last.input.add(input);
  }

  after(): void {
    const timeline = this.#timeline;
    const { ring, ticks } = timeline;
    const candidate = this.#candidate;
    if (ticks % TICKS_PER_SECOND === 0) {
      const pending = candidate?.since.at(-1);
      this.settled = { tick: ticks, hash: timeline.hash() };
      if (pending) pending.hash = this.settled.hash;
      else this.#last.hashes[ticks] = this.settled.hash;
    }
    if (!candidate) {
      if (this.#last.input.ticks < KEY_FRAME_TICKS || timeline.rewinding) return;
      this.#candidate = {
        state: timeline.save(),
        depth: ring.depth,
        hash: timeline.hash(),
        since: [],
      };
    } else if (ring.depth < candidate.depth) this.#settle(false);
    else if (ring.dropped >= candidate.depth) this.#settle(true);
    // A game can stay in a scene that the ring skips for ever. It is then given up, so nothing piles up.
    else if (candidate.since.length > 10 * KEY_FRAME_TICKS) this.#settle(false);
  }

  /** Call when the ring has been emptied between two ticks. Playback empties it at each key frame. */
  cut(): void {
    this.#settle(false);
    this.#open(this.#timeline.save(), this.#timeline.hash());
  }

  text(): string {
    // A later rewind could still pass the candidate, so its ticks go to the part before.
    if (this.#candidate) this.#settle(false);
    expectCountable(this.#timeline.ticks, this.#timeline.world.tick);
    // A game too large for an hour of it to fit in a file keeps as much of its end as does.
    for (let parts = this.#parts; ; parts = parts.slice(Math.ceil(parts.length / 8))) {
      try {
        return this.#write(parts);
      } catch (error) {
        if (!(error instanceof RangeError) || parts.length === 1) throw error;
      }
    }
  }

  #write(keyFrames: readonly KeyFrame[]): string {
    const shared: SharedTexts = new Map();
    const parts: Packed["parts"] = keyFrames.map((part) => {
      const own: SharedTexts = new Map();
      const packed = this.#packed.get(part) ?? {
        keyFrame: pack(encode(canonicalTimeline(part.state), own)),
        shared: own,
      };
      this.#packed.set(part, packed);
      for (const [key, text] of packed.shared) shared.set(key, text);
      return {
        ticks: part.input.ticks,
        keyFrame: packed.keyFrame,
        input: pack(encode(part.input.toData(), shared)),
        hashes: part.hashes,
      };
    });
    const { game, failed } = this.#timeline;
    return writeRecording(
      { game: game.id, version: game.version },
      { hash: failed ? null : this.#timeline.hash(), shared: pack(sharedToText(shared)), parts },
    );
  }

  #open(state: TimelineState, hash: string): void {
    this.#parts.push({
      state,
      hashes: { [state.ticks]: hash },
      input: new InputTrack(this.#timeline.game),
    });
    while (
      this.#parts.length > 1 &&
      state.ticks - this.#parts[1].state.ticks >= MOST_RECORDED_TICKS - KEY_FRAME_TICKS
    )
      this.#parts.shift();
  }

  /** Makes the candidate a key frame or gives it up, and files the ticks since it. */
  #settle(accepted: boolean): void {
    if (!this.#candidate) return;
    const { state, hash, since } = this.#candidate;
    this.#candidate = undefined;
    if (accepted) this.#open(state, hash);
    for (const [index, tick] of since.entries()) {
      this.#last.input.add(tick.input);
      if (tick.hash) this.#last.hashes[state.ticks + index + 1] = tick.hash;
    }
  }
}

export function startRecording<A extends Actions>(timeline: Timeline<A>): TimelineRecorder<A> {
  const { core } = timeline;
  core.ring.clear();
  const recorder = new TimelineRecorder(core);
  core.observer = recorder;
  return recorder;
}

/** Records a timeline from now on, in place of any earlier recorder. A rewind cannot go back before this moment. */
export function record<A extends Actions>(timeline: Timeline<A>): Recorder {
  return startRecording(timeline);
}
