// Three loops of eight bars in A minor, which are played together and faded in and out.
import type { Voice } from "./synth.ts";

const STEP_SECONDS = 0.12;
const STEPS_PER_BAR = 16;
/** Each bar's chord, in semitones from A. */
const CHORDS = [
  [0, 3, 7],
  [0, 3, 7],
  [-4, 0, 3],
  [-4, 0, 3],
  [3, 7, 10],
  [-2, 2, 5],
  [-4, 0, 3],
  [-5, -1, 2],
];

export const LOOP_SECONDS = CHORDS.length * STEPS_PER_BAR * STEP_SECONDS;

const hertzOf = (semitones: number, octave: number): number => 55 * 2 ** (octave + semitones / 12);

/** Plays a pattern in every bar. A digit picks a note of the chord, counting on upwards, and a dot is a rest. */
function pattern(steps: string, play: (semitones: number) => readonly Voice[]): Voice[] {
  return CHORDS.flatMap((chord, bar) =>
    Array.from({ length: STEPS_PER_BAR }, (_, step) => bar * STEPS_PER_BAR + step).flatMap(
      (step) => {
        const digit = Number(steps[step % steps.length]);
        if (Number.isNaN(digit)) return [];
        return play(chord[digit % 3] + 12 * Math.floor(digit / 3)).map((voice) => ({
          ...voice,
          delay: step * STEP_SECONDS + (voice.delay ?? 0),
        }));
      },
    ),
  );
}

const note =
  (wave: Voice["wave"], octave: number, seconds: number, level: number, attack = 0.004) =>
  (semitones: number): Voice[] => [
    { wave, hertz: [hertzOf(semitones, octave)], seconds, level, attack },
  ];

const echoed =
  (play: (semitones: number) => Voice[]) =>
  (semitones: number): Voice[] =>
    play(semitones).flatMap((voice) => [
      voice,
      { ...voice, delay: 3 * STEP_SECONDS, level: (voice.level ?? 1) * 0.35 },
    ]);

export const MUSIC: Readonly<Record<string, readonly Voice[]>> = {
  calm: [
    ...["0", "1", "2"].flatMap((digit) =>
      pattern(digit.padEnd(16, "."), note("triangle", 2, 3.2, 0.35, 0.6)),
    ),
    ...pattern("0...............", note("sine", 1, 2.6, 0.6, 0.05)),
    ...pattern("3.....4...2.....5.....3...4.2...", echoed(note("sine", 3, 0.5, 0.22))),
  ],
  fight: [
    ...pattern("0...0...0...0...0...0...0...0.0.", () => [
      { wave: "sine", hertz: [150, 38], seconds: 0.2, level: 1.3 },
    ]),
    ...pattern("....0.......0...", () => [
      { wave: "noise", hertz: [5000, 1500], seconds: 0.17, level: 0.45 },
      { wave: "triangle", hertz: [210, 140], seconds: 0.1, level: 0.4 },
    ]),
    ...pattern("..0...0...0...00", () => [
      { wave: "noise", hertz: [10_000], seconds: 0.04, level: 0.13 },
    ]),
    ...pattern("0.03.00.0.03.020", note("saw", 0, 0.2, 0.55)),
  ],
  boss: [
    ...pattern("0120312042103213", note("square", 2, 0.15, 0.3)),
    ...pattern("3.....2.....4...5.....4.....2.3.", echoed(note("saw", 3, 0.55, 0.3, 0.02))),
  ],
};
