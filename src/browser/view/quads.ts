import "pixi.js/particle-container";
import { Container, Particle, ParticleContainer, Sprite, type Texture } from "pixi.js";

/** Pictures that are listed anew in each frame, and drawn in that order. */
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
  /** Ends the frame's list. The next `add` begins another. */
  finish(): void;
}

/** For the canvas renderer, whose particles know neither trimmed nor rotated frames. */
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

/** Each run of pictures from one image is a ParticleContainer, which costs a fraction of what sprites do. */
export class ParticleQuads implements Quads {
  readonly container = new Container();
  readonly #runs: ParticleContainer[] = [];
  readonly #pool: Particle[] = [];
  #used = 0;
  #runCount = 0;
  #run: ParticleContainer | undefined;
  #inRun = 0;

  add(
    texture: Texture,
    x: number,
    y: number,
    rotation: number,
    scaleX: number,
    scaleY: number,
    tint: number,
    opacity: number,
  ): void {
    const run = this.#run?.texture.source === texture.source ? this.#run : this.#nextRun(texture);
    const quad = this.#pool[this.#used] ?? new Particle(texture);
    this.#pool[this.#used++] = quad;
    quad.texture = texture;
    quad.anchorX = texture.defaultAnchor?.x ?? 0.5;
    quad.anchorY = texture.defaultAnchor?.y ?? 0.5;
    quad.x = x;
    quad.y = y;
    quad.rotation = rotation;
    quad.scaleX = scaleX;
    quad.scaleY = scaleY;
    // Alpha, blue, green and red, as the shader takes them.
    quad.color =
      ((Math.max(0, Math.min(1, opacity)) * 255) << 24) |
      ((tint & 0xff) << 16) |
      (tint & 0xff00) |
      (tint >> 16);
    run.particleChildren[this.#inRun++] = quad;
  }

  finish(): void {
    this.#closeRun();
    for (const [index, run] of this.#runs.entries()) run.visible = index < this.#runCount;
    this.#run = undefined;
    this.#used = 0;
    this.#runCount = 0;
  }

  #closeRun(): void {
    if (!this.#run) return;
    this.#run.particleChildren.length = this.#inRun;
    this.#run.update();
  }

  #nextRun(texture: Texture): ParticleContainer {
    this.#closeRun();
    this.#runs[this.#runCount] ??= this.container.addChild(
      new ParticleContainer({
        dynamicProperties: { vertex: true, position: true, rotation: true, uvs: true, color: true },
      }),
    );
    this.#run = this.#runs[this.#runCount++];
    this.#run.texture = texture;
    this.#inRun = 0;
    return this.#run;
  }
}
