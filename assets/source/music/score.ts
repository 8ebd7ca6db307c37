// Holdout's one piece, in A minor: seven sections of eight bars, 96 seconds in all.

export const STEPS_PER_BAR = 16;
export const BARS_PER_SECTION = 8;
/** A sixteenth note, at 140 beats a minute. */
export const STEP_SECONDS = 60 / 140 / 4;

/** The melody has notes and rests with their lengths in sixteenths, and a line between bars. */
export const SECTIONS = {
  theme: {
    chords: "Am Am F G Am Am Bb E",
    melody: `A4:3 C5:3 E5:2 D5:6 C5:2 | B4:3 C5:3 A4:6 -:4 | A4:3 C5:3 F5:2 E5:6 C5:2 |
      D5:3 B4:3 G4:6 -:4 | A4:3 C5:3 E5:2 A5:6 G5:2 | E5:3 D5:3 C5:2 E5:8 |
      F5:3 D5:3 Bb4:2 D5:4 F5:4 | E5:6 B4:2 G#4:4 -:4`,
  },
  // The theme in quicker notes, on its way to D minor.
  answer: {
    chords: "Am C F G Dm Am Bb A",
    melody: `A4:3 C5:3 E5:2 D5:2 E5:2 C5:2 A4:2 | G4:3 C5:3 E5:2 G5:6 E5:2 |
      A5:3 G5:3 F5:2 E5:2 F5:2 C5:4 | D5:3 E5:3 B4:6 -:2 G4:2 | F5:3 E5:3 D5:2 A5:6 F5:2 |
      E5:3 D5:3 C5:2 E5:6 A4:2 | Bb4:2 D5:2 F5:2 Bb5:6 A5:4 | A5:4 G5:2 E5:2 C#5:4 -:4`,
  },
  lament: {
    chords: "Dm Dm Am Am Bb F Gm A",
    melody: `D5:12 E5:2 F5:2 | A5:8 G5:4 F5:4 | E5:12 D5:2 C5:2 | A4:8 -:8 |
      D5:12 E5:2 F5:2 | C6:6 A5:6 F5:4 | G5:4 Bb5:4 A5:4 G5:4 | E5:8 C#5:4 -:4`,
  },
  // Half time, with scraps of the theme.
  hollow: {
    chords: "Dm Bb Gm Dm Eb Bb Gm C",
    melody: `D4:3 F4:3 A4:2 G4:8 | -:8 F4:4 D4:4 | G4:3 Bb4:3 D5:2 C5:8 | -:8 A4:8 |
      Eb4:3 G4:3 Bb4:2 A4:8 | -:8 F4:4 Bb4:4 | D5:8 Bb4:8 | C5:8 -:8`,
  },
  // The theme's first three notes, a step higher each time.
  climb: {
    chords: "F G E Am Bb C Dm E",
    melody: `F4:3 A4:3 C5:2 -:2 C5:2 A4:2 C5:2 | G4:3 B4:3 D5:2 -:2 D5:2 B4:2 D5:2 |
      G#4:3 B4:3 E5:2 -:2 E5:2 B4:2 D5:2 | C5:3 B4:3 A4:6 -:4 |
      Bb4:3 D5:3 F5:2 -:2 F5:2 D5:2 F5:2 | C5:3 E5:3 G5:2 -:2 G5:2 E5:2 G5:2 |
      D5:3 F5:3 A5:2 D5:3 F5:3 A5:2 | G#5:2 E5:2 G#5:2 B5:6 -:4`,
  },
  peak: {
    chords: "F G Am C F G E E",
    melody: `A5:6 G5:2 A5:4 C6:4 | B5:6 A5:2 G5:4 D5:4 | E5:3 A5:3 B5:2 C6:6 B5:2 |
      G5:8 E5:4 G5:4 | A5:6 G5:2 F5:4 C5:4 | D5:3 G5:3 A5:2 B5:4 D6:4 | B5:12 A5:4 |
      G#5:8 E5:4 -:4`,
  },
  // The theme again, over other chords and sinking.
  homing: {
    chords: "Am F Dm Am F Bb E E",
    melody: `A4:3 C5:3 E5:2 D5:6 C5:2 | B4:3 C5:3 A4:6 -:4 | A4:3 D5:3 F5:2 E5:6 D5:2 |
      C5:3 B4:3 A4:6 -:4 | F5:6 E5:6 C5:4 | D5:6 Bb4:6 F4:4 | E4:3 G#4:3 B4:2 D5:4 F5:4 |
      E5:8 -:8`,
  },
} as const;

export type Section = keyof typeof SECTIONS;

export const LOOP_SECONDS =
  Object.keys(SECTIONS).length * BARS_PER_SECTION * STEPS_PER_BAR * STEP_SECONDS;
