import type { Vec } from "../../engine/math/vec.ts";

export interface Restyle {
  /** Shown in place of the sprite's own. */
  readonly name?: string;
  /** In the world's pixels. */
  readonly offset?: Vec;
  readonly scale?: number;
}
