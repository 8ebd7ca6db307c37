import { createRandom } from "byvalue";

export const SAMPLE_RATE = 22050;

/** One voice of a sound: a wave or noise that glides in pitch and dies away. */
export interface Voice {
  readonly wave: "sine" | "triangle" | "square" | "saw" | "noise";
  /** The pitch at the start and the end, in hertz. For noise, the cut-off of its filter. */
  readonly hertz: readonly [number, number?];
  readonly seconds: number;
  readonly delay?: number;
  readonly level?: number;
  /** Seconds to reach full level. */
  readonly attack?: number;
  /** The share of its length that passes before it begins to die away. */
  readonly hold?: number;
  /** How many times a second it swells and dips. */
  readonly flutter?: number;
}

const WAVES = {
  sine: (phase: number): number => Math.sin(phase * 2 * Math.PI),
  triangle: (phase: number): number => Math.abs(phase * 4 - 2) - 1,
  square: (phase: number): number => Math.tanh(Math.sin(phase * 2 * Math.PI) * 4) * 0.7,
  saw: (phase: number): number => (phase < 0.94 ? phase / 0.47 - 1 : (0.97 - phase) / 0.03) * 0.8,
};

export function mix(voices: readonly Voice[]): Float64Array {
  const random = createRandom(1);
  const seconds = Math.max(...voices.map((voice) => (voice.delay ?? 0) + voice.seconds));
  const samples = new Float64Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const voice of voices) {
    const { wave, hertz, seconds: length, delay = 0, level = 1, attack = 0.002 } = voice;
    const { hold = 0, flutter = 0 } = voice;
    const [from, to = from] = hertz;
    const count = Math.floor(length * SAMPLE_RATE);
    let phase = 0;
    let filtered = 0;
    for (let index = 0; index < count; index++) {
      const share = index / count;
      const step = (from * (to / from) ** share) / SAMPLE_RATE;
      phase = (phase + step) % 1;
      if (wave === "noise")
        filtered += (random.between(-2, 2) - filtered) * (1 - Math.exp(-2 * Math.PI * step));
      const time = index / SAMPLE_RATE;
      const dip = 0.8 * Math.sin(Math.PI * flutter * time) ** 2;
      const envelope =
        Math.min(1, time / attack) * Math.min(1, (1 - share) / (1 - hold)) ** 2 * (1 - dip);
      samples[Math.floor(delay * SAMPLE_RATE) + index] +=
        (wave === "noise" ? filtered : WAVES[wave](phase)) * envelope * level;
    }
  }
  return samples;
}

const LOUDNESS_WINDOW = Math.round(SAMPLE_RATE * 0.05);
/** The root mean square of a sound's loudest 50 ms, which every sound is brought to: -16 dBFS. */
const LOUDNESS = 0.16;
const CEILING = 0.85;

export function loudness(samples: ArrayLike<number>): number {
  let sum = 0;
  let most = 0;
  for (let index = 0; index < samples.length; index++) {
    sum += samples[index] ** 2 - (samples[index - LOUDNESS_WINDOW] ?? 0) ** 2;
    most = Math.max(most, sum);
  }
  return Math.sqrt(most / LOUDNESS_WINDOW);
}

/** A 16-bit mono WAV file, at the common loudness and with its peaks rounded off below full scale. */
export function toWav(samples: Float64Array): Buffer {
  const gain = LOUDNESS / loudness(samples);
  const file = Buffer.alloc(44 + samples.length * 2);
  file.write("RIFF    WAVEfmt ");
  file.writeUInt32LE(file.length - 8, 4);
  for (const [index, word] of [
    16,
    0x0001_0001,
    SAMPLE_RATE,
    SAMPLE_RATE * 2,
    0x0010_0002,
  ].entries())
    file.writeUInt32LE(word, 16 + index * 4);
  file.write("data", 36);
  file.writeUInt32LE(samples.length * 2, 40);
  for (const [index, sample] of samples.entries()) {
    file.writeInt16LE(
      Math.round(Math.tanh((sample * gain) / CEILING) * CEILING * 32767),
      44 + index * 2,
    );
  }
  return file;
}
