import type { Container } from "pixi.js";
import type { Vec } from "../../engine/math/vec.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Pose } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import type { Atlas } from "../view/atlas.ts";
import type { Poses } from "../view/poses.ts";
import type { Quads } from "../view/quads.ts";
import type { Stage } from "../view/stage.ts";
import type { Burst, Effects, Restyle, Stamp } from "./effects.ts";
import { Particles } from "./particles.ts";
import { Shaker } from "./shaker.ts";

interface Layer {
  readonly quads: Quads;
  readonly particles: Particles;
  readonly stamps: Stamp[];
}

const newLayer = (stage: Stage): Layer => ({
  quads: stage.createQuads(),
  particles: new Particles(),
  stamps: [],
});

/** Collects a frame's effects, and draws them under and over the world's sprites. */
export class EffectsView implements Effects {
  blend = 1;
  lookingAhead: Vec = { x: 0, y: 0 };
  readonly shaker = new Shaker();
  readonly restyled = new Map<Id, Restyle>();
  readonly #world: World;
  readonly #poses: Poses;
  readonly #atlas: Atlas;
  readonly #below: Layer;
  readonly #above: Layer;

  constructor(world: World, poses: Poses, atlas: Atlas, stage: Stage) {
    this.#below = newLayer(stage);
    this.#above = newLayer(stage);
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

  emit(burst: Burst): void {
    this.#atlas.look(burst.name);
    (burst.below ? this.#below : this.#above).particles.emit(burst, this.#world.tick * TICK_MS);
  }

  draw(stamp: Stamp): void {
    (stamp.below ? this.#below : this.#above).stamps.push(stamp);
  }

  restyle(id: Id, look: Restyle): void {
    this.restyled.set(id, { ...this.restyled.get(id), ...look });
  }

  shake(strength: number): void {
    this.shaker.add(strength);
  }

  lookAhead(offset: Vec): void {
    this.lookingAhead = offset;
  }

  poseOf(id: Id): Pose | undefined {
    return this.#poses.at(id, this.blend);
  }

  begin(blend: number): void {
    this.blend = blend;
  }

  finish(): void {
    const nowMs = (this.#world.tick - 1 + this.blend) * TICK_MS;
    for (const { quads, particles, stamps } of [this.#below, this.#above]) {
      particles.visit(nowMs, ({ name, tint = 0xffffff }, ageMs, x, y, rotation, scale, opacity) => {
        quads.add(
          this.#atlas.look(name).textureAt(ageMs),
          x,
          y,
          rotation,
          scale,
          scale,
          tint,
          opacity,
        );
      });
      for (const {
        name,
        at,
        rotation = 0,
        scaleX = 1,
        scaleY = scaleX,
        tint = 0xffffff,
        opacity = 1,
      } of stamps.splice(0)) {
        quads.add(
          this.#atlas.look(name).textureAt(nowMs),
          at.x,
          at.y,
          rotation,
          scaleX,
          scaleY,
          tint,
          opacity,
        );
      }
      quads.finish();
    }
    this.restyled.clear();
  }

  clear(): void {
    this.#below.particles.clear();
    this.#above.particles.clear();
  }
}
