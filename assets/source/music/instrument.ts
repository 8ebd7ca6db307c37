// A subtractive synthesiser: detuned oscillators, a resonant filter with an envelope, and overdrive.
import type { Random } from "byvalue";

/** Twice the rate of the files, so that what overdrive adds can be filtered off. */
export const RATE = 48_000;

export interface Instrument {
  readonly wave: "sine" | "saw" | "pulse" | "noise";
  /** One oscillator for each, so many semitones off the note. */
  readonly detune?: readonly number[];
  /** Seconds to rise, seconds to fall by e towards the next number, and seconds to fall by e once let go. */
  readonly envelope: readonly [attack: number, decay: number, sustain: number, release: number];
  /** It opens to `from` hertz and settles at `to`, by e in `seconds`. */
  readonly filter?: {
    readonly pass?: "high" | "band";
    readonly from: number;
    readonly to?: number;
    readonly seconds?: number;
    readonly resonance?: number;
  };
  /** For a sine: a second one that bends its phase, and fades by e in `seconds`. */
  readonly bell?: { readonly ratio: number; readonly depth: number; readonly seconds: number };
  /** The note begins so many semitones off, and settles by e in so many seconds. */
  readonly bend?: readonly [semitones: number, seconds: number];
  /** In semitones. It sets in as a note is held. */
  readonly vibrato?: number;
  readonly drive?: number;
}

const TURN = 2 * Math.PI;
/** Pitch and cut-off are worked out once in so many samples. */
const BLOCK = 16;

/** A saw whose jump is rounded off over two samples, which keeps it from aliasing. */
function saw(phase: number, step: number): number {
  const corner =
    phase < step
      ? (1 - phase / step) ** 2
      : phase > 1 - step
        ? -((1 + (phase - 1) / step) ** 2)
        : 0;
  return 2 * phase - 1 + corner;
}

function envelopeAt({ envelope }: Instrument, time: number, held: number): number {
  const [attack, decay, sustain, release] = envelope;
  const on = Math.min(time, held);
  const level =
    on < attack ? on / attack : sustain + (1 - sustain) * Math.exp((attack - on) / decay);
  return level * Math.exp((on - time) / release);
}

/** One note, held for so many seconds, with its release. `brightness` scales the filter's cut-off. */
export function playNote(
  instrument: Instrument,
  note: { readonly pitch: number; readonly held: number; readonly brightness: number },
  random: Random,
): Float32Array {
  const { wave, detune = [0], filter, bell, bend = [0, 1], vibrato = 0, drive } = instrument;
  const { pitch, held, brightness } = note;
  const samples = new Float32Array(Math.ceil((held + instrument.envelope[3] * 7) * RATE));
  const ratios = detune.map((semitones) => 2 ** (semitones / 12));
  const phases = detune.map((_, index) => (index === 0 ? 0 : random.between(0, 1)));
  const damping = 1 / (filter?.resonance ?? 0.7);
  let [band, low] = [0, 0];
  for (let start = 0; start < samples.length; start += BLOCK) {
    const time = start / RATE;
    const wobble = vibrato * Math.min(1, time * time * 6) * Math.sin(time * 5.6 * TURN);
    const semitones = pitch - 69 + wobble + bend[0] * Math.exp(-time / bend[1]);
    const base = (440 * 2 ** (semitones / 12)) / RATE;
    const width = 0.36 + 0.1 * Math.sin(time * 4);
    const depth = bell ? bell.depth * Math.exp(-time / bell.seconds) : 0;
    const { from = RATE, to = from, seconds = 1 } = filter ?? {};
    const cutOff = to * (from / to) ** Math.exp(-time / seconds) * brightness;
    const gain = Math.tan(Math.PI * Math.min(0.45, cutOff / RATE));
    const level = envelopeAt(instrument, time, held);
    const slope = (envelopeAt(instrument, time + BLOCK / RATE, held) - level) / BLOCK;
    for (let index = start; index < Math.min(start + BLOCK, samples.length); index++) {
      let value = 0;
      for (let each = 0; each < phases.length; each++) {
        const step = base * ratios[each];
        phases[each] += step;
        const phase = phases[each];
        if (wave === "noise") value += random.between(-1, 1);
        else if (wave === "sine")
          value += Math.sin(
            phase * TURN + (bell ? depth * Math.sin(phase * bell.ratio * TURN) : 0),
          );
        else
          value += saw(phase % 1, step) - (wave === "pulse" ? saw((phase + width) % 1, step) : 0);
      }
      value /= Math.sqrt(phases.length);
      if (filter) {
        // A state-variable filter by the trapezoid rule, which stays stable as its cut-off moves.
        const high = (value - (damping + gain) * band - low) / (1 + gain * (gain + damping));
        const middle = gain * high + band;
        const bottom = gain * middle + low;
        band = middle + gain * high;
        low = bottom + gain * middle;
        value = filter.pass === "high" ? high : filter.pass === "band" ? middle : bottom;
      }
      value *= level + slope * (index - start);
      samples[index] = drive ? Math.tanh(value * drive) : value;
    }
  }
  return samples;
}
