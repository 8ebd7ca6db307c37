// It names no type of pixi.js, whose declarations older compilers refuse, so a game that does not use it never reads them.
import type { Id } from "../../engine/world/id.ts";

/** A `Container` of pixi.js, or any of its kinds. */
export interface PixiObject {
  readonly renderPipeId: string;
}

/** A `Filter` of pixi.js. */
export interface PixiFilter {
  readonly blendRequired: boolean;
}

export interface Layer {
  /** It stays until you destroy it, or the game stops. */
  addChild<T extends PixiObject>(child: T): T;
}

/** The way into pixi.js, for whatever the toolkit does not draw. Nothing here is saved or rewound. */
export interface Pixi {
  /** In the world's pixels: over the maps' ground and under every sprite. */
  readonly below: Layer;
  /** In the world's pixels: over sprites, maps and particles, and under the light. */
  readonly above: Layer;
  /** In CSS pixels from the window's top left corner, over all else. */
  readonly screen: Layer;
  /** Applied to what the cameras show, and not to what is fixed to the window. */
  filters: readonly PixiFilter[];
  /**
   * The object that is tied to an entity. If it has none, `create` makes one. It is drawn among the sprites
   * at the entity's place in their order, follows its pose, and is destroyed when the entity is gone.
   * A rewind can bring the entity back without it, so call this in every frame.
   */
  tie<T extends PixiObject>(id: Id, create: () => T): T;
}
