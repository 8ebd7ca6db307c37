// From what is shown of one entity to its quads.
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Clip } from "./atlas.ts";
import { type Quad, type QuadSink, SILHOUETTE } from "./quads.ts";
import type { Extras, Shown } from "./shown.ts";

/** What a painting depends on, beside the item and its pose. */
export interface Setting {
  tick: number;
  /** Device pixels per world pixel. */
  density: number;
  /** Gives undefined until they have loaded. */
  readonly extras: () => Extras | undefined;
}

function needsExtras({ more }: Shown): boolean {
  return more !== undefined && (more.figure ?? more.text ?? more.panel) !== undefined;
}

/** How far from the entity any of it can be, at scale 1. */
export function reachOf(item: Shown, clip: Clip | undefined, { extras }: Setting): number {
  const { more } = item;
  const own =
    clip && item.opacity > 0
      ? clip.reach * Math.max(Math.abs(item.scaleX), Math.abs(item.scaleY))
      : 0;
  if (!more) return own;
  if (more.holder) return Infinity;
  const reach = Math.max(own, (needsExtras(item) && extras()?.reachOf(item)) || 0);
  const pivot = more.look?.pivot;
  return pivot ? reach * (1 + 4 * Math.hypot(pivot.x - 0.5, pivot.y - 0.5)) : reach;
}

function paintSprite(item: Shown, clip: Clip, quad: Quad, sink: QuadSink, setting: Setting): void {
  const { look, playing, panel } = item.more ?? NOTHING;
  let texture = clip.textureAt(clip.animated ? (setting.tick - item.since) * TICK_MS : 0);
  if (playing?.frames.length === 0) {
    const { ticks, elapsedTicks, once } = playing;
    texture =
      ticks > 0
        ? clip.textureAt((elapsedTicks / ticks) * clip.durationMs, !once)
        : clip.textureAt(elapsedTicks * TICK_MS);
  }
  quad.show(texture, item.scaleX, item.scaleY, look?.pivot);
  quad.tint = look?.flash ?? item.tint;
  quad.opacity = item.opacity;
  if (typeof look?.flash === "number") quad.fill = SILHOUETTE;
  if (panel) setting.extras()?.panel(item, quad, sink);
  else sink.add(quad);
}

const NOTHING: NonNullable<Shown["more"]> = {};

/** Its Figure, then its Sprite, then its Text. The quad has its pose already. */
export function paint(
  item: Shown,
  clip: Clip | undefined,
  quad: Quad,
  sink: QuadSink,
  setting: Setting,
): void {
  const { more } = item;
  quad.blend = more?.look?.blend ?? "normal";
  if (more?.figure) setting.extras()?.figure(more, quad, sink);
  if (clip && item.opacity > 0) paintSprite(item, clip, quad, sink, setting);
  if (more?.text) setting.extras()?.text(more, setting.density * Math.abs(item.scale), quad, sink);
}
