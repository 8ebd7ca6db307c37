import { Texture } from "pixi.js";
import { Light } from "../../engine/looks/light.ts";
import type { Rect } from "../../engine/math/rect.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import { blankCanvas } from "../view/images.ts";
import type { Poses } from "../view/poses.ts";
import { Quad, type Quads } from "../view/quads.ts";
import { type Fan, fanOf } from "./light-fan.ts";

const GLOW_SIDE = 256;
const CENTRE = { x: 0, y: 0 };

/** White in the middle, and nothing at the rim. */
function createGlow(): Texture {
  const context = blankCanvas(GLOW_SIDE, GLOW_SIDE);
  const half = GLOW_SIDE / 2;
  const glow = context.createRadialGradient(half, half, 0, half, half, half - 1);
  for (let stop = 0; stop <= 16; stop++)
    glow.addColorStop(stop / 16, `rgb(255 255 255 / ${(1 - (stop / 16) ** 2) ** 2})`);
  context.fillStyle = glow;
  context.fillRect(0, 0, GLOW_SIDE, GLOW_SIDE);
  return Texture.from(context.canvas, true);
}

/** Lists the lights that reach into a part of the world. Without meshes each is a plain disc, with no cone or shadow. */
function listLights(
  world: World,
  poses: Poses,
  blend: number,
  seen: Rect,
  glow: Texture,
  quads: Quads,
  before: ReadonlyMap<Id, Fan> | undefined,
): Map<Id, Fan> {
  const fans = new Map<Id, Fan>();
  const quad = new Quad();
  // Added, each channel would reach its limit at another distance, and show as a ring.
  quad.blend = "screen";
  world.query(Light).each((light, id) => {
    const pose = poses.at(id, blend);
    const reach = light.radius * Math.abs(pose?.scale ?? 0);
    if (!pose || reach * light.strength * light.cone === 0) return;
    const { x, y } = pose;
    if (x + reach < seen.x || y + reach < seen.y) return;
    if (x - reach > seen.x + seen.width || y - reach > seen.y + seen.height) return;
    quad.stand(x, y, 0, 1);
    quad.show(glow, (2 * reach) / GLOW_SIDE, (2 * reach) / GLOW_SIDE);
    quad.tint = light.color;
    quad.opacity = light.strength;
    if (!quads.follows || (!light.shadows && light.cone >= 2 * Math.PI)) {
      quads.add(quad);
      return;
    }
    const fan = fanOf(world, light, pose, before?.get(id));
    fans.set(id, fan);
    for (let index = 1; index < fan.points.length; index++) {
      const [from, to] = [fan.points[index - 1], fan.points[index]];
      quad.corners(CENTRE, from, to);
      quad.crop(0.5, 0.5, from.x / (2 * reach), to.y / (2 * reach));
      quad.part[3] = from.y / (2 * reach);
      quad.part[4] = to.x / (2 * reach);
      quads.add(quad);
    }
  });
  quads.finish();
  return fans;
}

/** Only a game with an ambient colour loads this. */
export class Lights {
  readonly #glow = createGlow();
  /** For each camera, those of its last frame. */
  readonly #fans = new WeakMap<Quads, Map<Id, Fan>>();

  /** What it holds is freed when `signal` aborts. */
  constructor(signal: AbortSignal) {
    signal.addEventListener("abort", () => this.#glow.destroy(true));
  }

  list(world: World, poses: Poses, blend: number, seen: Rect, quads: Quads): void {
    const before = this.#fans.get(quads);
    this.#fans.set(quads, listLights(world, poses, blend, seen, this.#glow, quads, before));
  }
}
