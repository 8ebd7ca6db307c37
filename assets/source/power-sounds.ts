// Time, perks and the chain. They ring clear and keep to the music's A minor, where weapons and enemies are noise.
import { bell, notes, repeated } from "./sound-shapes.ts";
import type { Voice } from "./synth.ts";

export const POWER_SOUNDS: Readonly<Record<string, readonly Voice[]>> = {
  echo: [
    { wave: "sine", hertz: [220, 55], seconds: 0.25, level: 1.2 },
    ...repeated(4, 0.107, 0.55, [...notes("triangle", 0, 0.2, 659, 880), ...bell(1319, 0.15)]),
  ],
  "echo-end": repeated(3, 0.09, 0.45, notes("sine", 0.03, 0.12, 1319, 880, 659)),
  "echo-shot": repeated(3, 0.05, 0.45, [{ wave: "sine", hertz: [1760, 1100], seconds: 0.07 }]),
  ready: [...bell(880, 0.15), ...bell(1319, 0.4, 0.08)],
  time: notes("triangle", 0.05, 0.04, 1760, 2349),
  slow: [
    { wave: "saw", hertz: [440, 55], seconds: 0.5, attack: 0.02, level: 0.5 },
    { wave: "sine", hertz: [880, 110], seconds: 0.5, attack: 0.02, flutter: 14 },
  ],
  frenzy: [
    { wave: "saw", hertz: [110, 330], seconds: 0.35, attack: 0.08, flutter: 30 },
    { wave: "square", hertz: [165, 495], seconds: 0.35, attack: 0.08, level: 0.6 },
  ],
  zap: [
    { wave: "saw", hertz: [1800, 300], seconds: 0.14, flutter: 70 },
    { wave: "noise", hertz: [9000, 3000], seconds: 0.12, flutter: 45 },
  ],
  sweep: [
    { wave: "sine", hertz: [700, 2800], seconds: 0.16, attack: 0.02 },
    { wave: "noise", hertz: [2000, 9000], seconds: 0.16, attack: 0.04, level: 0.4 },
  ],
  // It swells, so as to follow the tune of a cleared wave.
  offer: [440, 659, 988, 1319].map((hertz, index) => ({
    wave: "triangle",
    hertz: [hertz],
    seconds: 0.7,
    delay: index * 0.09,
    attack: 0.3,
    flutter: 9,
  })),
  perk: [
    { wave: "sine", hertz: [165, 55], seconds: 0.2, level: 1.5 },
    ...notes("square", 0.05, 0.25, 330, 440, 659),
    ...bell(880, 0.55, 0.15),
  ],
  glint: repeated(2, 0.16, 0.4, notes("sine", 0.04, 0.14, 1760, 2637, 3520)),
  rare: [
    ...notes("square", 0.06, 0.2, 440, 659, 880),
    ...bell(1319, 0.5, 0.18),
    ...bell(1760, 0.5, 0.26),
  ],
  link: [
    { wave: "triangle", hertz: [880], seconds: 0.14 },
    { wave: "sine", hertz: [1760], seconds: 0.07, level: 0.4 },
  ],
  "chain-up": [...notes("square", 0.05, 0.14, 659, 880, 1319), ...bell(1760, 0.3, 0.15)],
  "chain-broke": [
    ...notes("square", 0.08, 0.16, 440, 311, 220),
    { wave: "noise", hertz: [6000, 800], seconds: 0.12, level: 0.6 },
  ],
};
