import type { Actions, Input } from "../input/actions.ts";
import { clamp } from "../math/vec.ts";
import type { Game } from "../scene/game.ts";
import type { TimelineCore, TimelineState } from "../scene/timeline.ts";
import { expectOwn, type FileContent } from "./envelope.ts";
import { expandTrack } from "./input-track.ts";
import { type Recording, readRecording } from "./recording-file.ts";
import { fitToGame, type OpenOptions, timelineFrom } from "./saves.ts";

/** Plays a recording. Where today's rules give something else, it takes up the truth again at the next key frame. */
export class Playback<A extends Actions> {
  readonly timeline: TimelineCore<A>;
  readonly start: number;
  readonly end: number;
  /** The earliest tick found so far whose hash differs, or at which a system threw. */
  firstMismatch: number | null = null;
  /** What the first system that threw said. */
  error: unknown;
  readonly #recording: Recording;
  readonly #states: readonly TimelineState[];
  #part = -1;
  #inputs: readonly Record<string, unknown>[] = [];

  constructor(game: Game<A>, content: FileContent, file: string) {
    const recording = readRecording(content, file);
    expectOwn("recording", file, recording, game);
    this.#recording = recording;
    this.#states = recording.parts.map(({ state }) =>
      fitToGame("recording", file, game, recording.version, state),
    );
    this.timeline = timelineFrom(game, this.#states[0]);
    this.start = this.#states[0].ticks;
    this.end = recording.parts.reduce((sum, part) => sum + part.ticks, this.start);
    this.#enter(0);
  }

  /** Plays one tick. Gives false at the end. */
  step(): boolean {
    const { timeline } = this;
    if (timeline.ticks >= this.end) return false;
    const { state, hashes } = this.#recording.parts[this.#part];
    const input = this.#inputs[timeline.ticks - state.ticks];
    const tick = timeline.ticks + 1;
    try {
      timeline.step(input as Partial<Input<A>>);
      this.#compare(hashes[tick] ?? (tick === this.end ? this.#recording.hash : null));
    } catch (error) {
      // The picture stands still until the next key frame.
      timeline.ticks = tick;
      this.error ??= error;
      this.#note(tick);
    }
    if (tick === this.#states[this.#part + 1]?.ticks) {
      if (!timeline.failed) this.#compare(this.#recording.parts[this.#part + 1].hashes[tick]);
      this.#enter(this.#part + 1);
    }
    return true;
  }

  /** Goes to a tick, by way of the last key frame before it. */
  seek(tick: number): void {
    const goal = clamp(Math.round(tick), this.start, this.end);
    const part = this.#states.findLastIndex(({ ticks }) => ticks <= goal);
    if (part !== this.#part || goal < this.timeline.ticks) this.#enter(part);
    while (this.timeline.ticks < goal) this.step();
  }

  #enter(part: number): void {
    const { input, ticks, hashes } = this.#recording.parts[part];
    if (part !== this.#part) this.#inputs = expandTrack(input, ticks, this.timeline.game.actions);
    this.#part = part;
    this.timeline.load(this.#states[part]);
    this.#compare(hashes[this.timeline.ticks]);
  }

  #compare(expected: string | null | undefined): void {
    if (expected && expected !== this.timeline.hash()) this.#note(this.timeline.ticks);
  }

  #note(tick: number): void {
    this.firstMismatch = Math.min(this.firstMismatch ?? tick, tick);
  }
}

export interface ReplayResult {
  /** The tick count and the hash at the end. */
  readonly ticks: number;
  readonly hash: string;
  /** The first tick found to differ, or null. Hashes are compared once a second. */
  readonly firstMismatch: number | null;
  /** What a system threw, if one did. */
  readonly error?: unknown;
}

/** Runs a recording again under today's rules, and says whether they give the same game. */
export function replay<A extends Actions>(
  game: Game<A>,
  content: FileContent,
  options: OpenOptions = {},
): ReplayResult {
  const playback = new Playback(game, content, options.file ?? "The file");
  while (playback.step());
  const { timeline, firstMismatch, error } = playback;
  return {
    ticks: timeline.ticks,
    hash: timeline.hash(),
    firstMismatch,
    ...(error === undefined ? {} : { error }),
  };
}
