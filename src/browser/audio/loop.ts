/** Time enough for the audio thread to hear of a start before it is due. */
const LEAD_SECONDS = 0.05;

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

  /**
   * Sets its volume. The first call starts it at the place that it would have come to since
   * `origin`, a time of the audio clock. Gives that time, which is now if there was none.
   */
  play(volume: number, origin: number | undefined): number {
    const { context } = this.#output;
    const buffer = this.#buffer;
    const when = context.currentTime + LEAD_SECONDS;
    if (!this.#playing) {
      const source = new AudioBufferSourceNode(context, { buffer, loop: true });
      this.#playing = { source, gain: new GainNode(context) };
      source.connect(this.#playing.gain).connect(this.#output);
      source.start(when, (when - (origin ?? when)) % buffer.duration);
    }
    // Mono goes to both speakers, and would be twice as loud as a sound that is panned to the middle.
    this.#playing.gain.gain.value = volume * (buffer.numberOfChannels > 1 ? 1 : Math.SQRT1_2);
    return origin ?? when;
  }

  stop(): void {
    this.#playing?.gain.disconnect();
    this.#playing?.source.stop();
    this.#playing = undefined;
  }
}
