// Rain, embers and the like. Each speck's place follows from the tick, so they pause and rewind with the world.
import { Transform } from "byvalue";
import { Air, type AirKind } from "../../rules/level/scenery.ts";
import type { HoldoutApp } from "../shell.ts";

interface Drift {
  readonly name: string;
  /** A rectangle has `least` specks, and one more for each so many square pixels. */
  readonly least: number;
  readonly room: number;
  readonly ticks: number;
  /** How far one travels in its life, and how far it sways. */
  readonly way: readonly [x: number, y: number, sway: number];
  readonly scale: readonly [born: number, dying: number];
  readonly opacity: number;
  readonly below?: boolean;
}

const DRIFTS: Readonly<Record<AirKind, readonly Drift[]>> = {
  rain: [
    {
      name: "rain",
      least: 0,
      room: 7000,
      ticks: 22,
      way: [-55, 220, 0],
      scale: [1, 1],
      opacity: 0.42,
    },
    {
      name: "ripple",
      least: 0,
      room: 16000,
      ticks: 24,
      way: [0, 0, 0],
      scale: [0.3, 1.2],
      opacity: 0.35,
      below: true,
    },
  ],
  embers: [
    {
      name: "speck",
      least: 16,
      room: 40000,
      ticks: 130,
      way: [24, -130, 12],
      scale: [1, 0.4],
      opacity: 0.9,
    },
  ],
  motes: [
    {
      name: "speck",
      least: 14,
      room: 40000,
      ticks: 220,
      way: [0, -70, 8],
      scale: [0.9, 0.4],
      opacity: 0.6,
    },
  ],
  steam: [
    {
      name: "steam",
      least: 5,
      room: 900,
      ticks: 120,
      way: [18, -64, 5],
      scale: [0.4, 1.4],
      opacity: 0.2,
    },
  ],
  glare: [],
};
const MOST_SPECKS = 300;

/** From 0 to 1, and the same for the same number. */
const scatter = (seed: number): number => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;

export function drawAir(
  { timeline: { world }, effects, visible }: HoldoutApp,
  flashes: boolean,
): void {
  const { tick } = world;
  world.query(Air, Transform).each(({ kind, width, height, color: tint }, { x, y }) => {
    if (kind === "glare")
      effects.draw({
        name: "glare",
        at: { x, y },
        scaleX: width / 128,
        scaleY: height / 128,
        tint,
        opacity: 0.2 + (flashes ? 0.04 * scatter((tick >> 3) + x) : 0),
        lit: false,
      });
    for (const { name, least, room, ticks, way, scale, opacity, below } of DRIFTS[kind]) {
      const count = Math.min(MOST_SPECKS, least + (width * height) / room);
      for (let speck = 0; speck < count; speck++) {
        const lives = tick / ticks + speck / count;
        const [age, seed] = [lives % 1, speck + Math.floor(lives) * 0.731 + x + ticks];
        const at = {
          x: x + (scatter(seed) - 0.5) * width + way[0] * age + way[2] * Math.sin(age * 7 + speck),
          y: y + (scatter(seed + 0.37) - 0.5) * height + way[1] * age,
        };
        const [across, down] = [at.x - visible.x, at.y - visible.y];
        if (across < -30 || down < -30 || across > visible.width + 30 || down > visible.height + 30)
          continue;
        effects.draw({
          name,
          at,
          tint,
          below,
          lit: name !== "speck",
          scaleX: scale[0] + (scale[1] - scale[0]) * age,
          opacity: opacity * Math.min(1, 8 * age, 3 * (1 - age)),
        });
      }
    }
  });
}
