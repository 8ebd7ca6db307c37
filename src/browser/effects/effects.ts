import type { Rect } from "../../engine/math/rect.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { Pose } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import type { Restyle } from "../view/restyle.ts";

/** A number, or a range to pick from at random. */
export type Spread = number | readonly [min: number, max: number];

interface Picture {
  /** A frame or an animation of the game's sheets. */
  readonly name: string;
  readonly at: Vec;
  readonly tint?: number;
  /** Under the sprites, on the ground. By default, over everything. */
  readonly below?: boolean;
  /** False draws it over the darkness, and so over all else, as a thing that shines. */
  readonly lit?: boolean;
}

/** Particles that are sent out at once. */
export interface Burst extends Picture {
  readonly count?: number;
  readonly lifeMs: Spread;
  /** The way that they fly and face, in radians. By default, any. */
  readonly angle?: Spread;
  /** In pixels per second. */
  readonly speed?: Spread;
  /** The share of their speed and spin that they lose in a tick's time. */
  readonly drag?: number;
  /** In radians per second. */
  readonly spin?: Spread;
  readonly scale?: Spread;
  /** What the scale is multiplied by, by the end of their life. */
  readonly grow?: number;
  readonly opacity?: number;
  /** The share of their life, at its end, over which they fade: 0.5 by default. */
  readonly fade?: number;
}

export interface Stamp extends Picture {
  readonly rotation?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly opacity?: number;
}

/** Pictures that are no part of the world, and so never touch its hash. */
export interface Effects {
  /** Sends out particles. They run on the world's time, so they stop in a pause and go back in a rewind. */
  emit(burst: Burst): void;
  /** Draws a picture in this frame only. */
  draw(stamp: Stamp): void;
  /** Changes how an entity's sprite looks in this frame only. */
  restyle(id: Id, look: Restyle): void;
  /** Shakes the picture by so many pixels, dying away. The aim does not shake with it. */
  shake(strength: number): void;
  /** Shifts the picture, and the mouse's place in the world with it, until told otherwise. */
  lookAhead(offset: Vec): void;
  /**
   * Fits the first camera to this window until told otherwise: `zoom` multiplies its own, and it
   * keeps its middle and its limits `within` a rectangle of CSS pixels, such as the one that panels leave free.
   * With a `centre`, it looks there in place of where it is, as each screen of an online game may want.
   */
  reframe(framing: { readonly zoom?: number; readonly within?: Rect; readonly centre?: Vec }): void;
  /** Where an entity is drawn in this frame, between its last two ticks. */
  poseOf(id: Id): Pose | undefined;
}
