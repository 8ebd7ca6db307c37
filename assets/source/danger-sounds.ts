// Enemies, bosses and hazards. A warning rises, and lasts about as long as its danger takes to come.
import { bell, click, repeated } from "./sound-shapes.ts";
import type { Voice } from "./synth.ts";

const horn = (delay: number, seconds: number): Voice[] =>
  [220, 262, 311].map((hertz) => ({
    wave: "saw",
    hertz: [hertz],
    seconds,
    delay,
    attack: 0.04,
    hold: 0.7,
  }));

export const DANGER_SOUNDS: Readonly<Record<string, readonly Voice[]>> = {
  clank: [
    ...bell(610, 0.2),
    ...bell(935, 0.12),
    { wave: "noise", hertz: [8000, 2000], seconds: 0.03 },
  ],
  skitter: repeated(5, 0.04, 0.85, click(0, 1700)),
  squish: [
    { wave: "sine", hertz: [1300, 260], seconds: 0.09 },
    { wave: "noise", hertz: [4000, 600], seconds: 0.07, flutter: 60 },
  ],
  // The stalker's: two bells a tritone apart.
  toll: [...bell(147, 1.2), ...bell(208, 0.9, 0.3)],
  summon: [
    { wave: "saw", hertz: [70, 210], seconds: 0.5, attack: 0.2, flutter: 18 },
    { wave: "sine", hertz: [300, 620], seconds: 0.5, attack: 0.25, level: 0.5 },
  ],
  charge: [
    { wave: "saw", hertz: [55, 220], seconds: 1.15, attack: 0.9, hold: 0.9, flutter: 16 },
    { wave: "sine", hertz: [330, 1760], seconds: 1.15, attack: 0.9, hold: 0.9, level: 0.5 },
  ],
  // Played five times a second, so that one runs into the next.
  beam: [110, 112, 165, 880].map((hertz) => ({
    wave: "saw",
    hertz: [hertz],
    seconds: 0.3,
    attack: 0.07,
    hold: 0.65,
    flutter: 40,
    level: hertz > 200 ? 0.3 : 1,
  })),
  enrage: [
    { wave: "noise", hertz: [3000, 100], seconds: 0.5 },
    { wave: "sine", hertz: [120, 35], seconds: 0.5 },
    ...[70, 74, 99].map(
      (hertz): Voice => ({
        wave: "saw",
        hertz: [hertz, hertz * 2.4],
        seconds: 1.2,
        attack: 0.2,
        hold: 0.6,
        flutter: 23,
        level: 0.7,
      }),
    ),
  ],
  finale: [
    { wave: "noise", hertz: [6000, 40], seconds: 2.2, hold: 0.15 },
    { wave: "sine", hertz: [130, 24], seconds: 1.8, level: 1.2 },
    { wave: "saw", hertz: [880, 40], seconds: 1.4, level: 0.35 },
    ...repeated(4, 0.23, 0.65, [{ wave: "noise", hertz: [2500, 150], seconds: 0.3, delay: 0.3 }]),
  ],
  "train-warn": [...horn(0, 0.35), ...horn(0.45, 0.85)],
  train: [
    { wave: "noise", hertz: [900, 250], seconds: 1.8, attack: 0.5, hold: 0.6 },
    { wave: "saw", hertz: [66, 48], seconds: 1.8, attack: 0.5, hold: 0.6, flutter: 11, level: 0.5 },
    ...repeated(6, 0.27, 0.92, [...click(0.1, 210), ...click(0.19, 170)]),
  ],
  "flame-warn": [
    { wave: "noise", hertz: [2500, 9000], seconds: 1, attack: 0.8, hold: 0.85, level: 0.4 },
    ...repeated(4, 0.22, 1.15, click(0.1, 1300)),
  ],
  flame: [
    { wave: "noise", hertz: [1300, 350], seconds: 1.3, attack: 0.05, hold: 0.65 },
    { wave: "noise", hertz: [260, 140], seconds: 1.3, hold: 0.65, flutter: 13, level: 2 },
    { wave: "sine", hertz: [120, 45], seconds: 0.25 },
  ],
  "arc-warn": [
    { wave: "square", hertz: [100, 200], seconds: 1.05, attack: 0.9, hold: 0.9, level: 0.7 },
    {
      wave: "sine",
      hertz: [900, 2700],
      seconds: 1.05,
      attack: 0.9,
      hold: 0.9,
      flutter: 12,
      level: 0.3,
    },
  ],
  arc: [
    { wave: "saw", hertz: [120, 110], seconds: 1.15, hold: 0.8, flutter: 31 },
    { wave: "noise", hertz: [8000, 4000], seconds: 1.15, hold: 0.8, flutter: 47, level: 0.5 },
    { wave: "saw", hertz: [2400, 300], seconds: 0.12 },
  ],
};
