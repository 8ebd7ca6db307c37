import { cos, sin } from "../math/trig.ts";

/** From the share of the time that has passed to the share of the way. */
type Curve = (share: number) => number;

const EASINGS = {
  linear: (share: number): number => share,
  in: (share: number): number => share * share,
  out: (share: number): number => share * (2 - share),
  inOut: (share: number): number => share * share * (3 - 2 * share),
};

/** Halves for each tenth that `share` falls short of 1. It is a series, squared five times, since Math.pow is inexact. */
function tail(share: number): number {
  const x = ((share - 1) * 10 * Math.LN2) / 32;
  let power = 1 + x * (1 + (x / 2) * (1 + (x / 3) * (1 + (x / 4) * (1 + x / 5))));
  for (let round = 0; round < 5; round++) power *= power;
  return share === 0 ? 0 : power;
}

/** Four hops, each twice as long and four times as high as the one before. */
function hops(share: number): number {
  const time = (1 - share) * 2.75;
  const [middle, half] =
    time < 1 ? [0, 1] : time < 2 ? [1.5, 0.5] : time < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return half * half - (time - middle) * (time - middle);
}

/** Each as it eases in. */
const FAMILIES = {
  Sine: (share) => 1 - cos((share * Math.PI) / 2),
  Cubic: (share) => share * share * share,
  Quart: (share) => share * share * share * share,
  Expo: tail,
  Circ: (share) => 1 - Math.sqrt(1 - share * share),
  Back: (share) => share * share * (2.70158 * share - 1.70158),
  Elastic: (share) => -tail(share) * sin(((share * 10 - 10.75) * 2 * Math.PI) / 3),
  Bounce: hops,
} satisfies Record<string, Curve>;

export type Ease =
  | keyof typeof EASINGS
  | `${"in" | "out" | "inOut"}${"Sine" | "Cubic" | "Quart" | "Expo" | "Circ" | "Back" | "Elastic" | "Bounce"}`;

const CURVES: Record<string, Curve> = { ...EASINGS };
for (const [name, curve] of Object.entries<Curve>(FAMILIES)) {
  CURVES[`in${name}`] = curve;
  CURVES[`out${name}`] = (share) => 1 - curve(1 - share);
  CURVES[`inOut${name}`] = (share) =>
    share < 0.5 ? curve(2 * share) / 2 : 1 - curve(2 - 2 * share) / 2;
}

export const EASES = Object.keys(CURVES) as [Ease, ...Ease[]];

export function eased(ease: Ease, share: number): number {
  return CURVES[ease](share);
}
