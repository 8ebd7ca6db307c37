// Turns the score, and patterns laid over its chords, into notes.
import { BARS_PER_SECTION, SECTIONS, type Section, STEPS_PER_BAR } from "./score.ts";

export interface Note {
  /** When it begins and how long it is held, in sixteenths. */
  readonly step: number;
  readonly steps: number;
  /** As in MIDI: 69 is the A of 440 Hz. */
  readonly pitch: number;
  readonly level: number;
}

/** For each section that the part plays in: its bars, which repeat, and after a ">" the fill that ends it. */
export type Pattern = Partial<Readonly<Record<Section, string>>>;

const LETTERS = "C D EF G A B";
const SECTION_STEPS = BARS_PER_SECTION * STEPS_PER_BAR;
const NAMES = Object.keys(SECTIONS) as Section[];

function pitchClassOf(name: string): number {
  return LETTERS.indexOf(name[0]) + (name[1] === "#" ? 1 : name[1] === "b" ? -1 : 0);
}

/** The first pitch from `lowest` up that is the same note as `pitch`. */
const fold = (pitch: number, lowest: number): number => lowest + ((pitch - lowest + 120) % 12);

export function melody(transpose = 0, sections: readonly Section[] = NAMES): Note[] {
  return sections.flatMap((section) =>
    SECTIONS[section].melody.split("|").flatMap((text, bar) => {
      const start = NAMES.indexOf(section) * SECTION_STEPS + bar * STEPS_PER_BAR;
      let step = start;
      const notes = [...text.matchAll(/(\S+?)(\d?):(\d+)/g)].flatMap(([, name, octave, length]) => {
        const steps = Number(length);
        const pitch = pitchClassOf(name) + 12 * (Number(octave) + 1) + transpose;
        step += steps;
        return name === "-" ? [] : { step: step - steps, steps, pitch, level: 1 };
      });
      if (step - start === STEPS_PER_BAR) return notes;
      throw new Error(`Bar ${bar + 1} of "${section}" has ${step - start} sixteenths`);
    }),
  );
}

/** The eight bars of a section, as one sign for each sixteenth. */
function spell(section: Section, text: string): string {
  const [loop, fill = ""] = text.replaceAll(" ", "").split(">");
  if (SECTION_STEPS % loop.length !== 0)
    throw new Error(`"${text}" in "${section}" does not divide its ${SECTION_STEPS} sixteenths`);
  return loop.repeat(SECTION_STEPS / loop.length).slice(0, SECTION_STEPS - fill.length) + fill;
}

/**
 * A digit is a note of the bar's chord, counting up from 0, and "-" holds it. "x" is the first note
 * too, "o" is that softly, "^" is the next of the scale, and "." is a rest. The chord has its root at
 * `lowest` or just above; with `close`, all three notes are, so that the voices move by small steps.
 */
export function pattern(lowest: number, bars: Pattern, close = false): Note[] {
  return NAMES.flatMap((section, index) => {
    const chords = SECTIONS[section].chords.split(" ");
    const signs = spell(section, bars[section] ?? ".");
    return [...signs.matchAll(/[^.-]-*/g)].map(({ 0: held, index: step }) => {
      const chord = chords[Math.floor(step / STEPS_PER_BAR)];
      const root = fold(pitchClassOf(chord), lowest);
      const open = [root, root + (chord.endsWith("m") ? 3 : 4), root + 7];
      const tones = close ? open.map((each) => fold(each, lowest)).sort((a, b) => a - b) : open;
      // Above a dominant, the scale goes on by a semitone.
      const next = chord === "E" || chord === "A" ? 1 : 2;
      const tone = Number(held[0]) || 0;
      return {
        step: index * SECTION_STEPS + step,
        steps: held.length,
        pitch: tones[tone % 3] + 12 * Math.floor(tone / 3) + (held[0] === "^" ? next : 0),
        level: (held[0] === "o" ? 0.4 : 1) * (step % 4 === 0 ? 1 : 0.85),
      };
    });
  });
}

/** The whole chord on each "0". */
export function chords(lowest: number, bars: Pattern): Note[] {
  return ["0", "1", "2"].flatMap((tone) => {
    const voice = Object.entries(bars).map(([name, text]) => [name, text.replaceAll("0", tone)]);
    return pattern(lowest, Object.fromEntries(voice), true);
  });
}

/** For drums, which take no notice of the chord. A digit raises the pitch by three semitones each. */
export function hits(pitch: number, bars: Pattern): Note[] {
  const signs = NAMES.map((section) => spell(section, bars[section] ?? ".")).join("");
  return pattern(0, bars).map((note) => ({
    ...note,
    pitch: pitch + 3 * (Number(signs[note.step]) || 0),
  }));
}

export const throughout = (text: string): Pattern =>
  Object.fromEntries(NAMES.map((name) => [name, text]));
