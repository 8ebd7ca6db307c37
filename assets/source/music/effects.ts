// Effects for a loop: what rings past its end sounds at its start.
import { RATE } from "./instrument.ts";

/** Longer than any of the effects rings. */
const RUN_UP = 6 * RATE;

type Effect = (sample: number) => number;

function aroundLoop(samples: Float32Array, effect: Effect): Float32Array {
  for (const sample of samples.subarray(-RUN_UP)) effect(sample);
  return samples.map(effect);
}

/** A delay that feeds back, and is duller each time round. */
function comb(seconds: number, feedback: number, keep: number): Effect {
  const line = new Float64Array(Math.round(seconds * RATE));
  let [at, dull] = [0, 0];
  return (sample) => {
    const delayed = line[at];
    dull += (delayed - dull) * keep;
    line[at] = sample + dull * feedback;
    at = (at + 1) % line.length;
    return delayed;
  };
}

function allPass(seconds: number): Effect {
  const delay = comb(seconds, 0.6, 1);
  return (sample) => 0.64 * delay(sample) - 0.6 * sample;
}

export function echoOf(samples: Float32Array, seconds: number): Float32Array {
  return aroundLoop(samples, comb(seconds, 0.42, 0.25));
}

/** Schroeder's reverberator, which dies away in about two seconds. */
export function roomOf(samples: Float32Array): Float32Array {
  const combs = [29.7, 33.1, 37.1, 41.1, 43.7, 47.9, 53.3, 59.3].map((ms) =>
    comb(ms / 1000, 10 ** ((-3 * ms) / 2000), 0.35),
  );
  const [first, second, third] = [12.6, 7.7, 5.1].map((ms) => allPass(ms / 1000));
  return aroundLoop(samples, (sample) => {
    let sum = 0;
    for (const each of combs) sum += each(sample);
    return third(second(first(sum / 5)));
  });
}

/** Takes out the offset and the rumble below hearing. */
export function withoutRumble(samples: Float32Array): Float32Array {
  let low = 0;
  return aroundLoop(samples, (sample) => {
    low += ((sample - low) * 2 * Math.PI * 25) / RATE;
    return sample - low;
  });
}

/** At half the rate, by a windowed sinc. */
export function halved(samples: Float32Array): Float32Array {
  const reach = 24;
  const taps = Array.from({ length: 2 * reach + 1 }, (_, index) => {
    const angle = Math.PI * (index - reach);
    const sinc = angle === 0 ? 0.44 : Math.sin(0.44 * angle) / angle;
    return sinc * (0.5 + 0.5 * Math.cos(angle / reach));
  });
  const { length } = samples;
  return new Float32Array(length / 2).map((_, index) => {
    let sum = 0;
    for (let tap = 0; tap < taps.length; tap++)
      sum += taps[tap] * samples[(2 * index + tap - reach + length) % length];
    return sum;
  });
}
