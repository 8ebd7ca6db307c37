// From a creature's poses to all the sprites that the game names after it.
import {
  type Cast,
  film,
  inked,
  lean,
  move,
  type Picture,
  rimmed,
  solid,
  squash,
  stack,
  TURN,
} from "./pixels.ts";
import { type Ramp, RED, WHITE } from "./ramps.ts";
import { limb, shadow } from "./shapes.ts";

/** Each pose faces right, has its outline, and is given the number of its frame. */
export interface Creature {
  /** Where its feet are, and half the width of its shadow. */
  readonly floor: number;
  readonly girth: number;
  readonly steps?: number;
  readonly stepMs: number;
  readonly walk: (frame: number) => Picture;
  readonly warn: (frame: number) => Picture;
  readonly attack: (frame: number) => Picture;
  /** Four frames, of which the last is the corpse. */
  readonly die?: (frame: number) => Picture;
}

export function creature(name: string, poses: Creature): Cast {
  const { floor, girth, steps = 6, stepMs, walk, warn, attack, die } = poses;
  const grounded = (body: Picture): Picture => stack(shadow(floor, girth), body);
  const struck = lean(squash(walk(0), 0.92, 1.08, floor), -0.12, floor);
  return {
    [name]: film(steps, stepMs, (frame) => grounded(walk(frame))),
    [`${name}-warn`]: film(2, 70, (frame) => grounded(rimmed(warn(frame), frame ? WHITE : RED[2]))),
    [`${name}-attack`]: film(2, 90, (frame) => grounded(attack(frame))),
    [`${name}-flash`]: grounded(solid(struck)),
    ...(die && { [`${name}-die`]: film(4, 90, die) }),
  };
}

/** How far a body is off the ground in each of six frames, which are two strides. */
export const BOB = [0, -1, -1, 0, -1, -1];

/** A leg from the hip (x, y) to the floor, at `phase` of a stride that goes from 0 to 1. */
export function leg(
  ramp: Ramp,
  [x, y]: readonly [number, number],
  floor: number,
  phase: number,
  stride = 2.5,
  radius = 1,
): Picture {
  const footX = x - Math.cos(phase * TURN) * stride;
  const footY = floor - radius - Math.max(0, Math.sin(phase * TURN)) * 2;
  return inked(limb(ramp, radius, [x, y, footX, footY, footX + 1, footY]));
}

/** A death: thrown back and over, flattened on landing, and then still. */
export const topple =
  (struck: Picture, corpse: Picture, floor: number) =>
  (frame: number): Picture =>
    [
      lean(struck, -0.3, floor),
      move(lean(squash(struck, 1.1, 0.8, floor), -0.7, floor), 3, -2),
      squash(corpse, 1.15, 0.75, floor),
      corpse,
    ][frame];
