import type { Actions } from "../input/actions.ts";
import type { GivenInput } from "../input/players.ts";
import { clamp } from "../math/vec.ts";
import type { Game } from "../scene/game.ts";
import { TimelineCore, type TimelineState } from "../scene/timeline.ts";
import { expectOwn, type FileContent } from "./envelope.ts";
import { readTrack, type StoredTrack } from "./input-track.ts";
import { type Recording, readRecording } from "./recording-file.ts";
import { fitToGame } from "./saves.ts";

interface OpenPart {
  readonly index: number;
  readonly state: TimelineState;
  readonly input: StoredTrack;
}

/** Plays a recording. Where today's rules give something else, it takes up the truth again at the next key frame. */
export class Playback<A extends Actions> {
  readonly timeline: TimelineCore<A>;
  readonly start: number;
  /** It comes sooner if a key frame turns out to be unreadable. */
  end: number;
  /** The earliest tick found so far whose hash differs, or at which a system threw. */
  firstMismatch: number | null = null;
  /** What the first system that threw said. */
  error: unknown;
  /** Why a key frame could not be read. */
  unreadable: unknown;
  /** Hears of each key frame that play has reached with another state. */
  onPutRight: ((played: TimelineState, recorded: TimelineState) => void) | undefined;
  readonly #recording: Recording;
  readonly #file: string;
  #part: OpenPart;
  #nextInput: () => unknown = () => ({});

  constructor(game: Game<A>, content: FileContent, file: string) {
    const recording = readRecording(content, file);
    expectOwn("recording", file, recording, game);
    this.#recording = recording;
    this.#file = file;
    this.timeline = new TimelineCore(game);
    this.start = recording.parts[0].start;
    this.end = recording.end;
    this.#part = this.#open(0);
    this.#enter(0);
  }

  /** Plays one tick. Gives false at the end. */
  step(): boolean {
    const { timeline } = this;
    if (timeline.ticks >= this.end) return false;
    const { parts, end, hash } = this.#recording;
    const { index } = this.#part;
    const tick = timeline.ticks + 1;
    try {
      timeline.step(this.#nextInput() as GivenInput<A>);
      this.#compare(parts[index].hashes[tick] ?? (tick === end ? hash : null));
    } catch (error) {
      // The picture stands still until the next key frame.
      timeline.ticks = tick;
      this.error ??= error;
      this.#note(tick);
    }
    if (tick === parts[index + 1]?.start) {
      const differs = !timeline.failed && !this.#compare(parts[index + 1].hashes[tick]);
      const played = differs ? timeline.save() : undefined;
      if (this.#enter(index + 1) && played) this.onPutRight?.(played, this.#part.state);
    }
    return true;
  }

  /** Goes to a tick, by way of the last key frame before it. */
  seek(tick: number): void {
    const goal = clamp(Math.round(tick), this.start, this.end);
    const index = this.#recording.parts.findLastIndex(({ start }) => start <= goal);
    if (index !== this.#part.index || goal < this.timeline.ticks) this.#enter(index);
    while (this.timeline.ticks < goal && this.step());
  }

  #open(index: number): OpenPart {
    const { parts, version } = this.#recording;
    const { state, input } = parts[index].read();
    const { game } = this.timeline;
    return { index, input, state: fitToGame("recording", this.#file, game, version, state) };
  }

  #enter(index: number): boolean {
    const { start, hashes } = this.#recording.parts[index];
    try {
      if (index !== this.#part.index) this.#part = this.#open(index);
    } catch (error) {
      this.unreadable = error;
      this.end = Math.min(this.end, start);
      return false;
    }
    this.#nextInput = readTrack(this.#part.input, this.timeline.game);
    this.timeline.load(this.#part.state);
    this.#compare(hashes[start]);
    return true;
  }

  #compare(expected: string | null | undefined): boolean {
    const matches = !expected || expected === this.timeline.hash();
    if (!matches) this.#note(this.timeline.ticks);
    return matches;
  }

  #note(tick: number): void {
    this.firstMismatch = Math.min(this.firstMismatch ?? tick, tick);
  }
}
