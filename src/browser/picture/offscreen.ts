import { type Container, RenderTexture, Sprite } from "pixi.js";
import type { Size } from "../../engine/math/rect.ts";
import type { Stage } from "../view/stage.ts";

/** A part of the window that is drawn apart first, and then shown by `sprite`. */
export class Offscreen {
  readonly sprite: Sprite;
  readonly #texture: RenderTexture;

  constructor(antialias: boolean) {
    this.#texture = RenderTexture.create({ width: 1, height: 1, dynamic: true, antialias });
    this.sprite = new Sprite(this.#texture);
  }

  /** `density` is its pixels for each CSS pixel. `content` is placed from the area's own corner. */
  draw(stage: Stage, content: Container, area: Size, density: number, color: number): void {
    const [width, height] = [area.width, area.height].map(
      (side) => Math.ceil(side * density) / density,
    );
    this.#texture.resize(width, height, density);
    stage.renderTo(this.#texture, content, color);
  }

  destroy(): void {
    this.sprite.destroy();
    this.#texture.destroy(true);
  }
}
