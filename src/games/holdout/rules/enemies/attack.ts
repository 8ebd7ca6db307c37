import type { EnemyKind } from "./kinds.ts";

interface Timing {
  /** It begins when the player is this near and, unless it is `blind`, in sight. */
  readonly range: number;
  readonly blind?: boolean;
  /** The warning, the attack itself, and the pause after it. */
  readonly warnTicks: number;
  readonly ticks: number;
  readonly restTicks: number;
}

export type Attack = Timing &
  /** With a `trail`, it leaves a blast behind it every so many ticks. */
  (
    | {
        readonly kind: "lunge";
        readonly speed: number;
        readonly damage: number;
        readonly trail?: number;
      }
    /** `count` rays, evenly spaced, which turn by `turn` in each tick. */
    | {
        readonly kind: "beam";
        readonly count: number;
        readonly turn: number;
        readonly damage: number;
      }
    /** Every `gapTicks` it fires `count` shots over `spread`, and then turns by `turn`, or else after the player. */
    | {
        readonly kind: "volley";
        readonly count: number;
        readonly spread: number;
        readonly speed: number;
        readonly damage: number;
        readonly gapTicks: number;
        readonly turn?: number;
      }
    | { readonly kind: "detonate"; readonly radius: number; readonly damage: number }
    /** Every `gapTicks` it marks the player's place for a blast. */
    | {
        readonly kind: "mortar";
        readonly radius: number;
        readonly damage: number;
        readonly gapTicks: number;
      }
    | { readonly kind: "summon"; readonly what: EnemyKind; readonly count: number }
    /** It fires the weapon that it holds, and cannot without one. */
    | { readonly kind: "weapon" }
  );
