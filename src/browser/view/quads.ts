import { Container, Sprite, Texture } from "pixi.js";

/** One picture on its way to a list. It is filled in again for each, so that listing allocates nothing. */
export class Quad {
  texture = Texture.EMPTY;
  /** The slot in the pose table that it follows, or 0 if it has a pose of its own. */
  slot = 0;
  x = 0.5;
  y = 0.5;
  rotation = 0.5;
  scale = 0.5;
  scaleX = 0.5;
  scaleY = 0.5;
  tint = 0xffffff;
  opacity = 0.5;

  stand(x: number, y: number, rotation: number, scale: number): void {
    this.slot = 0;
    this.x = x;
    this.y = y;
    this.rotation = rotation;
    this.scale = scale;
  }
}

/** Pictures that are drawn in the order listed, until they are listed anew. */
export interface Quads {
  readonly container: Container;
  /** Whether its quads may follow the pose table. */
  readonly follows: boolean;
  add(quad: Quad): void;
  /** Ends the list. The next `add` begins another. */
  finish(): void;
}

/** For the canvas renderer and WebGL 1. */
export class SpriteQuads implements Quads {
  readonly container = new Container<Sprite>();
  readonly follows = false;
  #used = 0;

  add({ texture, x, y, rotation, scale, scaleX, scaleY, tint, opacity }: Quad): void {
    const sprite = this.container.children[this.#used++] ?? this.container.addChild(new Sprite());
    Object.assign(sprite, {
      texture,
      x,
      y,
      rotation,
      tint,
      alpha: opacity,
      anchor: texture.defaultAnchor ?? 0.5,
      visible: true,
    });
    sprite.scale.set(scaleX * scale, scaleY * scale);
  }

  finish(): void {
    for (const sprite of this.container.children.slice(this.#used)) sprite.visible = false;
    this.#used = 0;
  }
}
