import type { Container, Texture } from "pixi.js";
import type { Vec } from "../../engine/math/vec.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Pose } from "../../engine/scene/transform.ts";
import { expectValue, unlent } from "../../engine/values/bad-value.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import type { Atlas } from "../view/atlas.ts";
import type { Framing } from "../view/lens.ts";
import type { Poses } from "../view/poses.ts";
import { Quad, type Quads } from "../view/quads.ts";
import type { Restyle } from "../view/shown.ts";
import type { Burst, Effects, Stamp } from "./effects.ts";
import { Particles } from "./particles.ts";
import { Shaker } from "./shaker.ts";

interface Layer {
  readonly quads: Quads;
  readonly particles: Particles;
  readonly stamps: Stamp[];
}

const newLayer = (quads: Quads): Layer => ({
  quads,
  particles: new Particles(),
  stamps: [],
});

/** Collects a frame's effects, and draws them under and over the world's sprites. */
export class EffectsView implements Effects {
  blend = 1;
  framing: Framing = {};
  readonly shaker = new Shaker();
  #restyled = new Map<Id, Restyle>();
  readonly #world: World;
  readonly #poses: Poses;
  readonly #atlas: Atlas;
  readonly #below: Layer;
  readonly #above: Layer;
  readonly #unlit: Layer;

  constructor(world: World, poses: Poses, atlas: Atlas, createQuads: () => Quads) {
    this.#below = newLayer(createQuads());
    this.#above = newLayer(createQuads());
    this.#unlit = newLayer(createQuads());
    this.#world = world;
    this.#poses = poses;
    this.#atlas = atlas;
  }

  get below(): Container {
    return this.#below.quads.container;
  }

  get above(): Container {
    return this.#above.quads.container;
  }

  get unlit(): Container {
    return this.#unlit.quads.container;
  }

  emit(burst: Burst): void {
    this.#atlas.clip(burst.name);
    this.#layerOf(burst).particles.emit(
      { ...burst, at: unlent(burst.at) },
      this.#world.tick * TICK_MS,
    );
  }

  draw(stamp: Stamp): void {
    this.#layerOf(stamp).stamps.push({ ...stamp, at: unlent(stamp.at) });
  }

  restyle(id: Id, look: Restyle): void {
    const both = { ...this.#restyled.get(id), ...look };
    this.#restyled.set(id, { ...both, offset: unlent(both.offset) });
  }

  shake(strength: number): void {
    this.shaker.add(strength);
  }

  lookAhead(offset: Vec): void {
    this.framing = { ...this.framing, ahead: unlent(offset) };
  }

  reframe({ zoom = 1, within }: Omit<Framing, "ahead">): void {
    expectValue(zoom > 0 && zoom < Infinity, "reframe: zoom", zoom, "a number above 0");
    this.framing = { ...this.framing, zoom, within };
  }

  poseOf(id: Id): Pose | undefined {
    return this.#poses.at(id, this.blend);
  }

  begin(blend: number): void {
    this.blend = blend;
  }

  /** Lists this frame's pictures, and gives its restyles. */
  finish(): ReadonlyMap<Id, Restyle> {
    const nowMs = (this.#world.tick - 1 + this.blend) * TICK_MS;
    const quad = new Quad();
    for (const { quads, particles, stamps } of [this.#below, this.#above, this.#unlit]) {
      const add = (texture: Texture, scaleX: number, scaleY: number, tint = 0xffffff): void => {
        quad.show(texture, scaleX, scaleY);
        quad.tint = tint;
        quads.add(quad);
      };
      particles.visit(nowMs, ({ name, tint }, ageMs, x, y, rotation, scale, opacity) => {
        quad.stand(x, y, rotation, scale);
        quad.opacity = opacity;
        add(this.#atlas.clip(name).textureAt(ageMs), 1, 1, tint);
      });
      for (const stamp of stamps.splice(0)) {
        const { name, at, rotation = 0, scaleX = 1, scaleY = scaleX, tint, opacity = 1 } = stamp;
        quad.stand(at.x, at.y, rotation, 1);
        quad.opacity = opacity;
        add(this.#atlas.clip(name).textureAt(nowMs), scaleX, scaleY, tint);
      }
      quads.finish();
    }
    const restyled = this.#restyled;
    this.#restyled = new Map();
    return restyled;
  }

  destroy(): void {
    for (const each of [this.below, this.above, this.unlit]) each.destroy();
  }

  clear(): void {
    for (const each of [this.#below, this.#above, this.#unlit]) each.particles.clear();
  }

  #layerOf({ below, lit = true }: Burst | Stamp): Layer {
    return lit ? (below ? this.#below : this.#above) : this.#unlit;
  }
}
