// What several sounds are made of.
import type { Voice } from "./synth.ts";

export const click = (delay: number, hertz: number): Voice[] => [
  { wave: "noise", hertz: [hertz * 3, hertz], seconds: 0.035, delay },
  { wave: "square", hertz: [hertz, hertz * 0.7], seconds: 0.04, delay, level: 0.6 },
];

export const notes = (
  wave: Voice["wave"],
  gap: number,
  seconds: number,
  ...pitches: number[]
): Voice[] =>
  pitches.map((pitch, index) => ({ wave, hertz: [pitch], seconds, delay: index * gap }));

/** Struck metal: partials that are no multiples of the lowest, and die the sooner the higher they are. */
export const bell = (hertz: number, seconds: number, delay = 0): Voice[] =>
  [1, 2.01, 2.76, 4.07, 5.4]
    .filter((ratio) => hertz * ratio < 9000)
    .map((ratio) => ({
      wave: "sine",
      hertz: [hertz * ratio],
      seconds: seconds / Math.sqrt(ratio),
      level: 1 / ratio,
      delay,
    }));

/** The voices so many times, each time `fade` as loud as the last. */
export const repeated = (
  times: number,
  gap: number,
  fade: number,
  voices: readonly Voice[],
): Voice[] =>
  Array.from({ length: times }, (_, time) =>
    voices.map((voice) => ({
      ...voice,
      delay: (voice.delay ?? 0) + time * gap,
      level: (voice.level ?? 1) * fade ** time,
    })),
  ).flat();
