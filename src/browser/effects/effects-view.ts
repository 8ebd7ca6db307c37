import type { Container } from "pixi.js";
import type { Rect } from "../../engine/math/rect.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Pose } from "../../engine/scene/transform.ts";
import { expectValue, unlent } from "../../engine/values/bad-value.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import type { Atlas, Clip } from "../view/atlas.ts";
import type { Framing } from "../view/lens.ts";
import type { Poses } from "../view/poses.ts";
import { Quad, type Quads } from "../view/quads.ts";
import type { Restyle } from "../view/restyle.ts";
import type { Burst, Effects, Stamp } from "./effects.ts";
import { Particles } from "./particles.ts";
import { Shaker } from "./shaker.ts";

interface Layer {
  readonly quads: Quads;
  readonly particles: Particles;
  readonly stamps: (Required<Omit<Stamp, "below" | "lit" | "name" | "at">> &
    Vec & { readonly clip: Clip })[];
}

/** Whether anything within `reach` of a point can be in one of these parts of the world. */
function isNear(seen: readonly Rect[], x: number, y: number, reach: number): boolean {
  for (const each of seen) {
    const across = x + reach >= each.x && x - reach <= each.x + each.width;
    if (across && y + reach >= each.y && y - reach <= each.y + each.height) return true;
  }
  return false;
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
  readonly #quad = new Quad();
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
    const clip = this.#atlas.clip(burst.name);
    this.#layerOf(burst).particles.emit(burst, this.#world.tick * TICK_MS, clip);
  }

  draw(stamp: Stamp): void {
    const { name, rotation = 0, scaleX = 1, scaleY = scaleX, tint = 0xffffff, opacity = 1 } = stamp;
    // Of one shape, whatever was given, which keeps the listing of hundreds quick.
    const { x, y } = stamp.at;
    const clip = this.#atlas.clip(name);
    this.#layerOf(stamp).stamps.push({ clip, x, y, rotation, scaleX, scaleY, tint, opacity });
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

  reframe({ zoom = 1, within, centre }: Omit<Framing, "ahead">): void {
    expectValue(zoom > 0 && zoom < Infinity, "reframe: zoom", zoom, "a number above 0");
    this.framing = {
      ...this.framing,
      zoom,
      within,
      centre: centre && { x: centre.x, y: centre.y },
    };
  }

  poseOf(id: Id): Pose | undefined {
    return this.#poses.at(id, this.blend);
  }

  begin(blend: number): void {
    this.blend = blend;
  }

  /** Lists those of this frame's pictures that may be `seen`, and gives its restyles. */
  finish(seen: readonly Rect[]): ReadonlyMap<Id, Restyle> {
    const nowMs = (this.#world.tick - 1 + this.blend) * TICK_MS;
    const quad = this.#quad;
    for (const { quads, particles, stamps } of [this.#below, this.#above, this.#unlit]) {
      particles.visit(nowMs, ({ clip, tint }, ageMs, x, y, rotation, scale, opacity) => {
        if (!isNear(seen, x, y, clip.reach * Math.abs(scale))) return;
        quad.stand(x, y, rotation, scale);
        quad.show(clip.textureAt(ageMs), 1, 1);
        quad.opacity = opacity;
        quad.tint = tint;
        quads.add(quad);
      });
      for (const { clip, x, y, rotation, scaleX, scaleY, tint, opacity } of stamps.splice(0)) {
        if (!isNear(seen, x, y, clip.reach * Math.max(Math.abs(scaleX), Math.abs(scaleY))))
          continue;
        quad.stand(x, y, rotation, 1);
        quad.show(clip.textureAt(nowMs), scaleX, scaleY);
        quad.opacity = opacity;
        quad.tint = tint;
        quads.add(quad);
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
