import { Container } from "pixi.js";
import type { World } from "../../engine/world/world.ts";
import { EffectsView } from "../effects/effects-view.ts";
import type { MapImages } from "../maps/map-images.ts";
import { Maps } from "../maps/maps.ts";
import type { Atlas } from "./atlas.ts";
import { Blending } from "./blending.ts";
import { type Lens, lensOf } from "./lens.ts";
import { Poses } from "./poses.ts";
import type { Quads } from "./quads.ts";
import { Sprites } from "./sprites.ts";
import type { Stage } from "./stage.ts";

/** What all pictures are made from. It outlives any one world. */
export interface Art {
  readonly atlas: Atlas;
  readonly mapImages: MapImages;
  readonly pixelArt: boolean;
}

/** The picture of one world. All of it is derived: destroying it loses nothing. */
export class WorldView {
  /** As of the last frame, without the shake. */
  lens: Lens;
  readonly world: World;
  readonly effects: EffectsView;
  readonly #stage: Stage;
  readonly #root = new Container();
  readonly #poses: Poses;
  readonly #blending: Blending;
  readonly #sprites: Sprites;
  readonly #maps: Maps;

  constructor(world: World, stage: Stage, { atlas, mapImages, pixelArt }: Art) {
    this.world = world;
    this.#stage = stage;
    this.#poses = new Poses(world);
    this.#blending = new Blending(this.#poses.table);
    const createQuads = (): Quads => stage.createQuads(this.#blending);
    this.#sprites = new Sprites(world, this.#poses, atlas, createQuads);
    this.#maps = new Maps(world, mapImages, pixelArt);
    this.effects = new EffectsView(world, this.#poses, atlas, createQuads);
    this.#root.addChild(
      this.#maps.below,
      this.effects.below,
      this.#sprites.container,
      this.#maps.above,
      this.effects.above,
    );
    this.lens = lensOf(world, this.#poses, 1, stage.fit());
  }

  afterTick(): void {
    this.#poses.afterTick();
    this.#sprites.afterTick();
  }

  /** Call when many ticks have passed unseen, so that nothing glides from where it was. */
  afterJump(): void {
    this.afterTick();
    this.afterTick();
    this.effects.clear();
  }

  /** Call when a lost context is back, since what was painted on canvases may have gone with it. */
  repaint(): void {
    this.#maps.destroy();
  }

  /** Works out what this frame shows. The views then add their effects, before `draw`. */
  frame(blend: number): void {
    this.effects.begin(blend);
    this.lens = lensOf(
      this.world,
      this.#poses,
      blend,
      this.#stage.fit(),
      this.effects.lookingAhead,
    );
  }

  draw(elapsedMs: number, shakeShare: number): void {
    const { x, y, scale } = this.lens;
    const { blend, restyled } = this.effects;
    const shake = this.effects.shaker.advance(elapsedMs, shakeShare);
    // On whole device pixels, still things do not shimmer as the camera moves.
    const { density } = this.#stage;
    const snap = (value: number): number => Math.round(value * scale * density) / density;
    this.#root.scale.set(scale);
    this.#root.position.set(snap(shake.x - x), snap(shake.y - y));
    const shown = { ...this.lens, x: x - shake.x, y: y - shake.y };
    // Marks belong to the ground that they were left on.
    if (this.#maps.draw(this.#poses, blend, shown, scale * density)) this.effects.clear();
    this.#sprites.draw(blend, restyled, shown);
    this.effects.finish();
    this.#blending.send(blend);
    this.#stage.render(this.#root);
  }

  destroy(): void {
    this.#maps.destroy();
    this.#root.destroy({ children: true });
    this.#blending.destroy();
  }
}
