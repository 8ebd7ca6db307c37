import { DANGER_SOUNDS } from "./danger-sounds.ts";
import { POWER_SOUNDS } from "./power-sounds.ts";
import { click, notes } from "./sound-shapes.ts";
import type { Voice } from "./synth.ts";

/** A crack of noise over a falling thump. */
const gunshot = (seconds: number, crack: number, thump: number): Voice[] => [
  { wave: "noise", hertz: [crack, crack / 12], seconds },
  { wave: "triangle", hertz: [thump, thump / 4], seconds: seconds * 0.8, level: 1.1 },
];

export const SOUNDS: Readonly<Record<string, readonly Voice[]>> = {
  ...POWER_SOUNDS,
  ...DANGER_SOUNDS,
  pistol: gunshot(0.16, 6000, 420),
  rifle: [
    ...gunshot(0.13, 4200, 260),
    { wave: "saw", hertz: [900, 140], seconds: 0.06, level: 0.5 },
  ],
  shotgun: [
    ...gunshot(0.4, 3000, 150),
    ...click(0.36, 500).map((voice) => ({ ...voice, level: 0.4 })),
  ],
  revolver: [
    ...gunshot(0.36, 5200, 200),
    { wave: "sine", hertz: [1900, 1700], seconds: 0.25, level: 0.12 },
  ],
  "machine-pistol": gunshot(0.08, 8000, 620),
  "rail-gun": [
    { wave: "saw", hertz: [2600, 70], seconds: 0.55 },
    { wave: "sine", hertz: [90, 40], seconds: 0.4 },
    { wave: "noise", hertz: [9000, 900], seconds: 0.2, level: 0.6 },
  ],
  launcher: [
    { wave: "noise", hertz: [400, 2200], seconds: 0.45, attack: 0.02 },
    { wave: "sine", hertz: [170, 50], seconds: 0.2, level: 1.2 },
  ],
  "ricochet-gun": [
    { wave: "square", hertz: [500, 1500], seconds: 0.12 },
    { wave: "sine", hertz: [1400, 500], seconds: 0.2, level: 0.7 },
  ],
  ping: [{ wave: "sine", hertz: [2400, 1500], seconds: 0.12 }],
  dash: [
    { wave: "noise", hertz: [3500, 500], seconds: 0.22, attack: 0.03 },
    { wave: "sine", hertz: [300, 700], seconds: 0.12, level: 0.3 },
  ],
  swing: [{ wave: "noise", hertz: [900, 4000], seconds: 0.13, attack: 0.05 }],
  crack: [
    { wave: "noise", hertz: [1800, 400], seconds: 0.2 },
    ...notes("triangle", 0.035, 0.06, 240, 180, 140),
  ],
  warn: [{ wave: "square", hertz: [520, 780], seconds: 0.16, attack: 0.02 }],
  fuse: notes("square", 0.13, 0.08, 1245, 1245, 1245, 1245),
  spit: [
    { wave: "sine", hertz: [760, 240], seconds: 0.16 },
    { wave: "square", hertz: [380, 120], seconds: 0.1, level: 0.3 },
  ],
  roar: [
    { wave: "saw", hertz: [95, 48], seconds: 1, attack: 0.08 },
    { wave: "saw", hertz: [101, 45], seconds: 1, attack: 0.08 },
    { wave: "noise", hertz: [700, 150], seconds: 0.9, attack: 0.1, level: 0.6 },
  ],
  cleared: notes("triangle", 0.1, 0.45, 440, 523, 659, 880),
  victory: [
    ...notes("square", 0.14, 0.4, 440, 554, 659, 880),
    ...[554, 659, 880, 1109].map(
      (pitch): Voice => ({
        wave: "triangle",
        hertz: [pitch],
        seconds: 1.4,
        delay: 0.6,
        level: 0.6,
      }),
    ),
  ],
  empty: click(0, 1100),
  reload: [...click(0, 520), ...click(0.11, 380)],
  reloaded: [...click(0, 600), ...click(0.07, 950)],
  equip: click(0, 700),
  take: [...click(0, 600), ...notes("triangle", 0.06, 0.16, 523, 784)],
  collect: notes("sine", 0.045, 0.1, 988, 1319),
  drop: [{ wave: "triangle", hertz: [220, 80], seconds: 0.12 }, ...click(0.02, 300)],
  hit: [
    { wave: "square", hertz: [520, 240], seconds: 0.06 },
    { wave: "noise", hertz: [3000, 900], seconds: 0.05, level: 0.5 },
  ],
  kill: [
    { wave: "noise", hertz: [2200, 200], seconds: 0.24 },
    { wave: "square", hertz: [330, 55], seconds: 0.22, level: 0.8 },
  ],
  hurt: [
    { wave: "saw", hertz: [210, 70], seconds: 0.26 },
    { wave: "noise", hertz: [1200, 300], seconds: 0.14 },
  ],
  death: [
    { wave: "noise", hertz: [1800, 60], seconds: 0.9 },
    ...notes("saw", 0.16, 0.45, 294, 233, 196, 147),
  ],
  heal: notes("sine", 0.07, 0.25, 523, 659, 784, 1047),
  throw: [{ wave: "noise", hertz: [500, 2500], seconds: 0.2, attack: 0.08 }],
  blast: [
    { wave: "noise", hertz: [2400, 50], seconds: 0.9 },
    { wave: "sine", hertz: [110, 28], seconds: 0.7, level: 1.2 },
  ],
  rewind: [
    { wave: "triangle", hertz: [220, 880], seconds: 0.3, attack: 0.15 },
    { wave: "noise", hertz: [600, 4000], seconds: 0.3, attack: 0.2, level: 0.3 },
  ],
  wave: notes("square", 0.11, 0.3, 220, 220, 330),
};
