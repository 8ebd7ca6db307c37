/** Time enough for the audio thread to hear of a start before it is due. */
const LEAD_SECONDS = 0.05;
/** A decoder may leave up to this much of its padding on a track. */
const PADDING_SECONDS = 0.05;

/** When the first track began, by the audio clock, and how long it is. */
export interface Beat {
  readonly origin: number;
  readonly seconds: number;
}

/** A decoded track. It is played without howler, which cannot join a loop to the sample. */
export class Loop {
  /** The memory that it takes. */
  readonly bytes: number;
  readonly #buffer: AudioBuffer;
  readonly #output: AudioNode;
  #playing: { readonly source: AudioBufferSourceNode; readonly gain: GainNode } | undefined;

  constructor(buffer: AudioBuffer, output: AudioNode) {
    this.bytes = buffer.length * buffer.numberOfChannels * 4;
    this.#buffer = buffer;
    this.#output = output;
  }

  /** Sets its volume. The first call starts it in step with `beat`. Gives that, or its own if there is none. */
  play(volume: number, beat: Beat | undefined): Beat {
    const { context } = this.#output;
    const buffer = this.#buffer;
    const when = context.currentTime + LEAD_SECONDS;
    const { origin, seconds } = beat ?? { origin: when, seconds: buffer.duration };
    if (!this.#playing) {
      const excess = buffer.duration - seconds;
      const loopEnd = excess > 0 && excess < PADDING_SECONDS ? seconds : buffer.duration;
      const source = new AudioBufferSourceNode(context, { buffer, loop: true, loopEnd });
      this.#playing = { source, gain: new GainNode(context) };
      source.connect(this.#playing.gain).connect(this.#output);
      source.start(when, (when - origin) % loopEnd);
    }
    // Mono goes to both speakers, and would be twice as loud as a sound that is panned to the middle.
    this.#playing.gain.gain.value = volume * (buffer.numberOfChannels > 1 ? 1 : Math.SQRT1_2);
    return { origin, seconds };
  }

  stop(): void {
    this.#playing?.gain.disconnect();
    this.#playing?.source.stop();
    this.#playing = undefined;
  }
}
