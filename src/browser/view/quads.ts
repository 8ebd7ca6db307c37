import { Container, Sprite, type Texture } from "pixi.js";

/** Pictures that are drawn in the order listed, until they are listed anew. */
export interface Quads {
  readonly container: Container;
  add(
    texture: Texture,
    x: number,
    y: number,
    rotation: number,
    scaleX: number,
    scaleY: number,
    tint: number,
    opacity: number,
  ): void;
  /** Ends the list. The next `add` begins another. */
  finish(): void;
}

/** For the canvas renderer, which has no meshes. */
export class SpriteQuads implements Quads {
  readonly container = new Container<Sprite>();
  #used = 0;

  add(
    texture: Texture,
    x: number,
    y: number,
    rotation: number,
    scaleX: number,
    scaleY: number,
    tint: number,
    alpha: number,
  ): void {
    const sprite = this.container.children[this.#used++] ?? this.container.addChild(new Sprite());
    Object.assign(sprite, {
      texture,
      x,
      y,
      rotation,
      tint,
      alpha,
      anchor: texture.defaultAnchor ?? 0.5,
      visible: true,
    });
    sprite.scale.set(scaleX, scaleY);
  }

  finish(): void {
    for (const sprite of this.container.children.slice(this.#used)) sprite.visible = false;
    this.#used = 0;
  }
}
